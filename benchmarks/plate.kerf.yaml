# The job of benchmarks/run: a million unknowns, and nothing else of note.
kerf: 1
title: Clamped plate under shear
space: plane-strain
parameters: {nx: 467, ny: 1067}
materials:
  steel: {type: elastic, E: 210e3, nu: 0.3}
bodies:
  plate:
    shape: {type: rectangle, from: [0, -8], to: [7, 8]}
    mesh: {divisions: [nx, ny]}
    element: quad4
    material: steel
supports:
  - {where: plate.bottom, ux: 0, uy: 0}
loads:
  - {type: traction, where: plate.top, value: [1, 0]}
outputs:
  corner: {type: probe, where: [7, 8]}
