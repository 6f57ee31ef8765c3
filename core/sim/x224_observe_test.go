package sim

import (
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// An observation is what the users of an X.224 run saw.
type observation struct {
	events     []trace.Event
	primitives map[primitiveAt]int
	// failures counts the resets and breaks.
	failures int
	// open holds the ends of connections whose user has not been told that they are over, and has not ended them.
	open map[connectionEnd]bool
}

type primitiveAt struct {
	node      string
	primitive vocab.Primitive
}

type connectionEnd struct {
	node       string
	connection int32
	ref        uint16
}

func (o *observation) count(node string, p vocab.Primitive) int {
	return o.primitives[primitiveAt{node, p}]
}

func nothingExcused(vocab.Finding) bool { return false }

// observeUsers runs a scenario, and fails on any warning or error that is not excused.
func observeUsers(t *testing.T, s *scenario.Scenario, excused func(vocab.Finding) bool) *observation {
	t.Helper()
	o := &observation{primitives: map[primitiveAt]int{}, open: map[connectionEnd]bool{}}
	for e := range Run(s, Options{MaxEvents: 200_000}) {
		o.events = append(o.events, *e)
		switch {
		case e.Kind == trace.Finding && e.Severity != trace.Note && !excused(e.AsFinding().Name()):
			t.Fatalf("%s at %v in:\n%s", e.AsFinding().Name(), e.T, s.Encode())
		case e.Kind == trace.Primitive:
			o.addPrimitive(e)
		case isFailure(e):
			o.failures++
		}
	}
	return o
}

// isFailure reports whether an event is the reset or the break of a network connection.
func isFailure(e *trace.Event) bool {
	name := e.AsFault().Name()
	return e.Node == "" && (name == scenario.Reset || name == scenario.Break)
}

func (o *observation) addPrimitive(e *trace.Event) {
	name := e.AsPrimitive().Name()
	o.primitives[primitiveAt{e.Node, name}]++
	end := connectionEnd{e.Node, e.Connection, e.Ref}
	switch name {
	case vocab.TConnectRequest, vocab.TConnectIndication:
		o.open[end] = true
	case vocab.TDisconnectRequest, vocab.TDisconnectIndication:
		delete(o.open, end)
	}
}
