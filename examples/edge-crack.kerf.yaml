# The model of the tutorial.
kerf: 1
title: Edge crack in tension
units: mm, N
space: plane-strain

parameters: {W: 7, H: 16, a: 3.5}

materials:
  steel: {type: elastic, E: 210e3, nu: 0.3}

bodies:
  plate:
    shape: {type: rectangle, from: [0, -H / 2], to: [W, H / 2]}
    material: steel

cracks:
  flaw: {body: plate, path: [[0, 0], [a, 0]]}

supports:
  - {where: [0, -H / 2], ux: 0, uy: 0}
  - {where: [W, -H / 2], uy: 0}

loads:
  - {type: traction, where: plate.top, value: [0, 1]}
  - {type: traction, where: plate.bottom, value: [0, -1]}

outputs:
  K: {type: stress-intensity, crack: flaw, also: [displacement-extrapolation]}

checks:
  - {output: K, column: KI, value: 9.3665, within: 0.2%, source: "converged quarter-point elements, case P2"}
  - {output: K, column: T, value: -0.4198, within: 1%, source: "converged quarter-point elements, case P5"}
