version: 1
title: A damaged datagram is dropped in silence
protocol: x234
nodes:
  A: {checksum: true}
  B: {}
script:
  - {at: 0s, node: A, do: send, to: B, text: pay 100}
  - {at: 100ms, node: A, do: send, to: B, text: pay 200}
  - {at: 200ms, node: A, do: send, to: B, text: pay 300}
faults:
  - {do: corrupt, pdu: UD, nth: 2, bit: 150}
expect:
  - {kind: receive, node: B, why: ud-wrong-checksum, count: 1}
  - {kind: send, count: 3}
  - {kind: primitive, node: B, name: T-UNITDATA.indication, count: 2}
