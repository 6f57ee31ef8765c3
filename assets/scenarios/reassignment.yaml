version: 1
title: Class 1 moves to a new network connection
network: {service: cons}
nodes:
  A: {class: 1}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 200}
faults:
  - {at: 330ms, do: break}
expect:
  - {kind: state, node: A, name: OPEN-R, count: 1}
  - {kind: state, node: B, name: OPEN-WR, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 200, count: 1}
