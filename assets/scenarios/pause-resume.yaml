version: 1
title: Pause, resume and terminate
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, tree: 1, packet-size: 100, timers: {CCT: 100ms}}
  R: {count: 2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 200ms, node: S, do: send, bytes: 400}
  - {at: 215ms, node: S, do: pause}
  - {at: 800ms, node: S, do: resume}
  - {at: 810ms, node: S, do: terminate}
expect:
  - {kind: send, pdu: DT, before: 800ms, count: 2}
  - {kind: primitive, name: T-PAUSE.indication, count: 2}
  - {kind: send, pdu: CT, after: 900ms, count: 1}
  - {kind: primitive, name: T-DATA.indication, bytes: 400, count: 2}
