# Kerf notes: the peak pressure of 'touch', which is at the block's sharp edge, depends on the mesh.
kerf: 1
title: A block slides down an incline; gravity is tilted in place of the ground
units: m, N, s
space: plane-stress
parameters: {angle: 30, mu: 0.3, g: 9.81, a: angle * pi / 180, T: 0.5}
materials:
  rubber: {type: elastic, E: 1e8, nu: 0.3, density: 1000}
bodies:
  block:
    shape: {type: rectangle, from: [0, 0], to: [0.4, 0.1]}
    mesh: {divisions: [8, 2]}
    element: quad4
    material: rubber
  ground:
    shape: {type: rectangle, from: [-0.13, -0.1], to: [1, 0]}
    mesh: {divisions: [12, 1]}
    element: quad4
    material: rubber
contacts:
  touch: {type: united, contactor: block.bottom, target: ground.top, friction: mu}
supports:
  - {where: ground.bottom, ux: 0, uy: 0}
loads:
  - {type: gravity, where: block, value: [g * sin(a), -g * cos(a)]}
analysis: {type: transient, step: 0.005, end: T, alpha: -0.3}
outputs:
  block: {type: motion, where: block}
  touch: {type: contact, pair: touch}
checks:
  - {output: block, column: vx, value: g * (sin(a) - mu * cos(a)) * T, within: 0.5%, source: Coulomb's law}
