version: 1
title: "Be the entity: make a call"
about: You are A's entity, and B is a real one. Choose each TPDU, fill in its fields and send it. If a move breaks a rule, the checker says which.
play: A
nodes:
  A: {manual: true}
  B: {credit: 2}
script: []
notes:
  - kind: receive
    node: A
    pdu: CC
    say: B has accepted. The SRC-REF of its CC is its name for this connection, and belongs in the DST-REF of all that you send from now on.
  - kind: receive
    node: B
    why: established
    say: That was the third message, so the connection is open at both ends. DTs are numbered from 0.
  - kind: primitive
    node: B
    name: T-DATA.indication
    say: B's user has your data. What is left is to ask for the release.
challenge:
  task: Open a class 4 connection, deliver a TSDU to B's user, and release the connection.
  hint: Send a CR with a SRC-REF of your choice. Then a DT with EOT, and a DR, each with B's reference as DST-REF.
  goals:
    - {kind: receive, node: A, pdu: CC, say: B confirms the connection}
    - {kind: primitive, node: B, name: T-DATA.indication, say: B's user gets the data}
    - {kind: receive, node: B, pdu: DR, why: released, say: B confirms the release}
  solution:
    moves:
      - {at: 0s, node: A, do: inject, hex: "0ae20000000140c3024cbf"}
      - {at: 101ms, node: A, do: inject, hex: "08f00b0180c302e7b668656c6c6f"}
      - {at: 202ms, node: A, do: inject, hex: "0a800b01000180c30261c0"}
