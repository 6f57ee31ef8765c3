version: 1
title: One sender, many receivers
about: With multicast, one packet reaches a whole group. But if everyone answered, the sender would drown. So ECTP first arranges the receivers in a tree, and each answers only its parent.
protocol: ectp
network: {delay: 20ms}
nodes:
  S: {role: TO, timers: {CCT: 300ms}}
  L1: {role: LO}
  L2: {role: LO}
  R1: {near: L1}
  R2: {near: L1}
  R3: {near: L2}
script:
  - {at: 0s, node: S, do: create}
  - {at: 400ms, node: S, do: send, text: hello}
  - {at: 800ms, node: S, do: terminate}
notes:
  - kind: send
    pdu: CR
    say: The sender, the TO, calls everyone with a single CR. A multicast is drawn as a fan.
  - kind: send
    pdu: TJ
    say: This node has heard a possible parent's heartbeat, and asks to join it with a TJ.
  - kind: send
    node: S
    pdu: TC
    ask: S has a TJ, and room for a child. What does it send?
    say: The TC accepts the child. Watch the control tree, which grows from the top down.
  - kind: send
    why: group-aggregate
    ask: An LO has waited long enough for its children to confirm. What does it send?
    say: One CC speaks for its whole branch, and counts the receivers in it. So S hears from its children only, however large the group.
  - kind: send
    pdu: DT
    say: Data go straight to everyone. Only the answers follow the tree.
challenge:
  task: Make R3 ask twice before it has a parent.
  hint: Either its question or the answer can get lost.
  goals:
    - {kind: send, node: R3, pdu: TJ, nth: 2, say: R3 sends a second TJ}
    - {kind: primitive, node: R3, name: T-DATA.indication, say: R3's user gets the data}
  solution:
    faults: [{do: drop, pdu: TJ, from: R3}]
