version: 1
title: Without frozen numbers
network: {delay: 10ms}
nodes:
  A: {without: [frozen-numbers]}
  B: {credit: 15, timers: {AL: 1ms}}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, bytes: 8, count: 128}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 128}
