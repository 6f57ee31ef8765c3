version: 1
title: A datagram that does not fit
protocol: x234
network: {max-nsdu: 256}
nodes:
  A: {}
  B: {}
script:
  - {at: 0s, node: A, do: send, to: B, bytes: 246}
  - {at: 100ms, node: A, do: send, to: B, bytes: 247}
expect:
  - {kind: send, bytes: 256, count: 1}
  - {kind: finding, node: A, name: oversize-tsdu, count: 1}
