version: 1
title: A call to the wrong selector is refused
nodes:
  A: {credit: 4}
  B: {credit: 4, tsap: mail}
script:
  - {at: 0s, node: A, do: connect, to: B, tsap: print}
  - {at: 200ms, node: A, do: connect, to: B, tsap: mail}
  - {at: 450ms, node: A, do: disconnect}
expect:
  - {kind: send, node: B, pdu: DR, why: unknown-selector, count: 1}
  - {kind: primitive, node: B, name: T-CONNECT.indication, count: 1}
