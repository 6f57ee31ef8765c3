version: 1
title: Several TPDUs in one NSDU
network: {service: cons}
nodes:
  A: {class: 3, concatenate: true}
  B: {concatenate: true}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 350ms, node: A, do: send, connection: 2, text: hello}
faults:
  - {at: 380ms, do: reset}
expect:
  - {kind: send, pdu: RJ, count: 4}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
