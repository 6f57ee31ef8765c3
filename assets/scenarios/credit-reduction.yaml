version: 1
title: Credit is taken back, and AKs cross
nodes:
  A: {credit: 4, tpdu-size: 128}
  B: {credit: 2, timers: {T1: 300ms}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: B, do: grant, credit: 6}
  - {at: 260ms, node: B, do: grant, credit: 1}
  - {at: 420ms, node: A, do: send, bytes: 200}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: delay, pdu: AK, from: B, nth: 1, by: 110ms}
expect:
  - {kind: send, node: B, why: reduce-credit, count: 1}
  - {kind: receive, node: A, why: ak-old, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 200}
