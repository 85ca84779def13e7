# Mixed mode: a crack at an angle in a square plate. It has two tips, so K has two rows.
kerf: 1
title: Inclined centre crack in tension
space: plane-strain

parameters: {a: 0.1, angle: 45, phi: angle * pi / 180}

materials:
  solid: {type: elastic, E: 3e7, nu: 0.25}

bodies:
  plate:
    shape: {type: rectangle, from: [-0.5, -0.5], to: [0.5, 0.5]}
    material: solid

cracks:
  flaw:
    body: plate
    path: [[-a * cos(phi), -a * sin(phi)], [a * cos(phi), a * sin(phi)]]

supports:
  - {where: [-0.5, -0.5], ux: 0, uy: 0}
  - {where: [0.5, -0.5], uy: 0}

loads:
  - {type: traction, where: plate.top, value: [0, 1]}
  - {type: traction, where: plate.bottom, value: [0, -1]}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - {output: K, column: KI, value: 0.29437, within: 0.2%, source: "converged quarter-point elements, case P4"}
  - {output: K, column: KII, value: 0.29083, within: 0.2%, source: "converged quarter-point elements, case P4"}
