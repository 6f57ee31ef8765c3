version: 1
title: Class 3 takes credit back with an RJ
network: {service: cons}
nodes:
  A: {class: 3}
  B: {credit: 2}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 200}
  - {at: 320ms, node: B, do: grant, credit: 0}
  - {at: 480ms, node: B, do: grant, credit: 2}
expect:
  - {kind: receive, node: B, why: dt-withdrawn, count: 2}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 200, count: 1}
