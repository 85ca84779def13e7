kerf: 1
title: Graded cylinder under step tension, K(t) for several P
units: m, N, s
space: axisymmetric

parameters: {Ri: 0.1, W: 0.1, H: 0.2, a: 0.05, P: 0.2, tension: 1e6}

materials:
  epoxy: {type: elastic, E: 3.2e9, nu: 0.34, density: 1175}
  glass: {type: elastic, E: 70e9, nu: 0.23, density: 2500}
  wall:
    type: graded
    matrix: epoxy
    inclusion: glass
    fraction: ((x - Ri) / W)^P
    mixing: mori-tanaka

bodies:
  tube:
    shape: {type: rectangle, from: [Ri, -H / 2], to: [Ri + W, H / 2]}
    mesh: {divisions: [55, 105]}
    element: quad4
    material: wall

cracks:
  flaw: {body: tube, path: [[Ri, 0], [Ri + a, 0]]}

# A body with inertia needs no support.
loads:
  - {type: traction, where: tube.top, value: [0, tension]}
  - {type: traction, where: tube.bottom, value: [0, -tension]}

analysis: {type: transient, step: 0.5e-6, end: 250e-6}

outputs:
  K: {type: stress-intensity, crack: flaw}

study:
  vary:
    P: [0.2, 0.5, 1, 2]
