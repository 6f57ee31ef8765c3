version: 1
title: LOs below LOs
protocol: ectp
network: {service: udp, delay: 10ms}
nodes:
  S: {role: TO, tree: 3, max-levels: 3, timers: {CCT: 300ms, AGT: 400ms}}
  L1: {role: LO}
  R1: {near: L1}
  L2: {role: LO, near: L1}
  R2: {near: L2}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, text: hello}
expect:
  - {kind: send, node: L1, why: group-accept, count: 2}
  - {kind: timer, node: L2, name: TCT, action: expire, before: 200ms}
  - {kind: primitive, name: T-DATA.indication, count: 5}
