version: 1
title: No connection at all
about: X.234 is the other extreme. Each message travels alone, in one TPDU, and neither end remembers anything. It is to class 4 what UDP is to TCP.
protocol: x234
nodes:
  A: {checksum: true}
  B: {}
script:
  - {at: 0s, node: A, do: send, to: B, text: pay 100}
  - {at: 100ms, node: A, do: send, to: B, text: pay 200}
  - {at: 200ms, node: A, do: send, to: B, text: pay 300}
faults:
  - {do: corrupt, pdu: UD, nth: 2, bit: 150}
notes:
  - kind: send
    pdu: UD
    say: The very first TPDU carries data. A UD has no number and no reference, since there is no connection to refer to.
  - kind: receive
    why: ud-wrong-checksum
    say: The checksum shows damage, so B throws the UD away. It tells neither A nor its own user.
  - kind: send
    pdu: UD
    nth: 3
    ask: A's user hands over a third message. What does A send?
    say: One more UD, with the third message only. A has kept no copies and runs no timer. Any repair is up to the users.
challenge:
  task: Make B's user get four messages, though A's user sent three.
  hint: Take the damage away in the list of faults, under More. And without numbers, B cannot tell a copy from a new message.
  goals:
    - {kind: primitive, node: B, name: T-UNITDATA.indication, nth: 4, say: B's user gets a fourth message}
  solution:
    faults: [{do: duplicate, pdu: UD}]
