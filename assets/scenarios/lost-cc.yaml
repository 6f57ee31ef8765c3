version: 1
title: A lost CC is sent again
nodes:
  A: {credit: 4, timers: {T1: 400ms, N: 4}}
  B: {credit: 4, timers: {T1: 150ms, N: 4}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 350ms, node: A, do: send, text: hello}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: CC, from: B, nth: 1}
expect:
  - {kind: send, pdu: CC, count: 2}
  - {kind: primitive, name: T-CONNECT.indication, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication}
