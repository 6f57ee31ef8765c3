version: 1
title: Silence gives a dead peer away
nodes:
  A: {credit: 4, timers: {T1: 150ms, N: 2, W: 1s, I: 2500ms}}
  B: {credit: 4, timers: {W: 1s}}
script:
  - {at: 0s, node: A, do: connect, to: B}
faults:
  - {at: 1500ms, do: crash, node: B}
expect:
  - {kind: timer, node: A, name: I, action: expire, count: 1}
  - {kind: primitive, node: A, name: T-DISCONNECT.indication, count: 1}
