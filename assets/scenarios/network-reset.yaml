version: 1
title: Class 3 survives a network reset
network: {service: cons}
nodes:
  A: {class: 3, credit: 2}
  B: {credit: 2}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 450}
faults:
  - {at: 420ms, do: reset}
expect:
  - {kind: send, node: A, pdu: RJ, count: 1}
  - {kind: send, node: B, pdu: RJ, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 450, count: 1}
