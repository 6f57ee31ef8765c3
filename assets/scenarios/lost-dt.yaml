version: 1
title: A lost DT is sent again
nodes:
  A: {credit: 4, tpdu-size: 128, timers: {T1: 150ms, N: 4}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: DT, from: A, nth: 2}
expect:
  - {kind: receive, node: B, why: dt-early, count: 1}
  - {kind: timer, node: A, name: T1, action: expire, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 300, count: 1}
