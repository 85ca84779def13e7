kerf: 1
title: Autofrettage, which leaves the bore in compression
units: mm, N
space: plane-strain
parameters: {p: 180}
materials:
  steel: {type: von-mises, E: 210000, nu: 0.3, yield: 240}
bodies:
  wall:
    shape: {type: sector, center: [0, 0], inner: 100, outer: 200, angles: [0, 90]}
    mesh: {divisions: [32, 8]}
    element: {type: nurbs, degree: 2}
    material: steel
supports:
  - {where: wall.start, uy: 0}
  - {where: wall.end, ux: 0}
loads:
  - {type: pressure, where: wall.inner, value: p, amplitude: [[0, 0], [1, 1], [2, 0]]}
analysis: {type: static, steps: 36, end: 2}
outputs:
  bore: {type: probe, where: [100, 0]}
  energy: energy
checks:
  - {output: bore, column: ux, value: 0.09943, within: 0.7%, source: a converged radial model}
  - {output: bore, column: syy, value: -203.04, within: 2%, source: a converged radial model}
