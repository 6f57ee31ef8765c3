version: 1
title: A thousand receivers
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, timers: {CCT: 300ms, AGT: 400ms}}
  L: {role: LO, count: 25, leaves: 39}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, bytes: 8000}
  - {at: 1s, node: S, do: terminate}
faults:
  - {do: drop, pdu: DT, link: L7, nth: 2}
expect:
  - {kind: receive, why: group-repaired, count: 40}
  - {kind: primitive, name: T-DATA.indication, bytes: 8000, count: 1000}
