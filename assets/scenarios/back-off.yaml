version: 1
title: One repair answers two requests
protocol: ectp
network: {delay: 20ms, addresses: shared}
nodes:
  S: {role: TO, tree: 1, packet-size: 100, timers: {CCT: 100ms, NDT: 200ms}}
  R: {count: 3}
script:
  - {at: 0s, node: S, do: create}
  - {at: 100ms, node: S, do: send, bytes: 400}
faults:
  - {do: drop, pdu: DT, to: R1, nth: 1}
  - {do: drop, pdu: DT, to: R2, nth: 1}
  - {do: drop, pdu: DT, to: R3, nth: 4}
expect:
  - {kind: receive, why: group-ack-back-off, count: 1}
  - {kind: receive, node: R3, why: group-nd-gap, count: 1}
  - {kind: send, pdu: RD, count: 2}
