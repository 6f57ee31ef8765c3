version: 1
title: The responder chooses a lower class
network: {service: cons}
nodes:
  A: {class: 4, alternatives: [0], tpdu-size: 1024, options: [expedited, selective-ack]}
  B: {classes: [0, 2], tpdu-size: 512}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, text: hello}
  - {at: 500ms, node: A, do: disconnect}
expect:
  - {kind: receive, node: A, why: other-class, count: 1}
  - {kind: send, pdu: DT, bytes: 10, count: 1}
