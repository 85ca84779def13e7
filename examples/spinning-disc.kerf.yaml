# A thin disc with a short crack through its centre, where rotation stretches it equally in all directions.
kerf: 1
title: Cracked spinning disc
units: m, N, s
space: plane-stress

parameters: {R: 0.5, a: 0.005, rho: 7800, nu: 0.3, rpm: 3000, omega: rpm * pi / 30}

materials:
  steel: {type: elastic, E: 210e9, nu: nu, density: rho}

bodies:
  disc:
    shape: {type: sector, outer: R}
    thickness: 0.02
    material: steel

cracks:
  flaw: {body: disc, path: [[-a, 0], [a, 0]]}

# By symmetry these hold nothing back.
supports:
  - {where: [R, 0], uy: 0}
  - {where: [-R, 0], uy: 0}
  - {where: [0, R], ux: 0}

loads:
  - {type: spin, rpm: rpm}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - output: K
    column: KI
    value: (3 + nu) / 8 * rho * omega^2 * R^2 * sqrt(pi * a)
    within: 0.2%
    source: the stress at the centre of a solid disc, on a Griffith crack
