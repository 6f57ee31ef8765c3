version: 1
title: Why three messages?
about: A request and an answer look like enough to open a connection. But a network can keep a copy of a request, and deliver it when the caller has long gone.
nodes:
  A: {credit: 4}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: disconnect}
faults:
  - {do: duplicate, pdu: CR, from: A, nth: 1, by: 350ms}
notes:
  - kind: send
    pdu: CC
    say: B answers, but does not yet trust the call. Its state, AKWAIT, means that it waits for one more message.
  - kind: send
    why: third-message
    ask: A has the CC, and no data to send. What does it send?
    say: Any AK, DT or ED would do that names B's reference, the number that B has chosen for this connection. It shows that A is there now, and has seen this very CC.
  - kind: receive
    node: B
    pdu: CR
    why: called
    nth: 2
    say: A copy of the CR turns up after the connection has ended. Nothing in it says that it is old, so B takes it for a new call.
  - kind: send
    pdu: DR
    why: stray-cc
    ask: A gets a CC for a connection that it does not have. What does it send?
    say: A refuses it. B never had its third message, so it never opened the false connection. With only two messages, it would have.
challenge:
  task: Make A receive a CC that it already has, while the connection is open.
  hint: The network can double any TPDU.
  goals:
    - {kind: receive, node: A, why: duplicate-cc, say: A recognizes a repeated CC}
  solution:
    faults: [{do: duplicate, pdu: CC}]
