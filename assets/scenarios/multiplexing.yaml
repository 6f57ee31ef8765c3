version: 1
title: Two connections share a network connection
network: {service: cons}
nodes:
  A: {class: 2, credit: 1}
  B: {credit: 1}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 250ms, node: B, do: stop-reading, connection: 1}
  - {at: 300ms, node: A, do: send, connection: 1, bytes: 200}
  - {at: 430ms, node: A, do: send, connection: 2, text: urgent}
  - {at: 600ms, node: B, do: resume-reading, connection: 1}
expect:
  - {kind: primitive, name: N-CONNECT.request, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, before: 600ms, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 2}
