kerf: 1
title: Kirsch's plate under its exact tractions, with the true error beside the estimate
units: mm, N
space: plane-strain
parameters:
  T: 100
  p: 3
  k: tan(pi / 8)
  w: cos(pi / 8)
  d: sqrt(0.5)
  q: 1 / (x^2 + y^2)
  a: 2 * atan2(y, x)
  sxx: T * (1 - q * (1.5 * cos(a) + cos(2 * a)) + 1.5 * q^2 * cos(2 * a))
  syy: T * (-q * (0.5 * cos(a) - cos(2 * a)) - 1.5 * q^2 * cos(2 * a))
  sxy: T * (-q * (0.5 * sin(a) + sin(2 * a)) + 1.5 * q^2 * sin(2 * a))
materials:
  steel: {type: elastic, E: 210000, nu: 0.3}
bodies:
  plate:
    shape:
      type: nurbs
      patches:
        - degree: [1, 2]
          knots: [[0, 0, 1, 1], [0, 0, 0, 1, 1, 1]]
          points: [[1, 0, 1], [5, 0, 1], [1, k, w], [5, 2.5, 1], [d, d, 1], [5, 5, 1]]
          edges: {left: hole, right: outside, bottom: bottom}
        - degree: [1, 2]
          knots: [[0, 0, 1, 1], [0, 0, 0, 1, 1, 1]]
          points: [[d, d, 1], [5, 5, 1], [k, 1, w], [2.5, 5, 1], [0, 1, 1], [0, 5, 1]]
          edges: {left: hole, right: outside, top: left}
    mesh: {divisions: [32, 16]}
    element: {type: nurbs, degree: p}
    material: steel
supports:
  - {where: plate.bottom, uy: 0}
  - {where: plate.left, ux: 0}
loads:
  - {type: stress, where: plate.outside, sxx: sxx, syy: syy, sxy: sxy}
outputs:
  energy: energy
  hole: {type: probe, where: [0, 1]}
  error: {type: error, estimator: nurbs, exact: {sxx: sxx, syy: syy, sxy: sxy}}
checks:
  - {output: energy, column: strain, value: 0.5627471658, within: 0.001%, source: "Kirsch's field, integrated"}
  - {output: hole, column: sxx, value: 300, within: 0.5%, source: Kirsch (1898)}
