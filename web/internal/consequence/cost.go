package consequence

import (
	"bytes"
	"time"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// An inbox is one user's deliveries on one connection. Expedited data may overtake, so they have an inbox of their own.
type inbox struct {
	node       string
	connection int32
	expedited  bool
}

// An account is what the users of one run have got, and what was sent for it.
type account struct {
	deliveries map[inbox][]*trace.Event
	octets     int
	// sent counts the PDUs, less keep-alive traffic. broken counts the connections that ended though no user had asked.
	sent, broken int
	// connections is how many the run has.
	connections int32
}

func accountOf(t *trace.Trace) account {
	a := account{deliveries: map[inbox][]*trace.Event{}}
	ended := map[int32]bool{}
	for i := range t.Events {
		e := &t.Events[i]
		a.connections = max(a.connections, e.Connection)
		switch primitive := e.AsPrimitive().Name(); {
		case e.Kind == trace.Send && !e.KeepAlive:
			a.sent++
		case classify.Delivery(e), primitive == vocab.TExpeditedIndication:
			at := inbox{e.Node, e.Connection, primitive == vocab.TExpeditedIndication}
			a.deliveries[at] = append(a.deliveries[at], e)
			a.octets += len(e.Octets)
		case primitive == vocab.TDisconnectRequest:
			ended[e.Connection] = true
		case primitive == vocab.TDisconnectIndication && !ended[e.Connection]:
			ended[e.Connection] = true
			a.broken++
		}
	}
	return a
}

// cost says the worst that the fault has done: to the data, to the connection, to the time, or else to the traffic.
func cost(w words.Words, before, after *trace.Trace) string {
	without, with := accountOf(before), accountOf(after)
	altered, delays := compareDeliveries(without, with)
	ended := w.Text("change.ended")
	if with.connections > 1 {
		ended = w.Text("change.ended.some", "count", with.broken-without.broken)
	}
	switch {
	case with.octets < without.octets && with.broken > without.broken:
		return w.Text("change.cost.ended-short", "ended", ended, "count", without.octets-with.octets)
	case with.octets < without.octets:
		return w.Text("change.cost.short", "count", without.octets-with.octets)
	case with.octets > without.octets:
		return w.Text("change.cost.surplus", "count", with.octets-without.octets)
	case altered:
		return w.Text("change.cost.altered")
	case with.broken > without.broken:
		return w.Text("change.cost.ended", "ended", ended)
	case delays.longest > 0 && delays.longest == delays.shortest:
		return w.Text("change.cost.later", "time", w.Time(words.Round(delays.longest)))
	case delays.longest > 0:
		return w.Text("change.cost.some-later", "time", w.Time(words.Round(delays.longest)))
	case with.sent > without.sent:
		return w.Text("change.cost.traffic", "count", with.sent-without.sent)
	default:
		return w.Text("change.cost.none")
	}
}

// A spread is the least and the most by which deliveries have come later.
type spread struct{ shortest, longest time.Duration }

// compareDeliveries pairs each user's deliveries in order. It reports whether any pair differs in its data.
func compareDeliveries(without, with account) (altered bool, delays spread) {
	paired := false
	for at, then := range without.deliveries {
		now := with.deliveries[at]
		altered = altered || len(now) != len(then)
		for i := range min(len(then), len(now)) {
			altered = altered || !bytes.Equal(then[i].Octets, now[i].Octets)
			delay := now[i].T - then[i].T
			if !paired {
				delays = spread{delay, delay}
				paired = true
			}
			delays = spread{min(delays.shortest, delay), max(delays.longest, delay)}
		}
	}
	return altered, delays
}
