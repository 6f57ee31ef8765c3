version: 1
title: DTs arrive out of order
nodes:
  A: {credit: 4, timers: {T1: 300ms}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: one}
  - {at: 200ms, node: A, do: send, text: two}
  - {at: 200ms, node: A, do: send, text: three}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: delay, pdu: DT, from: A, nth: 1, by: 80ms}
expect:
  - {kind: receive, node: B, why: dt-early, count: 2}
  - {kind: send, pdu: DT, count: 3}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 3}
