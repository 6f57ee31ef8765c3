version: 1
title: What is a connection?
about: A network moves packets, and may lose, double or reorder them. A transport protocol builds something dependable on top. Here two computers, A and B, agree to talk, pass one word, and part. Time runs down the picture.
nodes:
  A: {credit: 4}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: hello}
  - {at: 1500ms, node: A, do: disconnect}
notes:
  - kind: send
    pdu: CR
    say: A program on A, the user, asks for a connection. The protocol's part of A, the entity, turns that wish into a message. Each such message is a TPDU, drawn as an arrow. This one is a CR, a connection request.
  - kind: receive
    pdu: CR
    say: The arrow slopes because crossing the network takes time. Only now does B know that anyone is calling. Its entity asks its own user whether to accept.
  - kind: send
    pdu: CC
    ask: B's user accepts the call. What does B send?
    say: A CC, a connection confirm. A connection is no wire. It is only what the two ends remember about each other, and the coloured strips show that memory.
  - kind: send
    why: third-message
    say: A confirms the confirmation with an AK, an acknowledgement. Once it arrives, each end knows that the other has heard it.
  - kind: send
    pdu: DT
    ask: The connection is open, and A's user hands over the word “hello”. What carries it?
    say: A DT carries data. It has a number, so that B can say exactly what has arrived.
  - kind: send
    pdu: DR
    say: A's user is done, so A sends a DR, a disconnect request. B answers with a DC, and both can forget the connection.
challenge:
  task: Now play the network. Make A send its CR twice, and still get “hello” across.
  hint: Click the CR's arrow, then choose Lose.
  goals:
    - {kind: send, pdu: CR, nth: 2, say: A sends a second CR}
    - {kind: primitive, node: B, name: T-DATA.indication, say: B's user gets the data}
  solution:
    faults: [{do: drop, pdu: CR}]
