version: 1
title: Without the window timer
nodes:
  A: {timers: {I: 2s}}
  B: {credit: 0, without: [window-timer], timers: {N: 2}}
script:
  - {at: 0s, node: A, do: connect}
  - {at: 0s, node: A, do: send, text: pay 100}
  - {at: 1s, node: B, do: grant, credit: 4}
  - {at: 3s, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
