# Covers on a plain grid. Try --set bodies.plate.element.order=3.
kerf: 1
title: Edge crack on covers
space: plane-strain

materials:
  solid: {type: elastic, E: 3e7, nu: 0.25}

bodies:
  plate:
    shape: {type: rectangle, from: [0, -8], to: [7, 8]}
    mesh: {divisions: [15, 33]}
    element: {type: cover, order: 2}
    material: solid

cracks:
  flaw: {body: plate, path: [[0, 0], [3.5, 0]]}

supports:
  - {where: [0, -8], ux: 0, uy: 0}
  - {where: [7, -8], uy: 0}

loads:
  - {type: traction, where: plate.top, value: [0, 1]}
  - {type: traction, where: plate.bottom, value: [0, -1]}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - {output: K, column: KI, value: 9.3665, within: 0.1%, source: "converged quarter-point elements, case P2"}
