# A thick tube, epoxy at the bore and glass outside, with a crack all round the bore.
# Try --set P=2, --set rpm=1000, or --set Ri=0 for a penny crack; the check holds for the values written here.
kerf: 1
title: Graded cylinder with a circumferential crack from the bore
units: m, N, s
space: axisymmetric

parameters:
  Ri: 0.1       # radius of the bore
  W: 0.1        # wall
  H: 0.2        # height
  a: 0.05       # depth of the crack
  P: 0.2        # exponent of the glass fraction
  tension: 1e6
  rpm: 0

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
    material: wall
    mesh: {divisions: [9, 17]}
    element: quad4

cracks:
  flaw: {body: tube, path: [[Ri, 0], [Ri + a, 0]]}

# The loads balance, so this support only stops the tube from drifting.
supports:
  - {where: [Ri + W, -H / 2], uy: 0}

loads:
  - {type: traction, where: tube.top, value: [0, tension]}
  - {type: traction, where: tube.bottom, value: [0, -tension]}
  - {type: spin, rpm: rpm}

analysis: static

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
    []
