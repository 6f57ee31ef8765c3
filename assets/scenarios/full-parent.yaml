version: 1
title: A parent has no room
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, max-children: 2, timers: {CCT: 700ms}}
  L1: {role: LO}
  L2: {role: LO}
  R: {count: 3, near: L1}
script:
  - {at: 0s, node: S, do: create}
expect:
  - {kind: send, node: L1, why: group-full, count: 1}
  - {kind: send, node: L2, why: group-accept, count: 1}
