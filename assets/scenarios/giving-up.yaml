version: 1
title: A repair that never arrives
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, tree: 1, timers: {CCT: 100ms, MRN: 2}}
  R: {count: 2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 100ms, node: S, do: send, bytes: 100, count: 3}
faults:
  - {do: drop, pdu: DT, to: R2, nth: 2}
  - {do: drop, pdu: RD, to: R2, nth: all}
expect:
  - {kind: send, pdu: RD, count: 2}
  - {kind: primitive, node: R2, name: T-REPORT.indication, count: 1}
  - {kind: primitive, node: R2, name: T-DATA.indication, count: 2}
