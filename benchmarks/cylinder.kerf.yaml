# A thick cylinder that yields through 61% of its wall.
kerf: 1
title: Plastic cylinder
space: plane-strain
materials:
  steel: {type: von-mises, E: 210000, nu: 0.3, yield: 240}
bodies:
  wall:
    shape: {type: sector, center: [0, 0], inner: 100, outer: 200, angles: [0, 90]}
    mesh: {divisions: [60, 90]}
    element: {type: quad8, integration: reduced}  # As CalculiX's CPE8R.
    material: steel
supports:
  - {where: wall.start, uy: 0}
  - {where: wall.end, ux: 0}
loads:
  - {type: pressure, where: wall.inner, value: 180}
analysis: {type: static, steps: 10}
outputs:
  corner: {type: probe, where: [100, 0]}
