version: 1
title: An ACK and its bitmap
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, tree: 1, isn: 15, packet-size: 100, timers: {CCT: 100ms, AGT: 400ms}}
  R: {count: 6}
script:
  - {at: 0s, node: S, do: create}
  - {at: 200ms, node: S, do: send, bytes: 800}
faults:
  - {do: drop, pdu: DT, to: R6, nth: [1, 4]}
expect:
  - {kind: send, node: R6, why: group-ack-turn, count: 1}
  - {kind: send, pdu: RD, count: 2}
