version: 1
title: The checksum catches a flipped bit
nodes:
  A: {credit: 4, timers: {T1: 200ms, N: 4}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: pay 100}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  # The bit that turns "100" into "900".
  - {do: corrupt, pdu: DT, from: A, nth: 1, bit: 109}
expect:
  - {kind: receive, node: B, why: wrong-checksum, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
