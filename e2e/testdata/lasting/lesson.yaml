version: 1
title: When a packet is lost
about: Nobody tells a sender that a packet was lost. All it can notice is that an answer does not come, and for that it needs a clock.
nodes:
  A: {credit: 4, tpdu-size: 128, timers: {T1: 150ms, N: 4}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: drop, pdu: DT, from: A, nth: 2}
notes:
  - kind: send
    pdu: DT
    say: A keeps a copy of each DT until it is acknowledged, and starts the timer T1. That is the orange bar beside its line.
  - kind: fault
    name: drop
    say: The network loses this TPDU. You can see the cross, but neither A nor B can.
  - kind: receive
    why: dt-early
    say: This DT has come before an earlier one. B holds it, but cannot acknowledge it, since an AK would vouch for the missing one too.
  - kind: send
    node: A
    pdu: DT
    why: retransmit
    ask: T1 is about to run out at A. What will A send?
    say: A repeats the oldest DT that has no acknowledgement. It sends each at most N times in all.
  - kind: send
    node: B
    pdu: AK
    number: 3
    ask: The gap is filled. What does B send?
    say: One AK covers everything that B now has, so the DT that it held need not travel twice.
challenge:
  task: Make B receive a DT that it already has, without letting the network double anything.
  hint: To a sender, a lost AK looks just like a lost DT.
  goals:
    - {kind: receive, node: B, why: dt-duplicate, say: B recognizes a repeated DT}
    - {kind: fault, name: duplicate, never: true, say: The network doubles nothing}
  solution:
    faults: [{do: drop, pdu: DT, nth: 2}, {do: drop, pdu: AK, from: B, nth: 2}]
