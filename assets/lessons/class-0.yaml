version: 1
title: Trusting the network
about: If the network itself keeps order and loses nothing, most of class 4 is wasted work. Class 0 leaves it all out. It is the class that runs over TCP today.
network: {service: cons}
nodes:
  A: {class: 0}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 300ms, node: A, do: send, bytes: 200}
  - {at: 450ms, node: A, do: disconnect}
notes:
  - kind: primitive
    name: N-CONNECT.request
    say: This network has connections of its own. A has to open one, an NC, before it can send any TPDU.
  - kind: send
    pdu: CR
    ask: The network connection is about to open. What does A send on it first?
    say: The transport connection is a second one, inside the first. The CR proposes class 0.
  - kind: send
    pdu: DT
    ask: A has the CC, and its user hands over data. What is the next TPDU?
    say: There is no third message, and there will be no AK. These DTs have no checksum, and their numbers are not used.
  - kind: primitive
    node: A
    name: N-DISCONNECT.request
    say: Class 0 does not even send a DR to finish. It ends the network connection, and the transport connection ends with it.
challenge:
  task: Trust has a price. Let the connection open, then make it end before B's user has the data.
  hint: Go to a DT, and press Reset below the network.
  goals:
    - {kind: primitive, node: A, name: T-CONNECT.confirm, say: The connection opens}
    - {kind: primitive, node: B, name: T-DISCONNECT.indication, say: B's user is told that it has ended}
    - {kind: primitive, node: B, name: T-DATA.indication, never: true, say: B's user never gets the data}
  solution:
    faults: [{at: 301ms, do: reset}]
