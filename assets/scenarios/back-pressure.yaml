version: 1
title: Without credit, the network must hold the sender
network: {service: cons, window: 2}
nodes:
  A: {class: 0}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: B, do: stop-reading}
  - {at: 300ms, node: A, do: send, bytes: 600}
  - {at: 550ms, node: B, do: resume-reading}
expect:
  - {kind: flow, node: B, name: stop, count: 1}
  - {kind: send, pdu: DT, before: 550ms, count: 3}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 600, count: 1}
