package x606_test

import (
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// moveDT3 has S send DT 3 of pausing at a time, which is then the end of the run.
func moveDT3(r *run, at time.Duration) {
	dt := *r.nth(3, sends("S", packet.DT))
	r.removeNth(3, sends("S", packet.DT))
	r.stopAt(at)
	r.repeat(&dt, at)
	r.crash("R")
}

// crash ends the trace with the crash of a node, whose user is then owed nothing.
func (r *run) crash(node string) {
	last := r.events[len(r.events)-1]
	r.events = append(r.events, trace.Event{Kind: trace.Fault, Name: scenario.Crash, Node: node, T: last.T, Cause: trace.None})
}

// firstDTAt has S send its first DT at a time, which is then the end of the run.
func firstDTAt(at time.Duration) func(r *run) {
	return func(r *run) {
		dt := *r.nth(1, sends("S", packet.DT))
		r.stopAt(999 * time.Millisecond)
		r.repeat(&dt, at)
		r.crash("R")
	}
}

// slow has 33 DTs, and a receiver that is so far away that S fills its window of 32.
var slow = group("", "R: {link: {delay: 190ms}}", "{node: S, do: send, bytes: 10, count: 33}, "+terminate, "")

var dataCases = []ruleCase{
	{
		&rule.WrongDT, repairing,
		changing(1, sends("S", packet.DT), func(p *packet.Packet) { p.Data[0]++ }),
		// Only the network changes it.
		func(r *run) {
			r.repeat(r.nth(1, arrivals("R2", packet.DT)), 2*time.Second)
			damaging(1, arrivals("R2", packet.DT).after(1900*time.Millisecond))(r)
		},
	},
	{&rule.DTBeforeCreation, pausing, firstDTAt(999 * time.Millisecond), firstDTAt(time.Second)},
	{
		&rule.DTInPause, pausing,
		func(r *run) { moveDT3(r, 1015*time.Millisecond) },
		func(r *run) { moveDT3(r, 1014*time.Millisecond) },
	},
	{
		&rule.BeyondWindow, slow,
		func(r *run) { r.remove(arrivals("S", packet.ACK).after(time.Second)) },
		// It needs no ACK for the first 32.
		func(r *run) {
			r.stopAt(r.nth(32, sends("S", packet.DT)).T)
			r.remove(arrivals("S", packet.ACK).after(time.Second))
			r.crash("R")
		},
	},
	{
		&rule.WrongND, pausing,
		changing(1, sends("S", packet.ND), func(p *packet.Packet) { p.F = false }),
		// The network loses the ND that announces the pause.
		removing(1, arrivals("R", packet.ND)),
	},
	{
		&rule.WrongND, pausing,
		changing(1, sends("S", packet.ND), func(p *packet.Packet) { p.Number++ }),
		removing(2, arrivals("R", packet.ND)),
	},
	{
		&rule.NDOverdue, joining,
		func(r *run) { r.timers.NDT -= time.Millisecond },
		func(r *run) { r.timers.NDT += time.Millisecond },
	},
	{&rule.NDTooSoon, pausing, ndAfterRD(399 * time.Millisecond), ndAfterRD(400 * time.Millisecond)},
	{
		&rule.EarlyCT, repairing,
		requestBeforeCT,
		func(r *run) {
			requestBeforeCT(r)
			change(r.nth(1, sends("S", packet.CT)), func(p *packet.Packet) { p.F = true })
		},
	},
}

// ndAfterRD has S send one more ND so long after its RD.
func ndAfterRD(wait time.Duration) func(r *run) {
	return func(r *run) {
		rd := r.nth(1, sends("S", packet.RD)).T
		r.repeat(r.nth(1, sends("S", packet.ND).after(rd)), rd+wait)
	}
}

// requestBeforeCT has S's user hand over data that are never sent.
func requestBeforeCT(r *run) { r.repeat(r.nth(1, primitives("S", vocab.TDataRequest)), 2*time.Second) }
