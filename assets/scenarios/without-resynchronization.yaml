version: 1
title: Without resynchronization
nodes:
  A: {class: 3, without: [resynchronization]}
  B: {}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
