version: 1
title: A protocol error harms only its own connection
network: {service: cons}
nodes:
  A: {manual: true}
  B: {credit: 4, timers: {TS2: 250ms}}
script:
  # Two CRs of class 2, from references 0a01 and 0a02.
  - {at: 0s, node: A, do: inject, hex: "06 e4 00 00 0a 01 20"}
  - {at: 0s, node: A, do: inject, hex: "06 e4 00 00 0a 02 20"}
  # DT 1 on the first, where DT 0 is due, and DT 0 on the second.
  - {at: 250ms, node: A, do: inject, hex: "04 f0 0b 01 81 68 69"}
  - {at: 380ms, node: A, do: inject, hex: "04 f0 0b 02 80 68 69"}
  # The DC for the first.
  - {at: 620ms, node: A, do: inject, hex: "05 c0 0b 01 0a 01"}
expect:
  - {kind: send, node: B, pdu: ER, count: 1}
  - {kind: send, node: B, pdu: DR, why: er-unanswered, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
  - {kind: primitive, node: B, name: T-DISCONNECT.indication, count: 1}
