version: 1
title: Without frozen references
nodes:
  A: {without: [frozen-references]}
  B: {without: [frozen-references]}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 300ms, node: A, do: disconnect}
  - {at: 600ms, node: A, do: connect}
  - {at: 1500ms, node: A, do: send, text: pay 5}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 2}
