version: 1
title: A local owner repairs its own group
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, isn: 15, packet-size: 100, timers: {CCT: 300ms}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
  R2: {near: L1}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, bytes: 800}
  - {at: 1200ms, node: S, do: terminate}
faults:
  - {do: drop, pdu: DT, to: R1, nth: [1, 4]}
expect:
  - {kind: send, node: L1, pdu: RD, count: 2}
  - {kind: send, node: S, pdu: RD, count: 0}
  - {kind: primitive, name: T-DATA.indication, bytes: 800, count: 5}
