package terminal

import (
	"fmt"
	"io"
	"iter"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/words"
)

// nodeTotals are those of one node, or with together set those of all the nodes that have one role.
type nodeTotals struct {
	name                   string
	sent                   tally
	repeats, tsdus, octets int
	together               bool
}

type totals struct {
	// rows are in the scenario's order, and nodes gives the row that each node counts in.
	rows          []*nodeTotals
	nodes         map[string]*nodeTotals
	faults        tally
	findings      []string
	unlisted      int
	events, unmet int
	end           time.Duration
	// A run that was cut is not held to its expectations.
	cut bool
}

const (
	maxFindings = 50
	maxListed   = 20
)

// newTotals gives each node a row. In a large group of ECTP, the nodes of each role share one.
func newTotals(w *words.Words, s *scenario.Scenario) *totals {
	t := &totals{nodes: map[string]*nodeTotals{}}
	byRole := s.Protocol == scenario.ECTP && len(s.Nodes) > maxListed
	inRole := map[string]int{}
	for i := range s.Nodes {
		inRole[s.Nodes[i].Member.Role]++
	}
	rows := map[string]*nodeTotals{}
	for i := range s.Nodes {
		n := &s.Nodes[i]
		name := n.Name
		if count := inRole[n.Member.Role]; byRole && count > 1 {
			name = w.Text("summary.role", "count", count, "role", n.Member.Role)
		}
		if rows[name] == nil {
			rows[name] = &nodeTotals{name: name, together: name != n.Name}
			t.rows = append(t.rows, rows[name])
		}
		t.nodes[n.Name] = rows[name]
	}
	return t
}

func (t *totals) add(w *words.Words, e *trace.Event) {
	t.events = e.Seq + 1
	t.end = e.T
	switch e.Kind {
	case trace.Send:
		n := t.nodes[e.Node]
		n.sent.add(e.Name)
		if classify.Retransmission(e) {
			n.repeats++
		}
	case trace.Primitive:
		if classify.Delivery(e) || e.AsPrimitive().Name() == vocab.TExpeditedIndication {
			n := t.nodes[e.Node]
			n.tsdus++
			n.octets += len(e.Octets)
		}
	case trace.Fault:
		if !e.AsFault().Signalled() {
			t.faults.add(e.AsFault().Name())
		}
	case trace.Finding:
		t.addFinding(w, e)
	}
}

func (t *totals) addFinding(w *words.Words, e *trace.Event) {
	finding := e.AsFinding().Name()
	t.cut = t.cut || finding == vocab.FindingRunTooLong
	if finding.OfExpectation() {
		t.unmet++
	}
	if len(t.findings) < maxFindings {
		t.findings = append(t.findings, w.Finding(e))
	} else {
		t.unlisted++
	}
}

// lines says what the nodes have sent, and what their users have got.
func (n *nodeTotals) lines(w words.Words) []string {
	sent := w.Text("summary.sent", "node", n.name, "list", &n.sent)
	if len(n.sent.names) == 0 {
		sent = w.Text("summary.sent-nothing", "node", n.name)
	} else if n.repeats > 0 {
		sent += " " + w.Text("summary.again", "count", n.repeats)
	}
	if n.tsdus == 0 {
		return []string{sent}
	}
	key := "summary.delivered"
	if n.together {
		key = "summary.delivered-together"
	}
	return []string{sent, w.Text(key, "node", n.name, "count", n.tsdus, "size", w.Octets(n.octets))}
}

// Summary writes a run's totals, its findings and its outcome.
func Summary(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	w := words.Words{Catalogue: c}
	t := newTotals(&w, s)
	var spent cost.Tally
	compares := s.Lacking() != 0
	counted := outcome.NewTally(s)
	for e := range events {
		counted.Add(e)
		t.add(&w, e)
		if compares {
			spent.Add(e)
		}
	}
	result := counted.Outcome()

	lines := []string{title(w, s), w.Text("summary.ended", "time", w.Time(t.end), "count", t.events)}
	for _, n := range t.rows {
		lines = append(lines, n.lines(w)...)
	}
	if len(t.faults.names) > 0 {
		lines = append(lines, w.Text("summary.faults", "list", &t.faults))
	}
	lines = append(lines, t.findings...)
	if t.unlisted > 0 {
		lines = append(lines, w.Text("checker.more", "count", t.unlisted))
	}
	if compares {
		for _, row := range cost.Compare(w, s, spent, result, sim.Options{}) {
			lines = append(lines, fmt.Sprintf("%-16s %10s %10s", row[0], row[1], row[2]))
		}
	}
	if len(s.Expect) > 0 && !t.cut {
		lines = append(lines, w.Text("summary.expectations", "met", len(s.Expect)-t.unmet, "count", len(s.Expect)))
	}
	return writeLines(out, append(lines, outcomeLines(c, result)))
}

// Finding says one finding on a line.
func Finding(c *message.Catalogue, e *trace.Event) string {
	return words.Words{Catalogue: c}.Finding(e)
}
