version: 1
title: A TPDU that breaks the rules gets an ER
nodes:
  A: {manual: true}
  B: {credit: 4, timers: {T1: 300ms}}
script:
  # A CR from reference 0a01 that asks for no options, then the AK that completes the handshake.
  - {at: 0s, node: A, do: inject, hex: "0d e4 00 00 0a 01 40 c6 01 00 c3 02 7a ba"}
  - {at: 120ms, node: A, do: inject, hex: "08 64 0b 01 00 c3 02 6a 57"}
  # An ED, though expedited data were not agreed.
  - {at: 220ms, node: A, do: inject, hex: "08 10 0b 01 80 c3 02 f1 d1 68 69"}
  # A DR with reason 133, protocol error.
  - {at: 340ms, node: A, do: inject, hex: "0a 80 0b 01 0a 01 85 c3 02 11 02"}
expect:
  - {kind: send, node: B, pdu: ER, count: 1}
  - {kind: primitive, name: T-EXPEDITED-DATA.indication, count: 0}
