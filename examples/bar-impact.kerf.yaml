kerf: 1
title: One elastic bar strikes another
units: mm, N, s
space: plane-stress
parameters: {L2: 100, E2: 200000}
materials:
  first: {type: elastic, E: 200000, nu: 0, density: 8e-9}
  second: {type: elastic, E: E2, nu: 0, density: 8e-9}
bodies:
  striker:
    shape: {type: rectangle, from: [-100, 0], to: [0, 10]}
    mesh: {divisions: [100, 2]}
    element: quad4
    material: first
  struck:
    shape: {type: rectangle, from: [0, 0], to: [L2, 10]}
    mesh: {divisions: [100, 2]}
    element: quad4
    material: second
contacts:
  touch: {type: united, contactor: striker.right, target: struck.left}
initial:
  - {where: striker, velocity: [1000, 0]}
analysis: {type: transient, step: 0.1e-6, end: 60e-6}
outputs:
  touch: {type: contact, pair: touch}
  struck: {type: motion, where: struck}
  energy: energy
checks:
  - {output: touch, column: force, at: [5e-6, 35e-6], value: 200, within: 1%, source: the waves in a bar}
  - {output: struck, column: vx, value: 1000, within: 2%, source: the waves in a bar}
