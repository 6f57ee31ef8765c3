version: 1
title: Long messages flow both ways
nodes:
  A: {credit: 4, tpdu-size: 128}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 350ms, node: B, do: send, bytes: 200}
  - {at: 1500ms, node: B, do: disconnect}
expect:
  - {kind: send, node: A, pdu: DT, count: 3}
  - {kind: send, node: B, pdu: DT, count: 2}
  - {kind: primitive, name: T-DATA.indication, count: 2}
