# A tube with a crack from its bore to the middle of its wall, on the automatic mesh. K is 640570.
kerf: 1
title: Cracked tube in tension
space: axisymmetric
materials:
  epoxy: {type: elastic, E: 3.2e9, nu: 0.34}
bodies:
  tube:
    shape: {type: rectangle, from: [0.1, -0.1], to: [0.2, 0.1]}
    material: epoxy
cracks:
  flaw: {body: tube, path: [[0.1, 0], [0.15, 0]]}
supports:
  - {where: [0.2, -0.1], uy: 0}
loads:
  - {type: traction, where: tube.top, value: [0, 1e6]}
  - {type: traction, where: tube.bottom, value: [0, -1e6]}
outputs:
  K: {type: stress-intensity, crack: flaw}
