version: 1
title: Why there is a tree
protocol: ectp
network: {delay: 10ms}
nodes:
  S: {role: TO, tree: 3, timers: {CCT: 300ms}}
  A: {role: LO, leaves: 7}
  B: {role: LO, leaves: 7}
  C: {role: LO, count: 2, near: A, leaves: 7}
  D: {role: LO, count: 2, near: B, leaves: 7}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, bytes: 16384}
  - {at: 900ms, node: S, do: terminate}
expect:
  - {kind: send, node: S, why: group-accept, count: 2}
  - {kind: primitive, name: T-DATA.indication, count: 48}
