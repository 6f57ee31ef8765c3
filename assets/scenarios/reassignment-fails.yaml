version: 1
title: TTR and TWR run out
network: {service: cons}
nodes:
  A: {class: 3, timers: {TTR: 1500ms}}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
faults:
  - {at: 350ms, do: partition}
expect:
  - {kind: primitive, node: A, name: T-DISCONNECT.indication, why: out-of-time, count: 1}
  - {kind: primitive, node: B, name: T-DISCONNECT.indication, why: waited-in-vain, count: 1}
