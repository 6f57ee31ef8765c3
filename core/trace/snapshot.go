package trace

import "slices"

// A Snapshot is the state of a run between two events. It points at the events that last set each part.
type Snapshot struct {
	// Ends are the connection ends that are not CLOSED, oldest first.
	Ends []End
	// Timers are the Seqs that started the running timers.
	Timers []int
	// Crashed lists the nodes that have crashed.
	Crashed []string
}

// An End is one node's end of a connection.
type End struct {
	Node  string
	Ref   uint16
	State string
	// Windows holds, for each Side, the Seq of the last window event, or None.
	Windows [2]int
}

func (s *Snapshot) clone() Snapshot {
	return Snapshot{slices.Clone(s.Ends), slices.Clone(s.Timers), slices.Clone(s.Crashed)}
}

func (s *Snapshot) apply(events []Event, e *Event) {
	end := slices.IndexFunc(s.Ends, func(end End) bool { return end.Ref == e.Ref && end.Node == e.Node })
	switch {
	case e.Kind == State && end < 0:
		s.Ends = append(s.Ends, End{e.Node, e.Ref, e.Name, [2]int{None, None}})
	case e.Kind == State && e.Name == "CLOSED":
		s.Ends = slices.Delete(s.Ends, end, end+1)
	case e.Kind == State:
		s.Ends[end].State = e.Name
	case e.Kind == Window && end >= 0:
		s.Ends[end].Windows[e.Side] = e.Seq
	case e.Kind == Timer:
		s.Timers = slices.DeleteFunc(s.Timers, func(seq int) bool {
			started := &events[seq]
			return started.Name == e.Name && started.Ref == e.Ref && started.Node == e.Node
		})
		if e.Action == Start {
			s.Timers = append(s.Timers, e.Seq)
		}
	case e.IsCrash():
		s.Crashed = append(s.Crashed, e.Node)
	}
}

// IsCrash reports whether the event is the moment at which its node crashes.
func (e *Event) IsCrash() bool { return e.Kind == Fault && e.Name == "crash" && e.Cause == None }
