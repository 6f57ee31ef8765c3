version: 1
title: A network that owns up
about: Some networks do lose data, but always say so. Classes 1 and 3 use that. They need no timer to find a loss, only a way to agree where to go on.
network: {service: cons}
nodes:
  A: {class: 3, credit: 2}
  B: {credit: 2}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 450}
faults:
  - {at: 420ms, do: reset}
notes:
  - kind: send
    pdu: DT
    say: Class 3 numbers its DTs and keeps a copy of each, but starts no T1.
  - kind: fault
    name: reset
    say: The network resets the connection. What was on its way is lost, and both ends are told.
  - kind: send
    node: A
    pdu: RJ
    say: A sends an RJ, which names the DT that it expects next. It asks for everything from there on again.
  - kind: send
    node: B
    pdu: RJ
    ask: B has A's RJ. What does it answer?
    say: B's own RJ says where A has to go on. This exchange is called resynchronization.
  - kind: send
    why: resend-dt
    ask: A has B's RJ. What does it send?
    say: A sends its copies again, from the number in the RJ. Neither user has noticed anything.
challenge:
  task: Do worse than a reset. Make A need a second network connection, and still get the data across.
  hint: Go to a DT, and press Break below the network.
  goals:
    - {kind: primitive, node: A, name: N-CONNECT.request, nth: 2, say: A asks for a second network connection}
    - {kind: primitive, node: B, name: T-DATA.indication, say: B's user gets the data}
  solution:
    faults: [{at: 301ms, do: break}]
