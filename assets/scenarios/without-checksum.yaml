version: 1
title: Without the checksum
nodes:
  A: {}
  B: {without: [checksum]}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 600ms, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
