kerf: 1
title: Cantilever bent far by a dead end load; time is P L^2 / EI
units: mm, N
space: plane-stress
materials:
  steel: {type: elastic, E: 210000, nu: 0}
bodies:
  beam:
    shape: {type: rectangle, from: [0, -5], to: [1000, 5]}
    mesh: {divisions: [100, 2]}
    element: quad8
    material: steel
supports:
  - {where: beam.left, ux: 0, uy: 0}
loads:
  - {type: traction, where: beam.right, value: [0, 1.75]}
analysis: {type: static, large: true, steps: 20, end: 10}
outputs:
  tip: {type: probe, where: [1000, 0]}
checks:
  - {output: tip, column: ux, value: -554.996, within: 0.2%, source: Euler's elastica}
