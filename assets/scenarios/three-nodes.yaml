version: 1
title: One reset, two classes, three nodes
network: {service: cons}
nodes:
  B: {}
  A: {}
  C: {}
script:
  - {at: 0s, node: A, do: connect, to: B, class: 0}
  - {at: 0s, node: A, do: connect, to: C, class: 3}
  - {at: 300ms, node: A, do: send, to: B, text: hello}
  - {at: 300ms, node: A, do: send, to: C, text: hello}
faults:
  - {at: 330ms, do: reset}
expect:
  - {kind: primitive, node: B, name: T-DISCONNECT.indication, count: 1}
  - {kind: primitive, node: C, name: T-DATA.indication, count: 1}
