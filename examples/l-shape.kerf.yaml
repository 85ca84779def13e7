kerf: 1
title: Re-entrant corner under its exact field, refined to 1% error
space: plane-strain
parameters:
  h: 1 / sqrt(2)
  L: 0.5444837368
  Q: 0.5430755788
  th: atan2(y, x)
  s: L * sqrt(x^2 + y^2)^(L - 1)
  sxx: s * ((2 - Q * (L + 1)) * cos((L - 1) * th) - (L - 1) * cos((L - 3) * th))
  syy: s * ((2 + Q * (L + 1)) * cos((L - 1) * th) + (L - 1) * cos((L - 3) * th))
  sxy: s * ((L - 1) * sin((L - 3) * th) + Q * (L + 1) * sin((L - 1) * th))
materials:
  solid: {type: elastic, E: 1, nu: 0.3}
bodies:
  plate:
    shape:
      type: outline
      start: [0, 0]
      edges:
        - {name: free, to: [-h, -h]}
        - {name: loaded, to: [0, -2 * h]}
        - {name: loaded, to: [2 * h, 0]}
        - {name: loaded, to: [0, 2 * h]}
        - {name: loaded, to: [-h, h]}
        - {name: free, to: [0, 0]}
    mesh: {size: 0.5}
    element: tri6
    material: solid
supports:
  - {where: [0, 0], ux: 0, uy: 0}
  - {where: [2 * h, 0], uy: 0}
loads:
  - {type: stress, where: plate.loaded, sxx: sxx, syy: syy, sxy: sxy}
analysis: {type: static, adapt: {estimator: spr, target: 0.01}}
outputs:
  energy: energy
  error: {type: error, estimator: spr}
checks:
  - {output: energy, column: strain, value: 4.154544227, within: 0.02%, source: the exact field}
