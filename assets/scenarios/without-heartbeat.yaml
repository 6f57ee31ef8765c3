version: 1
title: Without heartbeats
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, without: [heartbeat], timers: {CCT: 200ms, NFT: 3}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
script:
  - {at: 0s, node: S, do: create}
  - {at: 300ms, node: S, do: send, text: pay 100}
faults:
  - {do: crash, node: L1, at: 250ms}
expect:
  - {kind: primitive, node: R1, name: T-DATA.indication, count: 1}
