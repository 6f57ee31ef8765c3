nodes: {A: {class: 0}, B: {class: 1}, C: {class: 2}}
script: [{node: A, do: connect, to: B}, {node: B, do: connect, to: C}, {node: C, do: connect, to: A}, {node: A, do: send, to: B, bytes: 9}]
faults: [{at: 1s, do: break}]
