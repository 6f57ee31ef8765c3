version: 1
title: The responder settles for less
nodes:
  A: {credit: 4, tpdu-size: 2048, options: [extended, expedited, no-checksum]}
  B: {credit: 4, tpdu-size: 256, declines: [no-checksum]}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 400}
  - {at: 1500ms, node: A, do: disconnect}
expect:
  - {kind: send, node: A, pdu: DT, bytes: 256, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 400}
