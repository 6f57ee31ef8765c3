version: 1
title: Cutting data into numbered pieces
about: A's user sends 300 octets at once, but a TPDU on this connection holds at most 128. The entities cut the message up and put it together again, and the users never notice.
nodes:
  A: {credit: 4, tpdu-size: 128}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 1500ms, node: A, do: disconnect}
notes:
  - kind: send
    pdu: DT
    number: 0
    say: The user's whole message is a TSDU. Its first piece goes out as DT 0. The Octets tab shows the number in the header.
  - kind: send
    pdu: DT
    number: 1
    ask: No answer has come yet, and B has allowed four DTs. What does A send next?
    say: A need not wait for an answer to each piece. Several are on their way at once.
  - kind: send
    pdu: DT
    number: 2
    say: The last piece carries the mark EOT, which tells B that the TSDU ends here.
  - kind: send
    node: B
    pdu: AK
    number: 1
    ask: B has DT 0. What does it send?
    say: An AK names the DT that is expected next. So AK 1 says that everything before DT 1 has arrived.
  - kind: primitive
    node: B
    name: T-DATA.indication
    say: Only when every piece is there does B's user get the TSDU, whole and in order.
challenge:
  task: Make B receive DT 2 before DT 1.
  hint: Click the arrow of DT 1, and delay it.
  goals:
    - {kind: receive, node: B, pdu: DT, number: 2, say: B receives DT 2}
    - {kind: receive, node: B, pdu: DT, number: 1, say: B receives DT 1}
    - {kind: primitive, node: B, name: T-DATA.indication, say: B's user gets the data}
  solution:
    faults: [{do: delay, pdu: DT, nth: 2, by: 60ms}]
