version: 1
title: The network confirms receipt
network: {service: cons}
nodes:
  A: {class: 1, options: [receipt-confirmation]}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 200}
expect:
  - {kind: send, pdu: AK, count: 0}
  - {kind: primitive, node: A, name: N-DATA-ACKNOWLEDGE.indication, count: 2}
