version: 1
title: Without the third message
nodes:
  A: {}
  B: {without: [three-way-handshake]}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 400ms, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
