package cotp

import (
	"fmt"
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

// reach drives a new entity into each state, with expedited data agreed and N = 2.
var reach = map[state]func(*rig){
	closed:  func(*rig) {},
	wfcc:    func(b *rig) { b.connect() },
	wbcl:    func(b *rig) { b.connect().disconnect() },
	wftresp: func(b *rig) { b.get(cr(tpdu.Expedited)) },
	akwait:  func(b *rig) { b.get(cr(tpdu.Expedited)).accept() },
	open:    func(b *rig) { b.open(4) },
	closing: func(b *rig) { b.open(4).disconnect() },
	refwait: func(b *rig) { b.open(4).get(dr(theirs, ours)) },
}

func gets(t tpdu.TPDU) func(*rig) { return func(b *rig) { b.get(t) } }

var stimuli = map[string]func(*rig){
	"TCONreq": func(b *rig) { b.connect() },
	"TCONreq, too long": func(b *rig) {
		b.take(b.entity.Connect(b.now, Request{Peer: "B", Data: make([]byte, 33)}))
	},
	"TCONresp": func(b *rig) { b.accept() },
	"TDISreq":  func(b *rig) { b.disconnect() },
	"TDISreq, not P3": func(b *rig) {
		b.entity.config.EarlyDR = true
		b.disconnect()
	},
	"TDTreq": func(b *rig) { b.send("x") },
	"TEXreq": func(b *rig) { b.expedite("x") },
	"T1":     func(b *rig) { b.expire(timerT1) },
	"T1, P7": func(b *rig) { b.expire(timerT1).expire(timerT1) },
	"T1, P7, not P3": func(b *rig) {
		b.entity.config.EarlyDR = true
		b.expire(timerT1).expire(timerT1)
	},
	"T1 for a DT":     func(b *rig) { b.send("x").expire(timerT1) },
	"T1 for a DT, P7": func(b *rig) { b.send("x").expire(timerT1).expire(timerT1) },
	"I":               func(b *rig) { b.expire(timerI) },
	"L":               func(b *rig) { b.expire(timerL) },
	"CR":              gets(cr(tpdu.Expedited)),
	"CR, class 2":     gets(tpdu.CR{Connect: tpdu.Connect{Src: theirs, Class: 2}}),
	"CC":              gets(cc(tpdu.Expedited)),
	"CC, class 2":     gets(tpdu.CC{Connect: tpdu.Connect{Dst: ours, Src: theirs, Class: 2}}),
	"ER":              gets(tpdu.ER{Dst: ours, Checksum: true}),
	"DR":              gets(dr(theirs, ours)),
	"DC":              gets(tpdu.DC{Dst: ours, Src: theirs, Checksum: true}),
	"EA":              gets(ea(0)),
	"EA for an ED":    func(b *rig) { b.expedite("x").get(ea(0)) },
	"DT":              gets(dt(0, "x")),
	"AK":              gets(ak(0, 4, 0)),
	"ED":              gets(ed(0, "x")),
}

// The expected outputs, next state and running timers are read from table A.18, not from class4.go.
var cells = []struct {
	in       state
	stimulus string
	outputs  string
	next     state
	timers   string
}{
	{closed, "TCONreq", "CR", wfcc, "T1"},
	{closed, "TCONreq, too long", "TDISind", closed, ""},
	{closed, "CR", "TCONind", wftresp, ""},
	{closed, "CR, class 2", "DR 0>77 130", closed, ""},
	{closed, "CC", "DR 1>77 132", closed, ""},
	{closed, "ER", "", closed, ""},
	{closed, "DR", "DC 1>77", closed, ""},
	{closed, "DC", "", closed, ""},
	{closed, "EA", "", closed, ""},
	{closed, "DT", "", closed, ""},
	{closed, "AK", "", closed, ""},
	{closed, "ED", "", closed, ""},

	{wfcc, "TDISreq", "", wbcl, "T1"},
	{wfcc, "TDISreq, not P3", "DR 1>0 128", closing, "T1"},
	{wfcc, "T1", "CR", wfcc, "T1"},
	{wfcc, "T1, P7", "TDISind", refwait, "L"},
	{wfcc, "T1, P7, not P3", "TDISind, DR 1>0 0", closing, "T1"},
	{wfcc, "CC", "TCONconf, AK0/4", open, "W I"},
	{wfcc, "CC, class 2", "TDISind, DR 1>77 130", closing, "T1"},
	{wfcc, "ER", "TDISind", refwait, "L"},
	{wfcc, "DR", "TDISind, DC 1>77", refwait, "L"},

	{wbcl, "T1", "CR", wbcl, "T1"},
	{wbcl, "T1, P7", "", refwait, "L"},
	{wbcl, "T1, P7, not P3", "DR 1>0 128", closing, "T1"},
	{wbcl, "CC", "DR 1>77 128", closing, "T1"},
	{wbcl, "CC, class 2", "DR 1>77 128", closing, "T1"},
	{wbcl, "ER", "", refwait, "L"},
	{wbcl, "DR", "DC 1>77", refwait, "L"},

	{wftresp, "TCONresp", "CC", akwait, "T1"},
	{wftresp, "TDISreq", "DR 0>77 128", refwait, "L"},
	{wftresp, "CR", "", wftresp, ""},
	{wftresp, "DR", "TDISind, DC 1>77", refwait, "L"},

	{akwait, "TDISreq", "DR 1>77 128", closing, "T1"},
	{akwait, "TDTreq", "", akwait, "T1"},
	{akwait, "TEXreq", "", akwait, "T1"},
	{akwait, "T1", "CC", akwait, "T1"},
	{akwait, "T1, P7", "TDISind, DR 1>77 0", closing, "T1"},
	{akwait, "CR", "CC", akwait, "T1"},
	{akwait, "ER", "TDISind, DR 1>77 133", closing, "T1"},
	{akwait, "DR", "TDISind, DC 1>77", refwait, "L"},
	{akwait, "DT", "TDTind x, AK1/4", open, "W I"},
	{akwait, "AK", "", open, "W I"},
	{akwait, "ED", "TEXind x, EA0", open, "W I"},

	{open, "TDISreq", "DR 1>77 128", closing, "T1"},
	{open, "TDTreq", "DT0", open, "T1 W I"},
	{open, "TEXreq", "ED0", open, "T1 W I"},
	{open, "T1 for a DT", "DT0", open, "T1 W I"},
	{open, "T1 for a DT, P7", "TDISind, DR 1>77 0", closing, "T1"},
	{open, "I", "TDISind, DR 1>77 0", closing, "T1"},
	{open, "CR", "", open, "W I"},
	{open, "CC", "AK0/4", open, "W I"},
	{open, "ER", "TDISind, DR 1>77 133", closing, "T1"},
	{open, "DR", "TDISind, DC 1>77", refwait, "L"},
	{open, "EA for an ED", "", open, "W I"},
	{open, "DT", "TDTind x, AK1/4", open, "W I"},
	{open, "AK", "", open, "W I"},
	{open, "ED", "TEXind x, EA0", open, "W I"},

	{closing, "T1", "DR 1>77 128", closing, "T1"},
	{closing, "T1, P7", "", refwait, "L"},
	{closing, "CR", "", closing, "T1"},
	{closing, "CC", "", closing, "T1"},
	{closing, "ER", "", closing, "T1"},
	{closing, "DR", "", refwait, "L"},
	{closing, "DC", "", refwait, "L"},
	{closing, "EA", "", closing, "T1"},
	{closing, "DT", "", closing, "T1"},
	{closing, "AK", "", closing, "T1"},
	{closing, "ED", "", closing, "T1"},

	{refwait, "L", "", closed, ""},
	{refwait, "CC", "DR 1>77 132", refwait, "L"},
	{refwait, "ER", "", refwait, "L"},
	{refwait, "DR", "DC 1>77", refwait, "L"},
	{refwait, "DC", "", refwait, "L"},
	{refwait, "EA", "", refwait, "L"},
	{refwait, "DT", "", refwait, "L"},
	{refwait, "AK", "", refwait, "L"},
	{refwait, "ED", "", refwait, "L"},
}

func rigIn(t *testing.T, s state) *rig {
	config := proposing(tpdu.Expedited)
	config.Timers.N = 2
	b := newRig(t, config)
	reach[s](b)
	return b
}

func (b *rig) wantState(want state) {
	b.t.Helper()
	got := closed
	if c := b.entity.connections.find(ours); c != nil {
		got = c.state
	}
	if got != want {
		b.t.Fatalf("in %v, want %v", got, want)
	}
}

func TestEveryBranchOfTableA18(t *testing.T) {
	fired := map[string]int{}
	for _, c := range cells {
		t.Run(fmt.Sprint(c.in, " ", c.stimulus), func(t *testing.T) {
			b := rigIn(t, c.in)
			b.wantState(c.in)
			stimuli[c.stimulus](b)
			b.want(c.outputs).wantRunning(c.timers).wantState(c.next)
			fired[b.last[0].Cell]++
		})
	}
	reached := map[string]bool{}
	for cell := range fired {
		reached[cell] = true
	}
	wantAll(t, "A.18", reached)
	for _, states := range tableA18.cells {
		for _, cell := range states {
			if fired[cell.name] != len(cell.rows) {
				t.Errorf("%q has %d branches, and %d were tested", cell.name, len(cell.rows), fired[cell.name])
			}
		}
	}
}

func TestBlankCellsAreIgnored_6_22_2_3(t *testing.T) {
	for state, blanks := range map[state][]string{
		wfcc:    {"DC", "EA", "DT", "AK", "ED", "TCONresp", "TDTreq", "TEXreq"},
		wbcl:    {"DC", "EA", "DT", "AK", "ED", "TCONresp", "TDTreq", "TDISreq"},
		wftresp: {"CC", "ER", "DC", "EA", "DT", "AK", "ED", "TDTreq"},
		akwait:  {"CC", "DC", "EA", "TCONresp"},
		open:    {"DC", "TCONresp"},
		closing: {"TDISreq", "TDTreq"},
		refwait: {"TDISreq", "TDTreq"},
	} {
		for _, stimulus := range blanks {
			t.Run(fmt.Sprint(state, " ", stimulus), func(t *testing.T) {
				b := rigIn(t, state)
				timers := b.running()
				stimuli[stimulus](b)
				b.want("").wantRunning(timers).wantState(state)
			})
		}
	}
}
