version: 1
title: Not faster than the reader
about: A receiver has only so much room. It tells the sender how many DTs it may send, and that number is the credit. Watch the numbered cells on the two cards while B's user stops reading.
nodes:
  A: {credit: 4, tpdu-size: 128}
  B: {credit: 2, timers: {T1: 150ms}}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 180ms, node: B, do: stop-reading}
  - {at: 200ms, node: A, do: send, bytes: 300}
  - {at: 600ms, node: B, do: resume-reading}
  - {at: 1500ms, node: A, do: disconnect}
notes:
  - kind: send
    pdu: CC
    say: B grants a credit of 2 in the field CDT. The numbers that A may use, 0 and 1, are its window.
  - kind: window
    why: blocked-credit
    say: A has a third DT ready, but its number lies outside the window. It has to wait.
  - kind: receive
    why: ak-closes
    say: This AK acknowledges both DTs but grants no credit, since nobody has read them. The window is closed.
  - kind: send
    why: give-credit
    ask: B's user is about to read again, which makes room. What does B send?
    say: The AK has the same number as before, since nothing new has arrived. Only its credit is new.
  - kind: send
    pdu: DT
    number: 2
    say: The window has moved on, and the waiting DT can go.
challenge:
  task: If the AK that opens the window were lost, each end might wait for the other for ever. Make that loss happen, and see who breaks the silence.
  hint: Find the AK that B sends when its user reads again.
  goals:
    - {kind: send, node: B, why: retransmit-ak, say: B repeats the AK that opens the window}
    - {kind: primitive, node: B, name: T-DATA.indication, say: B's user gets the data}
  solution:
    faults: [{do: drop, pdu: AK, from: B, nth: 3}]
