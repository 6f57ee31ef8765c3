seed: 3
network: {service: cons, type: C}
nodes: {A: {}, B: {}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 20, count: 8}]
