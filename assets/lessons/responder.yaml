version: 1
title: "Be the entity: answer a call"
about: Now you are B's entity, and a real one calls you. Step on until its CR arrives. It will not wait for ever, but time passes only when you step or send.
play: B
nodes:
  A: {credit: 2, tpdu-size: 128}
  B: {manual: true}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 200ms, node: A, do: send, bytes: 200}
  - {at: 1s, node: A, do: disconnect}
notes:
  - kind: receive
    node: B
    pdu: CR
    say: A calls. Your answer needs the SRC-REF of this CR as its DST-REF, and a reference of your own. Grant some credit, or A can send nothing.
  - kind: receive
    node: B
    pdu: DT
    say: Data. An AK names the number of the DT that you expect next.
  - kind: receive
    node: B
    pdu: DR
    say: A wants to end the connection, and waits for you to confirm that.
challenge:
  task: Accept the call, acknowledge both DTs, and confirm the release.
  hint: Answer the CR with a CC, the second DT with AK 2, and the DR with a DC.
  goals:
    - {kind: primitive, node: A, name: T-CONNECT.confirm, say: A's user has its connection}
    - {kind: receive, node: A, pdu: AK, number: 2, why: ak-advances, say: A learns that both DTs have arrived}
    - {kind: receive, node: A, why: release-confirmed, say: A has its release confirmed}
  solution:
    moves:
      - {at: 51ms, node: B, do: inject, hex: "0dd20a01000140c60100c3023511"}
      - {at: 251ms, node: B, do: inject, hex: "08620a0102c302764c"}
      - {at: 1051ms, node: B, do: inject, hex: "09c00a010001c302095b"}
