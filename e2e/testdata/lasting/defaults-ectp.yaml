protocol: ectp
nodes: {S: {role: TO}, L: {role: LO}, R: {near: L}}
script: [{node: S, do: create}, {node: S, do: send, bytes: 600}, {node: S, do: terminate}]
faults: [{do: drop, pdu: DT, to: R}]
