package sim

import (
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// The user of ECTP follows the script. The TO's holds its data until there is a connection, and ends that only after the last of them.

func (m *member) perform(a *scenario.Action) {
	g := m.group
	request := func(name string) *trace.Event {
		return &trace.Event{Kind: trace.Primitive, Name: name, Cause: trace.None, Abnormal: a.Do == scenario.Abort}
	}
	switch {
	case m.crashed:
	case a.Do == scenario.Create:
		g.subscribe()
		m.serve(m.handle(request(trace.CreateRequest), m.entity.Create(g.now)))
	case a.Do == scenario.Pause:
		m.handle(request(trace.PauseRequest), m.entity.SetPaused(g.now, true))
	case a.Do == scenario.Resume:
		m.serve(m.handle(request(trace.ResumeRequest), m.entity.SetPaused(g.now, false)))
	case a.Do == scenario.Join:
		m.away, m.out = false, false
		m.handle(request(trace.JoinRequest), m.entity.Join(g.now))
	case a.Do == scenario.Leave:
		m.away = true
		m.handle(request(trace.LeaveRequest), m.entity.Leave(g.now))
	case a.Do == scenario.Send, a.Do == scenario.Terminate && len(m.held) > 0 && m.entity.Accepts():
		m.held = append(m.held, heldData{a, a.Count})
		m.serve(trace.None)
	default:
		seq := m.handle(request(trace.TerminateRequest), m.entity.Terminate(g.now, a.Do == scenario.Abort))
		if len(m.held) > 0 {
			m.held = nil
			g.find(trace.Event{Name: "never-sent", Severity: trace.Note, Node: m.Name, Cause: seq})
		}
	}
}

// serve issues as many of the held requests as the entity is ready for.
func (m *member) serve(cause int) {
	g := m.group
	for len(m.held) > 0 && m.entity.Accepts() && !g.stopped {
		h, e := &m.held[0], trace.Event{Kind: trace.Primitive, Name: trace.TerminateRequest, Cause: cause}
		if h.Do == scenario.Send && m.entity.Backlog() >= maxBacklog {
			return
		}
		if g.keepAlive, g.news = false, g.now; h.Do == scenario.Send {
			e.Name, e.Octets = trace.DataRequest, generate(h.Action, &m.tsdus, m.index)
			m.handle(&e, m.entity.Send(g.now, e.Octets))
		} else {
			m.handle(&e, m.entity.Terminate(g.now, false))
		}
		if h.left--; h.left <= 0 {
			m.held = m.held[1:]
		}
	}
}
