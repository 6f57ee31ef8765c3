version: 1
title: Repair close to home
about: In a large group somebody misses almost every packet. If the sender had to mend each loss, it would do little else. In ECTP the nearest parent does it.
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, packet-size: 100, timers: {CCT: 300ms}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
  R2: {near: L1}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, bytes: 300}
  - {at: 1200ms, node: S, do: terminate}
faults:
  - {do: drop, pdu: DT, to: R1, nth: 2}
notes:
  - kind: primitive
    name: T-CREATE.confirm
    say: The tree stands. Each LO will keep a copy of every DT until all its children have it.
  - kind: fault
    name: drop
    say: The network loses this packet on one branch. Follow the numbered cells of each node in the tree.
  - kind: receive
    why: group-gap
    say: This receiver sees a gap in the numbers. Its next ACK will name the first packet that it lacks, with a bitmap of those after it.
  - kind: send
    node: L1
    pdu: RD
    ask: L1 has an ACK that shows a gap. What does it send?
    say: An RD carries the data of the missing DT. L1 sends it from its own copy to its own children, and S has nothing to do.
challenge:
  task: Make the sender itself repair a packet.
  hint: S looks after its own children. Click the branch of a DT that leads to one of them, and lose it there.
  goals:
    - {kind: send, node: S, pdu: RD, say: S sends an RD}
  solution:
    faults: [{do: drop, pdu: DT, to: L2, nth: 2}]
