kerf: 1
title: A stiff block falls on a soft, yielding body
space: plane-stress
materials:
  stiff: {type: elastic, E: 1e6, nu: 0, density: 1e-3}
  soft: {type: von-mises, E: 100, nu: 0, density: 1e-8, yield: 0.6}
bodies:
  block:
    shape: {type: rectangle, from: [0, 100], to: [100, 110]}
    mesh: {divisions: [1, 1]}
    element: quad4
    material: stiff
  cushion:
    shape: {type: rectangle, from: [0, 0], to: [100, 100]}
    mesh: {divisions: [1, 1]}
    element: quad4
    material: soft
contacts:
  touch: {type: united, contactor: block.bottom, target: cushion.top}
supports:
  - {where: cushion.bottom, uy: 0}
  - {where: cushion.left, ux: 0}
  - {where: block.left, ux: 0}
loads:
  - {type: gravity, value: [0, -10]}
initial:
  - {where: block, velocity: [0, -10]}
analysis: {type: transient, step: 0.001, end: 0.02, interval: 10}
outputs:
  block: {type: motion, where: block}
  touch: {type: contact, pair: touch}
  energy: energy
checks:
    []
