version: 1
title: Without subsequence numbers
nodes:
  A: {without: [subsequence]}
  B: {}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 160ms, node: B, do: grant, credit: 0}
  - {at: 1500ms, node: B, do: grant, credit: 8}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
