version: 1
title: A silent child is ejected
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, tree: 1, timers: {CCT: 100ms, NFT: 3}}
  R: {count: 2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 100ms, node: S, do: send, bytes: 100, count: 2}
  - {at: 200ms, node: S, do: terminate}
faults:
  - {do: drop, pdu: ACK, from: R2, nth: all}
expect:
  - {kind: primitive, node: R2, name: T-LEAVE.indication, count: 1}
  - {kind: send, pdu: CT, after: 600ms, count: 1}
