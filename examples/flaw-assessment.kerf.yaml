# Is a centre crack acceptable? 'kerf run' places it on the failure assessment diagram, and 'kerf study' finds the
# length at which it reaches the line. A quarter of the plate is modelled.
# Kerf notes: by extrapolation, it finds the limit load.
# Kerf notes: a run solves the model once, without the study.
kerf: 1
title: Assessment of a centre crack
units: mm, N, s
space: plane-stress

parameters:
  a: 20 mm  # half the crack's length
  W: 50 mm  # half the plate's width
  tension: 150 MPa
  Sy: 400 MPa
  Kmat: 3000 MPa mm^0.5

materials:
  steel: {type: elastic, E: 200 GPa, nu: 0.3}

bodies:
  plate:
    shape: {type: rectangle, from: [0, 0], to: [W, 3 * W]}
    material: steel

cracks:
  flaw: {body: plate, path: [[0, 0], [a, 0]]}

supports:
  - {where: plate.left, symmetry: true}
  - {where: plate.bottom, symmetry: true}

loads:
  - {type: stress, where: plate.top, syy: tension}

analysis: {type: assessment, crack: flaw, yield: Sy, tensile: 550 MPa, toughness: Kmat}

study:
  find: {vary: a, between: [5 mm, 40 mm], output: assessment, column: reserve, value: 1}

checks:
  - output: assessment
    column: Kr
    value: (1 - 0.025 * (a / W)^2 + 0.06 * (a / W)^4) * tension * sqrt(pi * a / cos(pi * a / (2 * W))) / Kmat
    within: 0.3%
    source: Tada's fit to Isida's series
  - output: assessment
    column: Lr
    value: tension * W / (W - a) / Sy
    within: 2%
    source: The net section at yield, which is exact in plane stress
