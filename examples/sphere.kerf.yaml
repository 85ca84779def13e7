kerf: 1
title: Thick sphere, yielding under pressure
units: mm, N
space: axisymmetric
parameters: {p: 300}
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
  - {type: pressure, where: wall.inner, value: p}
analysis: {type: static, steps: 10}
outputs:
  bore: {type: probe, where: [100, 0]}
  energy: energy
checks:
  - {output: bore, column: ux, value: 0.255787, within: 0.3%, source: Hill's closed form}
