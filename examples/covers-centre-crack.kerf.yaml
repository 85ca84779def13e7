# Covers that choose their own order on a fixed mesh. The report maps the orders.
kerf: 1
title: Centre crack on adaptive covers
space: plane-strain

materials:
  solid: {type: elastic, E: 3e7, nu: 0.25}

bodies:
  plate:
    shape: {type: rectangle, from: [-5, -10], to: [5, 10]}
    mesh: {divisions: [27, 53]}
    element: {type: cover, order: adaptive}
    material: solid

cracks:
  flaw: {body: plate, path: [[-2, 0], [2, 0]]}

supports:
  - {where: [-5, -10], ux: 0, uy: 0}
  - {where: [5, -10], uy: 0}

loads:
  - {type: traction, where: plate.top, value: [0, 1]}
  - {type: traction, where: plate.bottom, value: [0, -1]}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - {output: K, column: KI, value: 2.7828, within: 0.5%, source: "converged quarter-point elements, case P1"}
