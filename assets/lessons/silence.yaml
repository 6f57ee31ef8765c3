version: 1
title: Is anyone still there?
about: A peer that has crashed and a peer with nothing to say sound the same. So class 4 never stays quite silent, and takes a long silence for the end.
nodes:
  A: {credit: 4, timers: {T1: 150ms, N: 2, W: 1s, I: 2500ms}}
  B: {credit: 4, timers: {W: 1s}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: hello}
faults:
  - {at: 1500ms, do: crash, node: B}
notes:
  - kind: send
    node: A
    why: window-timer
    ask: Neither user has anything to send, and a second goes by. What does A send?
    say: Whenever the timer W runs out, an entity repeats its last AK. It says nothing new, except that its sender is alive.
  - kind: fault
    name: crash
    say: A node crashes. No TPDU announces that.
  - kind: send
    node: A
    pdu: DR
    why: inactive
    ask: A has heard nothing for a long time, and its timer I is about to run out. What does it send?
    say: The entity tells its user that the connection is gone. It sends a DR in case the peer can still hear it.
challenge:
  task: There is a quicker way to learn of a crash. Make A give up because a TPDU has had no answer after N tries.
  hint: Go to a step at which a TPDU of A's is on its way, and press Crash on the card of B.
  goals:
    - {kind: timer, node: A, why: give-up, say: A gives up after its last try}
  solution:
    faults: [{at: 201ms, do: crash, node: B}]
