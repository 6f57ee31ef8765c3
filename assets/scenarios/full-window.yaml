version: 1
title: The slowest receiver sets the pace
protocol: ectp
network: {delay: 10ms}
nodes:
  S: {role: TO, tree: 1, isn: 4294967280, packet-size: 100, timers: {CCT: 700ms}}
  R1: {}
  R2: {link: {delay: 200ms}}
script:
  - {at: 0s, node: S, do: create}
  - {at: 700ms, node: S, do: send, bytes: 3600}
expect:
  - {kind: window, node: S, why: group-window-full}
  - {kind: primitive, name: T-DATA.indication, bytes: 3600, count: 2}
