version: 1
title: A reference rests before it is used again
nodes:
  A: {credit: 4, references: 1, timers: {L: 1s}}
  B: {credit: 4, timers: {L: 1s}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: disconnect}
  - {at: 400ms, node: A, do: connect, to: B}
  - {at: 1400ms, node: A, do: connect, to: B}
expect:
  - {kind: primitive, node: A, name: T-DISCONNECT.indication, why: no-reference, count: 1}
  - {kind: send, pdu: CR, count: 2}
