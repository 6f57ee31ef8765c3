version: 1
title: An LO fails
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, timers: {CCT: 300ms, NFT: 3, HGT: 100ms, AGT: 300ms}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
  R2: {near: L1}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 500ms, node: S, do: send, bytes: 100, count: 2}
faults:
  - {do: crash, node: L1, at: 450ms}
  - {do: drop, pdu: DT, to: R1, nth: 1}
expect:
  - {kind: timer, why: group-parent-failed, action: expire, count: 2}
  - {kind: send, node: S, pdu: RD, count: 1}
  - {kind: send, node: S, why: group-child-failed, count: 1}
  - {kind: primitive, name: T-DATA.indication, count: 8}
