version: 1
title: One connection over two network connections
network: {service: cons}
nodes:
  A: {class: 4, credit: 4}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: A, do: split}
  - {at: 450ms, node: A, do: send, bytes: 200}
faults:
  - {at: 480ms, do: break, nc: 2}
expect:
  - {kind: primitive, name: N-CONNECT.request, count: 2}
  - {kind: assignment, node: B, why: recombine, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 200, count: 1}
