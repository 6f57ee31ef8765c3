version: 1
title: Both ends call at once
network: {service: cons}
nodes:
  A: {class: 2, ncms: {right: AA}}
  B: {class: 2, ncms: {right: AA}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 10ms, node: B, do: connect, to: A}
expect:
  - {kind: primitive, node: A, name: N-CONNECT.indication, why: collision-won, count: 1}
  - {kind: assignment, node: B, why: move-to-winner, count: 1}
  - {kind: primitive, name: T-CONNECT.confirm, count: 2}
