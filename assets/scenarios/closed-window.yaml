version: 1
title: A slow reader closes the window
nodes:
  A: {credit: 4, tpdu-size: 128}
  B: {credit: 2, timers: {T1: 150ms}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 180ms, node: B, do: stop-reading}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 600ms, node: B, do: resume-reading}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: AK, from: B, nth: 3}
expect:
  - {kind: window, node: A, why: blocked-credit}
  - {kind: send, node: B, why: retransmit-ak, count: 1}
  - {kind: send, node: A, why: confirm-window, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 300}
