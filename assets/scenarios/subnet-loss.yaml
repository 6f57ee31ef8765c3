version: 1
title: One loss hits a whole subnet
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, packet-size: 100, timers: {CCT: 400ms}}
  L1: {role: LO, link: {delay: 40ms}}
  L2: {role: LO}
  R1: {near: L1, link: {delay: 10ms}}
  R2: {near: L1, link: {delay: 30ms}}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 500ms, node: S, do: send, bytes: 500}
faults:
  - {do: drop, pdu: DT, link: L1, nth: 1}
expect:
  - {kind: fault, count: 3}
  - {kind: send, pdu: RD, count: 2}
  - {kind: receive, node: L1, why: group-ack-lacking}
  - {kind: primitive, name: T-DATA.indication, count: 5}
