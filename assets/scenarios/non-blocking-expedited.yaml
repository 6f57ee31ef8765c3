version: 1
title: Data need not wait for the EA
nodes:
  A: {credit: 4, options: [expedited, non-blocking-expedited], timers: {T1: 200ms}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: expedite, text: first}
  - {at: 200ms, node: A, do: send, text: second}
faults:
  - {do: drop, pdu: ED}
expect:
  - {kind: receive, node: B, why: dt-awaits-ed, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, after: 450ms, count: 1}
