// Package mermaid writes a run as a sequence diagram for Mermaid.
package mermaid

import (
	"fmt"
	"strings"
	"unicode"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// escape writes as a numeric entity whatever Mermaid could take for syntax or markup.
func escape(text string) string {
	var b strings.Builder
	for _, r := range message.Printable(text) {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" .,·-/()+=?!", r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return b.String()
}

// Diagram writes the events that shows lets through. Mermaid's arrows are level, so each stands where its PDU leaves, and says when it arrives.
func Diagram(w words.Words, s *scenario.Scenario, t *trace.Trace, nodes []string, shows func(seq int) bool) string {
	var b strings.Builder
	b.WriteString("sequenceDiagram\n")
	ids := map[string]string{}
	for i, name := range nodes {
		ids[name] = fmt.Sprint("n", i+1)
		fmt.Fprintf(&b, "    participant %s as %s\n", ids[name], escape(name))
	}
	everyone := fmt.Sprint("n1,n", len(nodes))
	note := func(node, text string) {
		over := ids[node]
		if over == "" {
			over = everyone
		}
		fmt.Fprintf(&b, "    Note over %s: %s\n", over, escape(text))
	}
	note("", w.Title(s.Title))
	if s.Lacking() != 0 {
		note("", w.Nonconforming(s.Lacking()))
	}
	for i := range t.Events {
		e := &t.Events[i]
		if !shows(i) {
			continue
		}
		switch at := w.Time(words.Round(e.T)); {
		case e.Departs():
			for _, a := range arrows(w, t, e) {
				if ids[a.to] != "" {
					fmt.Fprintf(&b, "    %s%s%s: %s\n", ids[e.Node], a.sign, ids[a.to], escape(at+a.text))
				}
			}
		case e.Kind == trace.Finding:
			note(e.Node, w.Finding(e))
		case noted(e):
			note(e.Node, at+words.Separator+w.Headline(e))
		}
	}
	return b.String()
}

// noted reports whether an event gets a note: what a user is told, an expiry, or a failure.
func noted(e *trace.Event) bool {
	switch e.Kind {
	case trace.Primitive:
		return !e.OfNetwork() && !e.Down()
	case trace.Timer:
		return e.AsTimer().Expired() && !classify.Pacing(e)
	default:
		return classify.TimedFault(e)
	}
}

// An arrow's sign is Mermaid's for its line and head.
type arrow struct{ sign, to, text string }

// arrows gives one for each arrival and each loss of a PDU, or a dotted one if it is still on its way when the run ends.
func arrows(w words.Words, t *trace.Trace, send *trace.Event) []arrow {
	var all []arrow
	label := words.Separator + w.Label(send)
	damaged := map[string]string{}
	for _, seq := range t.Outcomes(send.Seq) {
		switch e := &t.Events[seq]; {
		case e.Kind != trace.Fault:
			all = append(all, arrow{"->>", e.Node, " - " + w.Time(words.Round(e.T)) + label + damaged[e.Node]})
		case classify.Damage(e):
			damaged[e.Peer] = words.Separator + w.Text("label.corrupt")
		case classify.Loss(e):
			all = append(all, arrow{"-x", e.Peer, label + words.Separator + w.Text("label."+e.Name)})
		}
	}
	if all == nil {
		return []arrow{{"-->>", send.Peer, label}}
	}
	return all
}
