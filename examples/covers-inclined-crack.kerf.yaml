# Mixed mode on covers of the first order.
kerf: 1
title: Inclined crack on covers
space: plane-strain

parameters: {a: 0.1, phi: pi / 6}

materials:
  solid: {type: elastic, E: 3e7, nu: 0.25}

bodies:
  plate:
    shape: {type: rectangle, from: [-0.5, -0.5], to: [0.5, 0.5]}
    mesh: {size: 0.1, refine: [{near: [0, 0], size: 0.02, radius: 0.15}]}
    element: {type: cover, order: 1}
    material: solid

cracks:
  flaw: {body: plate, path: [[-a * cos(phi), -a * sin(phi)], [a * cos(phi), a * sin(phi)]]}

supports:
  - {where: [-0.5, -0.5], ux: 0, uy: 0}
  - {where: [0.5, -0.5], uy: 0}

loads:
  - {type: traction, where: plate.top, value: [0, 1]}
  - {type: traction, where: plate.bottom, value: [0, -1]}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - {output: K, column: KI, value: 0.44267, within: 0.2%, source: "converged quarter-point elements, case P4"}
  - {output: K, column: KII, value: 0.2525, within: 0.2%, source: "converged quarter-point elements, case P4"}
