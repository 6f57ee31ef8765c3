version: 1
title: Expedited data pass a closed window
nodes:
  A: {credit: 4, options: [expedited]}
  B: {credit: 1}
script:
  - {at: 0s, node: A, do: connect, to: B}
  - {at: 180ms, node: B, do: stop-reading}
  - {at: 200ms, node: A, do: send, bytes: 200}
  - {at: 350ms, node: A, do: expedite, text: wake up}
  - {at: 500ms, node: B, do: resume-reading}
  - {at: 1500ms, node: A, do: disconnect}
expect:
  - {kind: primitive, node: B, name: T-EXPEDITED-DATA.indication, before: 500ms}
  - {kind: primitive, node: B, name: T-DATA.indication, after: 500ms}
