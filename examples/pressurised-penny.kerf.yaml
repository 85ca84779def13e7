# A circular crack opened by pressure on its faces. The end of the path that lies on the axis is not a tip.
kerf: 1
title: Penny crack under pressure
units: mm, N
space: axisymmetric

parameters: {a: 1, R: 20, p: 10}

materials:
  rock: {type: elastic, E: 50e3, nu: 0.25}

bodies:
  ball:
    shape: {type: sector, outer: R, angles: [-90, 90]}
    material: rock

cracks:
  penny: {body: ball, path: [[0, 0], [a, 0]]}

supports:
  - {where: [R, 0], uy: 0}

loads:
  - {type: pressure, where: penny, value: p}

outputs:
  K: {type: stress-intensity, crack: penny}

checks:
  - {output: K, column: KI, value: 2 * p * sqrt(a / pi), within: 0.2%, source: "Sneddon's solution for an infinite solid"}
