version: 1
title: A network connection is used again
network: {service: cons}
nodes:
  A: {class: 2, timers: {idle: 2s}}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: A, do: disconnect}
  - {at: 450ms, node: A, do: connect, to: B}
  - {at: 600ms, node: A, do: disconnect}
expect:
  - {kind: primitive, name: N-CONNECT.request, count: 1}
  - {kind: assignment, node: A, why: reuse, count: 1}
  - {kind: primitive, node: A, name: N-DISCONNECT.request, why: idle, count: 1}
