version: 1
title: Everything at once
seed: 65
network: {delay: 40ms, jitter: 40ms, loss: 15%, duplicate: 10%, corrupt: 10%}
nodes:
  A: {credit: 2, tpdu-size: 128}
  B: {credit: 2}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 300}
  - {at: 900ms, node: B, do: send, bytes: 100}
  - {at: 1500ms, node: A, do: disconnect}
expect:
  - {kind: fault, name: drop}
  - {kind: fault, name: duplicate}
  - {kind: fault, name: corrupt}
  - {kind: primitive, name: T-DATA.indication, count: 2}
