version: 1
title: The sender asks for an AK
network: {service: cons}
nodes:
  A: {class: 3, options: [request-ack]}
  B: {credit: 3, timers: {AL: 400ms}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 600}
expect:
  - {kind: send, node: B, pdu: AK, why: ack-requested, count: 2}
  - {kind: timer, name: AL, action: expire, count: 0}
