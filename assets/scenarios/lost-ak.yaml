version: 1
title: A lost AK causes a duplicate
nodes:
  A: {credit: 4, timers: {T1: 200ms, N: 4}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: pay 100}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: AK, from: B, nth: 1}
expect:
  - {kind: receive, node: B, pdu: DT, count: 2}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
