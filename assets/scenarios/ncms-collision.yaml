version: 1
title: Both ends call at once
network: {service: cons}
nodes:
  A: {class: 2, ncms: {right: AA}}
  B: {class: 2, ncms: {right: AA}}
script:
  - {at: 0s, node: A, do: open, to: B}
  - {at: 30ms, node: B, do: open, to: A}
  - {at: 250ms, node: B, do: connect, to: A}
expect:
  - {kind: primitive, node: A, name: N-CONNECT.indication, why: collision-won, count: 1}
  - {kind: primitive, node: B, name: N-CONNECT.indication, why: collision-lost, count: 1}
  - {kind: assignment, node: B, why: reuse, count: 1}
