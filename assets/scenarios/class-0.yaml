version: 1
title: Class 0 adds almost nothing to its network
network: {service: cons}
nodes:
  A: {class: 0, tsap: client}
  B: {tsap: server}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 200}
  - {at: 450ms, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 200, count: 1}
  - {kind: primitive, node: B, name: T-DISCONNECT.indication, why: implicitly-released, count: 1}
  - {kind: send, count: 4}
