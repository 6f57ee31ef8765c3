package check_test

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

// In this run R1 loses DT 2 and the first RD for it.
const sound = `{protocol: ectp, network: {delay: 10ms},
	nodes: {S: {role: TO, tree: 3}, L: {role: LO}, M: {role: LO, near: L}, R: {count: 2, near: M}},
	script: [{node: S, do: create}, {node: S, do: send, bytes: 10, count: 40}, {at: 3s, node: S, do: terminate}],
	faults: [{do: drop, pdu: DT, to: R1, nth: 2}, {do: drop, pdu: RD, to: R1}]}`

// A forgery is a sound run that is about to be tampered with.
type forgery struct {
	rules  *scenario.Top
	events []trace.Event
}

// nth finds a node's n-th event of a kind and name, counted from 1.
func (f *forgery) nth(n int, node string, kind trace.Kind, name string) *trace.Event {
	for i := range f.events {
		if e := &f.events[i]; e.Node == node && e.Kind == kind && e.Name == name {
			if n--; n == 0 {
				return e
			}
		}
	}
	return nil
}

func (f *forgery) drop(unwanted func(e trace.Event) bool) {
	f.events = slices.DeleteFunc(f.events, unwanted)
}

func (f *forgery) data(n int) *trace.Event {
	return f.nth(n, "R2", trace.Primitive, trace.DataIndication)
}

func (f *forgery) dropData(from, to uint32) {
	f.drop(func(e trace.Event) bool {
		return e.Node == "R2" && e.Name == trace.DataIndication && from <= e.Packet && e.Packet <= to
	})
}

func otherData(e *trace.Event) {
	var p packet.Parsed
	if p.Parse(e.Octets) == nil {
		p.Data = []byte("other data")
		e.Octets = p.Append(nil)
	}
}

func TestEachRuleOfECTPFires(t *testing.T) {
	for want, tamper := range map[string]func(*forgery){
		"":                        func(*forgery) {},
		"error bad-packet":        func(f *forgery) { f.nth(1, "S", trace.Send, "HB").Octets = []byte{1} },
		"error too-many-children": func(f *forgery) { f.rules.MaxChildren = 1 },
		"error tree-too-deep":     func(f *forgery) { f.rules.MaxLevels = 2 },
		"error tree-loop":         func(f *forgery) { f.nth(2, "L", trace.Tree, "").Peer = "R1" },
		"error beyond-window": func(f *forgery) {
			f.drop(func(e trace.Event) bool { return e.Node == "S" && e.Name == "ACK" })
		},
		"error wrong-dt":     func(f *forgery) { otherData(f.nth(1, "S", trace.Send, "DT")) },
		"error wrong-repair": func(f *forgery) { otherData(f.nth(1, "M", trace.Send, "RD")) },
		"error repair-too-soon": func(f *forgery) {
			f.nth(2, "M", trace.Send, "RD").T = f.nth(1, "M", trace.Send, "RD").T + 59*time.Millisecond
		},
		"error too-many-repairs": func(f *forgery) { f.rules.Timers.MRN = 1 },
		"error stream-repeats":   func(f *forgery) { *f.data(5) = *f.data(4) },
		"error stream-skips":     func(f *forgery) { f.dropData(5, 5) },
		"error stream-differs":   func(f *forgery) { f.data(5).Octets = f.data(6).Octets },
		"error stream-missing":   func(f *forgery) { f.dropData(40, 40) },
		"warning stream-lost": func(f *forgery) {
			e := f.data(5)
			e.Name, e.Octets, e.Count = trace.ReportIndication, nil, 1
		},
		"warning stream-cut-off": func(f *forgery) {
			f.dropData(30, 40)
			f.nth(1, "R2", trace.Primitive, trace.TerminateIndication).Abnormal = true
		},
		"warning never-called": func(f *forgery) {
			f.drop(func(e trace.Event) bool { return e.Node == "R2" && e.Kind == trace.Primitive })
		},
	} {
		s, err := scenario.Parse("test", []byte(sound))
		if err != nil {
			t.Fatal(err)
		}
		f := forgery{&s.TopNode().Member.Top, trace.Collect(sim.Run(s, sim.Options{})).Events}
		tamper(&f)
		var findings []trace.Event
		c := check.New(s)
		for i := range f.events {
			findings = append(findings, c.Observe(&f.events[i])...)
		}
		got := ""
		if findings = append(findings, c.Finish(true)...); len(findings) > 0 {
			got = findings[0].Severity.String() + " " + findings[0].Name
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
