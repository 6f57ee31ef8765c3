version: 1
title: Selective acknowledgement mends two gaps at once
nodes:
  A: {credit: 6, options: [selective-ack], timers: {T1: 200ms}}
  B: {credit: 6}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 450}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: DT, from: A, nth: [1, 3]}
expect:
  - {kind: timer, name: T1, action: expire, count: 1}
  - {kind: send, pdu: DT, count: 6}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 450}
