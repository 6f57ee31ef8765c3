version: 1
title: An old duplicate CR opens nothing
nodes:
  A: {credit: 4}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: disconnect}
faults:
  - {do: duplicate, pdu: CR, from: A, nth: 1, by: 350ms}
expect:
  - {kind: primitive, node: B, name: T-CONNECT.indication, count: 2}
  - {kind: send, node: A, pdu: DR, why: stray-cc, count: 1}
  - {kind: state, node: B, name: OPEN, count: 1}
