version: 1
title: Expedited data take the network's fast lane
network: {service: cons}
nodes:
  A: {class: 1, options: [expedited, network-expedited]}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 280ms, node: B, do: stop-reading}
  - {at: 300ms, node: A, do: send, bytes: 200}
  - {at: 430ms, node: A, do: expedite, text: stop}
  - {at: 600ms, node: B, do: resume-reading}
expect:
  - {kind: primitive, node: B, name: T-EXPEDITED-DATA.indication, before: 600ms, count: 1}
  - {kind: receive, node: B, pdu: DT, after: 600ms, count: 1}
