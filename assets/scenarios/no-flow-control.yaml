version: 1
title: Without credit, one reader stops them all
network: {service: cons}
nodes:
  A: {class: 2, options: [no-flow-control]}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: B, do: stop-reading, connection: 1}
  - {at: 300ms, node: A, do: send, connection: 1, text: slow}
  - {at: 400ms, node: A, do: send, connection: 2, text: urgent}
  - {at: 600ms, node: B, do: resume-reading, connection: 1}
expect:
  - {kind: send, pdu: AK, count: 0}
  - {kind: primitive, node: B, name: T-DATA.indication, after: 600ms, count: 2}
