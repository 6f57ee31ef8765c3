Title: Потеря данных
Network: {Delay: 0,5s, Loss: 0 %}
Nodes: {A: {}, B: {}}
Script: [{Node: a, Do: CONNECT}, {node: A, do: send, text: привет}]
