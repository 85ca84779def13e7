kerf: 1
title: Compact tension specimen, on a mesh from Gmsh
units: mm, N
space: plane-strain
parameters:
  a: 25
  P: 10000
  B: 25
  r: a / 50
  f: (2 + r) * (0.886 + 4.64 * r - 13.32 * r^2 + 14.72 * r^3 - 5.6 * r^4) / (1 - r)^1.5
materials:
  steel: {type: elastic, E: 210000, nu: 0.3}
bodies:
  part:
    shape: {type: file, path: compact-tension.msh}
    material: steel
    thickness: B
cracks:
  flaw: {body: part, path: [[-12.5, 0], [a, 0]]}
supports:
  - {where: part.back bottom, ux: 0, uy: 0}
  - {where: part.back top, ux: 0}
loads:
  - {type: force, where: part.upper pin, value: [0, P]}
  - {type: force, where: part.lower pin, value: [0, -P]}
outputs:
  K: {type: stress-intensity, crack: flaw}
checks:
  - {output: K, column: KI, value: P / (B * sqrt(50)) * f, within: 1%, source: the formula of ASTM E399}
