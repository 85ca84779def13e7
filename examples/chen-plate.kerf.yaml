# Chen's plate (1975). The load is scaled so that KI is K / (sigma sqrt(pi a)). The faces would close after 11.5e-6.
kerf: 1
title: Centre crack under a step load
units: m, N, s
space: plane-strain

parameters: {a: 0.0024, sigma: 1 / sqrt(pi * a)}

materials:
  steel: {type: elastic, E: 200e9, nu: 0.3, density: 5000}

bodies:
  plate:
    shape: {type: rectangle, from: [-0.01, -0.02], to: [0.01, 0.02]}
    material: steel

cracks:
  flaw: {body: plate, path: [[-a, 0], [a, 0]]}

loads:
  - {type: traction, where: plate.top, value: [0, sigma]}
  - {type: traction, where: plate.bottom, value: [0, -sigma]}

analysis: {type: transient, step: 0.025e-6, end: 11e-6}

outputs:
  K: {type: stress-intensity, crack: flaw}

checks:
  - {output: K, column: KI, at: max, value: 2.668, within: 2%, source: "converged quarter-point elements, case D2"}
