# A tube under step tension, for 2,500 steps.
kerf: 1
title: Waves in a tube
space: axisymmetric
materials:
  glass: {type: elastic, E: 70e9, nu: 0.23, density: 2500}
bodies:
  tube:
    shape: {type: rectangle, from: [0.1, 0], to: [0.2, 0.2]}
    mesh: {divisions: [55, 105]}
    element: quad4
    material: glass
supports:
  - {where: tube.bottom, uy: 0}
loads:
  - {type: traction, where: tube.top, value: [0, 1e6]}
analysis: {type: transient, step: 1e-7, end: 250e-6}
outputs:
  corner: {type: probe, where: [0.2, 0.2]}
