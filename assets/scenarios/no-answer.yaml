version: 1
title: A CR that is never answered
network: {service: cons}
nodes:
  A: {class: 2, timers: {TS1: 3s}}
  B: {manual: true}
script:
  - {at: 0s, node: A, do: connect, to: B}
expect:
  - {kind: timer, node: A, name: TS1, action: expire, count: 1}
  - {kind: send, pdu: CR, count: 1}
  - {kind: primitive, node: A, name: T-DISCONNECT.indication, count: 1}
