package x224sim

import (
	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/trace"
)

// faultDisconnect names the fault that loses whatever reaches an endpoint that has released its network connection.
const faultDisconnect = "disconnect"

// ApplyFault carries out the scenario's i-th fault, which is a crash, a partition, a reset or a break.
func (s *simulation) ApplyFault(i int) {
	f := &s.engine.Scenario.Faults[i]
	switch f.Do {
	case scenario.Crash:
		s.node(f.Node).crash(f)
	case scenario.Partition:
		s.engine.RecordTimedFault(f)
		s.cons.failMatching(f)
	default:
		failed := s.cons.failMatching(f)
		if failed == 0 {
			s.engine.ReportOnFault(finding.NoNetworkConnection, i)
		}
	}
}

// crash stops the node for good. Only a connection-mode network notices, and tells the node's peers.
func (n *node) crash(f *scenario.Fault) {
	if n.crashed {
		return
	}
	n.crashed = true
	seq := n.engine.RecordTimedFault(f)
	n.stopAllTimers(seq)
	n.sim.cons.disconnectCrashed(n, seq)
}

// recordLoss records that an NSDU is lost to a crash, or to the reset or end of its network connection.
func (s *simulation) recordLoss(u *nsdu, fault string) { s.recordHit(u, &network.Hit{Name: fault}) }

// recordHit records a fault on each TPDU that it touches. A flipped bit touches one, and any other fault all of them.
func (s *simulation) recordHit(u *nsdu, hit *network.Hit) {
	e := trace.Event{
		Kind:     trace.Fault,
		Name:     hit.Name,
		Node:     u.from.Name,
		Peer:     u.to.Name,
		NC:       u.networkConnection(),
		Duration: hit.By,
		Why:      reasonForHit(hit).Key,
	}
	if hit.Bit != 0 {
		// The network has damaged a copy of the octets.
		s.engine.Charge(int64(len(u.octets)), int64(len(u.tpdus)))
	}
	for _, sent := range u.tpdus {
		if s.engine.Stopped {
			return
		}
		if hit.Bit != 0 {
			if hit.Bit <= 8*sent.start || hit.Bit > 8*sent.end {
				continue
			}
			e.Number = int32(hit.Bit - 8*sent.start)
		}
		e.Cause = sent.seq
		e.Connection = sent.connection
		s.engine.Record(&e)
	}
	if engine.IsTargeted(hit) {
		s.engine.NoteActivity()
		u.keepAlive = false
	}
}

// reasonForHit adds the losses that only a connection-mode network has to those that the engine knows.
func reasonForHit(hit *network.Hit) reason.Reason {
	switch hit.Name {
	case scenario.Reset, scenario.Break, faultDisconnect:
		return reason.Signalled
	default:
		return engine.ReasonForHit(hit)
	}
}
