version: 1
title: Datagrams over a network connection
protocol: x234
network: {service: cons}
nodes:
  A: {timers: {transaction: 2s}}
  B: {}
script:
  - {at: 0s, node: A, do: send, to: B, text: one}
  - {at: 40ms, node: A, do: send, to: B, text: two}
  - {at: 250ms, node: B, do: send, to: A, text: three}
expect:
  - {kind: send, pdu: UN, count: 1}
  - {kind: primitive, name: T-UNITDATA.indication, count: 3}
  - {kind: primitive, node: A, name: N-DISCONNECT.request, why: ud-release, count: 1}
