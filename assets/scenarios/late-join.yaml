version: 1
title: Joining late, and leaving
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, timers: {CCT: 300ms}}
  L1: {role: LO}
  R1: {near: L1}
  R2: {near: L1, late: true}
script:
  - {at: 0s, node: S, do: create}
  - {at: 300ms, node: S, do: send, text: first}
  - {at: 700ms, node: R2, do: join}
  - {at: 1s, node: S, do: send, text: second}
  - {at: 1400ms, node: R1, do: leave}
  - {at: 1600ms, node: S, do: send, text: third}
expect:
  - {kind: primitive, node: R2, name: T-DATA.indication, count: 2}
  - {kind: primitive, node: R1, name: T-DATA.indication, count: 2}
  - {kind: receive, node: L1, why: group-child-left, count: 1}
