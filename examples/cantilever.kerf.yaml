kerf: 1
title: Cantilever yielding under an end load
units: mm, N
space: plane-stress
parameters: {F: 25000}
materials:
  steel: {type: von-mises, E: 210000, nu: 0.3, yield: 240}
bodies:
  beam:
    shape: {type: rectangle, from: [0, -50], to: [1000, 50]}
    mesh: {divisions: [100, 16]}
    element: {type: nurbs, degree: 2}
    material: steel
    thickness: 50
supports:
  - {where: beam.left, ux: 0, uy: 0}
loads:
  - {type: traction, where: beam.right, value: [0, -F / 5000]}
analysis: {type: static, steps: 10}
outputs:
  tip: {type: probe, where: [1000, 0]}
checks:
  - {output: tip, column: uy, value: -9.787, within: 0.5%, source: graded eight-node elements}
