version: 1
title: A reset ends a class 2 connection
network: {service: cons}
nodes:
  A: {class: 2, credit: 2}
  B: {credit: 2}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 450}
faults:
  - {at: 420ms, do: reset}
expect:
  - {kind: primitive, name: T-DISCONNECT.indication, why: error-release, count: 2}
  - {kind: primitive, name: T-DATA.indication, count: 0}
