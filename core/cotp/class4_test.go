package cotp

import (
	"fmt"
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

// reach drives a new entity into each state, with expedited data agreed and N = 2.
var reach = map[State]func(*rig){
	Closed:  func(*rig) {},
	WFCC:    func(b *rig) { b.connect() },
	WBCL:    func(b *rig) { b.connect().hangUp() },
	WFTResp: func(b *rig) { b.get(cr(tpdu.Expedited)) },
	AKWait:  func(b *rig) { b.get(cr(tpdu.Expedited)).accept() },
	Open:    func(b *rig) { b.open(4) },
	Closing: func(b *rig) { b.open(4).hangUp() },
	RefWait: func(b *rig) { b.open(4).get(dr(theirs, ours)) },
}

func gets(t tpdu.TPDU) func(*rig) { return func(b *rig) { b.get(t) } }

var stimuli = map[string]func(*rig){
	"TCONreq": func(b *rig) { b.connect() },
	"TCONreq, too long": func(b *rig) {
		b.take(b.entity.Connect(b.now, Request{Peer: "B", Data: make([]byte, 33)}))
	},
	"TCONresp":        func(b *rig) { b.accept() },
	"TDISreq":         func(b *rig) { b.hangUp() },
	"TDISreq, not P3": func(b *rig) { b.entity.config.EarlyDR = true; b.hangUp() },
	"TDTreq":          func(b *rig) { b.send("x") },
	"TEXreq":          func(b *rig) { b.expedite("x") },
	"T1":              func(b *rig) { b.expire(T1) },
	"T1, P7":          func(b *rig) { b.expire(T1).expire(T1) },
	"T1, P7, not P3":  func(b *rig) { b.entity.config.EarlyDR = true; b.expire(T1).expire(T1) },
	"T1 for a DT":     func(b *rig) { b.send("x").expire(T1) },
	"T1 for a DT, P7": func(b *rig) { b.send("x").expire(T1).expire(T1) },
	"I":               func(b *rig) { b.expire(I) },
	"L":               func(b *rig) { b.expire(L) },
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
	in       State
	stimulus string
	outputs  string
	next     State
	timers   string
}{
	{Closed, "TCONreq", "CR", WFCC, "T1"},
	{Closed, "TCONreq, too long", "TDISind", Closed, ""},
	{Closed, "CR", "TCONind", WFTResp, ""},
	{Closed, "CR, class 2", "DR 0>77 130", Closed, ""},
	{Closed, "CC", "DR 1>77 132", Closed, ""},
	{Closed, "ER", "", Closed, ""},
	{Closed, "DR", "DC 1>77", Closed, ""},
	{Closed, "DC", "", Closed, ""},
	{Closed, "EA", "", Closed, ""},
	{Closed, "DT", "", Closed, ""},
	{Closed, "AK", "", Closed, ""},
	{Closed, "ED", "", Closed, ""},

	{WFCC, "TDISreq", "", WBCL, "T1"},
	{WFCC, "TDISreq, not P3", "DR 1>0 128", Closing, "T1"},
	{WFCC, "T1", "CR", WFCC, "T1"},
	{WFCC, "T1, P7", "TDISind", RefWait, "L"},
	{WFCC, "T1, P7, not P3", "TDISind, DR 1>0 0", Closing, "T1"},
	{WFCC, "CC", "TCONconf, AK0/4", Open, "W I"},
	{WFCC, "CC, class 2", "TDISind, DR 1>77 130", Closing, "T1"},
	{WFCC, "ER", "TDISind", RefWait, "L"},
	{WFCC, "DR", "TDISind, DC 1>77", RefWait, "L"},

	{WBCL, "T1", "CR", WBCL, "T1"},
	{WBCL, "T1, P7", "", RefWait, "L"},
	{WBCL, "T1, P7, not P3", "DR 1>0 128", Closing, "T1"},
	{WBCL, "CC", "DR 1>77 128", Closing, "T1"},
	{WBCL, "CC, class 2", "DR 1>77 128", Closing, "T1"},
	{WBCL, "ER", "", RefWait, "L"},
	{WBCL, "DR", "DC 1>77", RefWait, "L"},

	{WFTResp, "TCONresp", "CC", AKWait, "T1"},
	{WFTResp, "TDISreq", "DR 0>77 128", RefWait, "L"},
	{WFTResp, "CR", "", WFTResp, ""},
	{WFTResp, "DR", "TDISind, DC 1>77", RefWait, "L"},

	{AKWait, "TDISreq", "DR 1>77 128", Closing, "T1"},
	{AKWait, "TDTreq", "", AKWait, "T1"},
	{AKWait, "TEXreq", "", AKWait, "T1"},
	{AKWait, "T1", "CC", AKWait, "T1"},
	{AKWait, "T1, P7", "TDISind, DR 1>77 0", Closing, "T1"},
	{AKWait, "CR", "CC", AKWait, "T1"},
	{AKWait, "ER", "TDISind, DR 1>77 133", Closing, "T1"},
	{AKWait, "DR", "TDISind, DC 1>77", RefWait, "L"},
	{AKWait, "DT", "TDTind x, AK1/4", Open, "W I"},
	{AKWait, "AK", "", Open, "W I"},
	{AKWait, "ED", "TEXind x, EA0", Open, "W I"},

	{Open, "TDISreq", "DR 1>77 128", Closing, "T1"},
	{Open, "TDTreq", "DT0", Open, "T1 W I"},
	{Open, "TEXreq", "ED0", Open, "T1 W I"},
	{Open, "T1 for a DT", "DT0", Open, "T1 W I"},
	{Open, "T1 for a DT, P7", "TDISind, DR 1>77 0", Closing, "T1"},
	{Open, "I", "TDISind, DR 1>77 0", Closing, "T1"},
	{Open, "CR", "", Open, "W I"},
	{Open, "CC", "AK0/4", Open, "W I"},
	{Open, "ER", "TDISind, DR 1>77 133", Closing, "T1"},
	{Open, "DR", "TDISind, DC 1>77", RefWait, "L"},
	{Open, "EA for an ED", "", Open, "W I"},
	{Open, "DT", "TDTind x, AK1/4", Open, "W I"},
	{Open, "AK", "", Open, "W I"},
	{Open, "ED", "TEXind x, EA0", Open, "W I"},

	{Closing, "T1", "DR 1>77 128", Closing, "T1"},
	{Closing, "T1, P7", "", RefWait, "L"},
	{Closing, "CR", "", Closing, "T1"},
	{Closing, "CC", "", Closing, "T1"},
	{Closing, "ER", "", RefWait, "L"},
	{Closing, "DR", "", RefWait, "L"},
	{Closing, "DC", "", RefWait, "L"},
	{Closing, "EA", "", Closing, "T1"},
	{Closing, "DT", "", Closing, "T1"},
	{Closing, "AK", "", Closing, "T1"},
	{Closing, "ED", "", Closing, "T1"},

	{RefWait, "L", "", Closed, ""},
	{RefWait, "CC", "DR 1>77 132", RefWait, "L"},
	{RefWait, "ER", "", RefWait, "L"},
	{RefWait, "DR", "DC 1>77", RefWait, "L"},
	{RefWait, "DC", "", RefWait, "L"},
	{RefWait, "EA", "", RefWait, "L"},
	{RefWait, "DT", "", RefWait, "L"},
	{RefWait, "AK", "", RefWait, "L"},
	{RefWait, "ED", "", RefWait, "L"},
}

func rigIn(t *testing.T, s State) *rig {
	config := proposing(tpdu.Expedited)
	config.Timers.N = 2
	b := newRig(t, config)
	reach[s](b)
	return b
}

func (b *rig) wantState(want State) {
	b.t.Helper()
	got := Closed
	if c := b.entity.find(ours); c != nil {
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
	for _, states := range class4 {
		for _, cell := range states {
			if fired[cell.name] != len(cell.rows) {
				t.Errorf("%q has %d branches, and %d were tested", cell.name, len(cell.rows), fired[cell.name])
			}
		}
	}
}

func TestBlankCellsAreIgnored_6_22_2_3(t *testing.T) {
	for state, blanks := range map[State][]string{
		WFCC:    {"DC", "EA", "DT", "AK", "ED", "TCONresp", "TDTreq", "TEXreq"},
		WBCL:    {"DC", "EA", "DT", "AK", "ED", "TCONresp", "TDTreq", "TDISreq"},
		WFTResp: {"CC", "ER", "DC", "EA", "DT", "AK", "ED", "TDTreq"},
		AKWait:  {"CC", "DC", "EA", "TCONresp"},
		Open:    {"DC", "TCONresp"},
		Closing: {"TDISreq", "TDTreq"},
		RefWait: {"TDISreq", "TDTreq"},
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
