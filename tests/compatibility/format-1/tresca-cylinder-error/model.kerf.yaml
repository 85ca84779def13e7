kerf: 1
title: Partly plastic Tresca cylinder, its error estimated and exact at each step
units: mm, N
space: plane-strain
# The pressure is that which puts the plastic front at the radius c (Hill, 1950).
parameters:
  E: 210000
  nu: 0.3
  G: E / (2 + 2 * nu)
  k: 120
  c: 100 + 68.387 * t
  r: sqrt(x^2 + y^2)
  m: max(r, c)
  radial: k * (c^2 / 200^2 - c^2 / m^2 - 2 * ln(m / r))
  hoop: radial + 2 * k * c^2 / m^2
  stretch: (1 - nu) * k * c^2 / (G * r^2) + (1 - 2 * nu) * radial / (2 * G)
  squeeze: (1 - 2 * nu) * (radial + hoop) / (2 * G) - stretch
materials:
  steel: {type: tresca, E: E, nu: nu, yield: 2 * k}
bodies:
  wall:
    shape: {type: sector, center: [0, 0], inner: 100, outer: 200, angles: [0, 90]}
    mesh: {divisions: [4, 4]}
    element: {type: nurbs, degree: 2}
    material: steel
supports:
  - {where: wall.start, uy: 0}
  - {where: wall.end, ux: 0}
loads:
  - {type: pressure, where: wall.inner, value: k, amplitude: 1 - c^2 / 200^2 + 2 * ln(c / 100)}
analysis: {type: static, steps: 2}
outputs:
  bore: {type: probe, where: [100, 0]}
  error:
    type: error
    estimator: spr
    norm: energy
    exact:
      sxx: (radial * x^2 + hoop * y^2) / r^2
      syy: (radial * y^2 + hoop * x^2) / r^2
      sxy: (radial - hoop) * x * y / r^2
      szz: nu * (radial + hoop)
      exx: (squeeze * x^2 + stretch * y^2) / r^2
      eyy: (squeeze * y^2 + stretch * x^2) / r^2
      exy: (squeeze - stretch) * x * y / r^2
checks:
    []
