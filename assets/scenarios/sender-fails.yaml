version: 1
title: The TO fails
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, packet-size: 100, timers: {CCT: 300ms, NFT: 3, NDT: 150ms}}
  L1: {role: LO}
  R1: {near: L1}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, bytes: 400}
faults:
  - {do: crash, node: S, at: 415ms}
expect:
  - {kind: primitive, name: T-TERMINATE.indication, why: group-top-failed, count: 2}
  - {kind: primitive, name: T-DATA.indication, bytes: 200, count: 2}
