# A quarter of a plate, loaded on its outer edges by the exact stresses round a hole in an infinite one.
kerf: 1
title: Plate with a hole
units: mm, N
space: plane-stress

parameters:
  R: 1
  L: 4
  theta: atan2(y, x)        # a parameter that uses x or y is a field
  q: R^2 / (x^2 + y^2)

materials:
  steel: {type: elastic, E: 210e3, nu: 0.3}

bodies:
  plate:
    shape:
      type: outline
      start: [R, 0]
      edges:
        - {name: bottom, to: [L, 0]}
        - {name: far, to: [L, L]}
        - {name: far, to: [0, L]}
        - {name: left, to: [0, R]}
        - {name: hole, to: [R, 0], center: [0, 0]}
    mesh:
      size: 0.3
      refine: [{near: [0, R], size: 0.02, radius: 0.05}]
    material: steel

supports:
  - {where: plate.left, ux: 0}
  - {where: plate.bottom, uy: 0}

loads:
  - type: stress
    where: plate.far
    sxx: 1 - q * (1.5 * cos(2 * theta) + cos(4 * theta)) + 1.5 * q^2 * cos(4 * theta)
    syy: -q * (0.5 * cos(2 * theta) - cos(4 * theta)) - 1.5 * q^2 * cos(4 * theta)
    sxy: -q * (0.5 * sin(2 * theta) + sin(4 * theta)) + 1.5 * q^2 * sin(4 * theta)

outputs:
  peak: {type: probe, where: [0, R]}
  section: {type: reaction, where: plate.left}

checks:
  - {output: peak, column: sxx, value: 3, within: 0.2%, source: "Kirsch's solution"}
  - {output: section, column: fx, value: -(L - R^2 / (2 * L) - R^4 / (2 * L^3)), within: 0.01%, source: "Kirsch's solution"}
