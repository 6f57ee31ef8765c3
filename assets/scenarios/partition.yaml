version: 1
title: After N tries the sender gives up
nodes:
  A: {credit: 4, timers: {T1: 150ms, N: 3}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: A, do: send, text: anyone there?}
faults:
  - {at: 200ms, do: partition, for: 600ms}
expect:
  - {kind: send, node: A, pdu: DT, count: 3}
  - {kind: primitive, name: T-DATA.indication, count: 0}
  - {kind: primitive, name: T-DISCONNECT.indication, count: 2}
