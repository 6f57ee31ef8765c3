seed: 8073
network: {jitter: 40ms, loss: 15%, duplicate: 15%, corrupt: 15%, rate: 64kbit/s}
nodes: {A: {}, B: {}}
script: [{node: A, do: connect}, {node: A, do: send, bytes: 20, count: 6}]
faults: [{do: delay, pdu: DT}, {do: duplicate, pdu: CC}, {do: corrupt, pdu: AK}]
