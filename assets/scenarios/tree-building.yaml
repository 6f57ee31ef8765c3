version: 1
title: A control tree is built
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, timers: {CCT: 300ms}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
  R2: {near: L1}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, text: hello}
  - {at: 800ms, node: S, do: terminate}
expect:
  - {kind: tree, why: group-accepted, count: 5}
  - {kind: receive, node: S, pdu: CC, count: 2}
  - {kind: primitive, name: T-DATA.indication, bytes: 5, count: 5}
