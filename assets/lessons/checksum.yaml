version: 1
title: When a bit flips
about: One flipped bit turns “pay 100” into “pay 900”. Class 4 adds a checksum to every TPDU, which turns damage into something that it can already mend.
nodes:
  A: {credit: 4, timers: {T1: 200ms, N: 4}}
  B: {credit: 4}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, text: pay 100}
  - {at: 1500ms, node: A, do: disconnect}
faults:
  - {do: corrupt, pdu: DT, from: A, nth: 1, bit: 109}
notes:
  - kind: send
    pdu: DT
    say: A chooses two octets of the header so that two sums over the whole TPDU come to zero. They are the checksum.
  - kind: receive
    why: wrong-checksum
    say: The sums do not come to zero. The damage could be anywhere, even in the number or the reference, so the receiver believes none of it and says nothing.
  - kind: send
    why: retransmit
    ask: The damaged TPDU has been thrown away. What does A send next?
    say: To A this is simply a loss, and T1 mends it like any other.
  - kind: primitive
    node: B
    name: T-DATA.indication
    say: B's user gets the right amount, a little later.
challenge:
  task: Make A, too, throw a damaged TPDU away.
  hint: Acknowledgements have checksums as well.
  goals:
    - {kind: receive, node: A, why: wrong-checksum, say: A finds a wrong checksum}
  solution:
    faults: [{do: corrupt, pdu: AK, from: B, bit: 40}]
