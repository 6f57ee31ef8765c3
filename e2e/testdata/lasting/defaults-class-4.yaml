nodes: {A: {}, B: {}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 200}, {at: 1s, node: A, do: disconnect}]
