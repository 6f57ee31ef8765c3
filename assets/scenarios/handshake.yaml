version: 1
title: Three messages open a connection
nodes:
  A: {credit: 4}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: hello}
  - {at: 1500ms, node: A, do: disconnect}
expect:
  - {kind: state, name: OPEN, count: 2}
  - {kind: primitive, node: B, name: T-DATA.indication, bytes: 5, count: 1}
  - {kind: send, count: 7}
