version: 1
title: Without back-off
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, tree: 1, without: [back-off], timers: {CCT: 100ms}}
  R: {count: 4}
script:
  - {at: 0s, node: S, do: create}
  - {at: 100ms, node: S, do: send, bytes: 4000}
faults:
  - {do: drop, pdu: DT, nth: 1}
expect:
  - {kind: send, pdu: RD, count: 4}
