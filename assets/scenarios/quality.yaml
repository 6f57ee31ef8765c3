version: 1
title: Quality of service, and data in CR, CC and DR
network: {service: cons}
nodes:
  A:
    class: 2
    quality: {throughput: 8000, least-throughput: 1200, delay: 40ms, most-delay: 200ms, error-rate: 9, worst-error-rate: 6, priority: 1}
  B:
    quality: {throughput: 2400, delay: 60ms, error-rate: 7, priority: 3}
    reply: welcome
script:
  - {at: 0s, node: A, do: connect, to: B, text: hello}
  - {at: 350ms, node: A, do: disconnect, text: goodbye}
expect:
  - {kind: primitive, node: B, name: T-CONNECT.indication, bytes: 5}
  - {kind: primitive, node: A, name: T-CONNECT.confirm, bytes: 7}
  - {kind: primitive, node: B, name: T-DISCONNECT.indication, bytes: 7}
