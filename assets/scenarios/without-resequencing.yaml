version: 1
title: Without resequencing
nodes:
  A: {}
  B: {without: [resequencing]}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 0s, node: A, do: send, text: close the account}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 2}
