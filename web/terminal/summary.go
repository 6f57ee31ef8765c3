package terminal

import (
	"fmt"
	"io"
	"iter"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/cost"
	"example.com/tpdu-explorer/web/internal/words"
)

// A tally counts names, and keeps them in the order that they first came.
type tally struct {
	names  []string
	counts []int
}

func (t *tally) add(name string) {
	for i := range t.names {
		if t.names[i] == name {
			t.counts[i]++
			return
		}
	}
	t.names, t.counts = append(t.names, name), append(t.counts, 1)
}

func (t *tally) String() string {
	var items []string
	for i, name := range t.names {
		items = append(items, fmt.Sprint(t.counts[i], " ", name))
	}
	return strings.Join(items, ", ")
}

type nodeTotals struct {
	sent                   tally
	repeats, tsdus, octets int
	together               bool
}

type totals struct {
	nodes         map[string]*nodeTotals
	faults        tally
	findings      []string
	unlisted      int
	events, unmet int
	end           time.Duration
	// A run that was cut is not held to its expectations.
	broken, cut bool
}

const (
	maxFindings = 50
	maxListed   = 20
)

func (t *totals) add(w *words.Words, e *trace.Event) {
	t.events, t.end = e.Seq+1, e.T
	switch {
	case e.Kind == trace.Send:
		n := t.nodes[e.Node]
		if n.sent.add(e.Name); words.Repeats(e) || e.Name == "RD" {
			n.repeats++
		}
	case e.Kind == trace.Primitive && (e.Name == trace.DataIndication || e.Name == trace.ExpeditedIndication || e.Name == trace.UnitdataIndication):
		n := t.nodes[e.Node]
		n.tsdus, n.octets = n.tsdus+1, n.octets+len(e.Octets)
	case e.Kind == trace.Fault && e.Why != trace.Signalled:
		t.faults.add(e.Name)
	case e.Kind == trace.Finding:
		t.broken, t.cut = t.broken || e.Severity == trace.Error, t.cut || e.Name == "run-too-long"
		if strings.HasPrefix(e.Name, "expectation-") {
			t.unmet++
		}
		if len(t.findings) < maxFindings {
			t.findings = append(t.findings, w.Finding(e))
		} else {
			t.unlisted++
		}
	}
}

// Summary writes a run's totals, its findings and the verdict.
func Summary(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	w := words.Words{Catalogue: c}
	t, byName := totals{nodes: map[string]*nodeTotals{}}, map[string]*nodeTotals{}
	// In a large group, the nodes of each role are counted together.
	var names []string
	roles := map[string]int{}
	for _, n := range s.Nodes {
		roles[n.Member.Role]++
	}
	for _, n := range s.Nodes {
		name := n.Name
		if count := roles[n.Member.Role]; s.Protocol == scenario.ECTP && len(s.Nodes) > maxListed && count > 1 {
			name = w.Text("summary.role", "count", count, "role", n.Member.Role)
		}
		if byName[name] == nil {
			byName[name], names = &nodeTotals{together: name != n.Name}, append(names, name)
		}
		t.nodes[n.Name] = byName[name]
	}
	var spent cost.Tally
	compares := s.Lacking() != 0
	for e := range events {
		if t.add(&w, e); compares {
			spent.Add(e)
		}
	}

	lines := []string{title(w, s), w.Text("summary.ended", "time", w.Time(t.end), "count", t.events)}
	for _, name := range names {
		n := byName[name]
		line := w.Text("summary.sent", "node", name, "list", &n.sent)
		if len(n.sent.names) == 0 {
			line = w.Text("summary.sent-nothing", "node", name)
		} else if n.repeats > 0 {
			line += " " + w.Text("summary.again", "count", n.repeats)
		}
		lines = append(lines, line)
		if key := "summary.delivered"; n.tsdus > 0 {
			if n.together {
				key = "summary.delivered-together"
			}
			lines = append(lines, w.Text(key, "node", name, "count", n.tsdus, "size", w.Octets(n.octets)))
		}
	}
	if len(t.faults.names) > 0 {
		lines = append(lines, w.Text("summary.faults", "list", &t.faults))
	}
	if lines = append(lines, t.findings...); t.unlisted > 0 {
		lines = append(lines, w.Text("checker.more", "count", t.unlisted))
	}
	if compares {
		for _, row := range cost.Compare(w, s, spent, sim.Options{}) {
			lines = append(lines, fmt.Sprintf("%-16s %10s %10s", row[0], row[1], row[2]))
		}
	}
	if len(s.Expect) > 0 && !t.cut {
		lines = append(lines, w.Text("summary.expectations", "met", len(s.Expect)-t.unmet, "count", len(s.Expect)))
	}
	_, err := fmt.Fprintln(out, strings.Join(append(lines, w.Verdict(t.broken)), "\n"))
	return err
}

// Finding says one finding on a line.
func Finding(c *message.Catalogue, e *trace.Event) string {
	return words.Words{Catalogue: c}.Finding(e)
}
