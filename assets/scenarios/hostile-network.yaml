version: 1
title: Everything at once
seed: 3
network: {delay: 40ms, jitter: 40ms, loss: 15%, duplicate: 10%, corrupt: 10%}
nodes:
  A: {credit: 3, tpdu-size: 128}
  B: {credit: 3}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 0s, node: A, do: send, bytes: 600}
  - {at: 0s, node: B, do: send, bytes: 200}
  - {at: 1800ms, node: A, do: disconnect}
expect:
  - {kind: fault, name: drop}
  - {kind: fault, name: duplicate}
  - {kind: fault, name: corrupt}
  - {kind: primitive, name: T-DATA.indication, count: 2}
