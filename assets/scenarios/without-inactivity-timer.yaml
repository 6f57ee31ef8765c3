version: 1
title: Without the inactivity timer
nodes:
  A: {timers: {N: 2}}
  B: {without: [inactivity-timer]}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 600ms, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
