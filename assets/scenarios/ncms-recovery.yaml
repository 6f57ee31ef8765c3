version: 1
title: Both ends reopen a failed network connection
network: {service: cons}
nodes:
  A: {class: 3, ncms: {right: AA, preference: low, please-recover: true}}
  B: {ncms: {preference: high}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, text: hello}
faults:
  - {at: 330ms, do: break}
expect:
  - {kind: state, name: RECOVERY, count: 2}
  - {kind: primitive, node: B, name: N-CONNECT.indication, why: recovery-won, count: 1}
  - {kind: primitive, node: B, name: T-DATA.indication, count: 1}
