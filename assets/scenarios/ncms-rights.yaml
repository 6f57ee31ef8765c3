version: 1
title: The called side gets the right to assign
network: {service: cons}
nodes:
  A: {ncms: {right: RA}}
  B: {class: 2, ncms: {}}
script:
  - {at: 0s, node: A, do: open, to: B}
  - {at: 180ms, node: B, do: connect, to: A}
  - {at: 350ms, node: B, do: send, text: hello}
expect:
  - {kind: send, node: B, pdu: NCMC, count: 1}
  - {kind: primitive, name: N-CONNECT.request, count: 1}
  - {kind: primitive, node: A, name: T-DATA.indication, count: 1}
