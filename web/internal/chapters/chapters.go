// Package chapters finds the turning points of a run in its trace, and draws them along the scrubber.
// chapters.go finds the ordinary ones and the faults, and follow.go how each fault is detected and mended.
package chapters

import (
	"sort"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/classify"
	"example.com/tpdu-explorer/web/internal/words"
)

// A Kind is the part that a chapter plays. Where two chapters want the same step or the same place, the greater wins.
type Kind uint8

// The kinds.
const (
	Course Kind = iota
	Detection
	Recovery
	Fault
	Breach
)

// A Chapter starts at one step.
type Chapter struct {
	Kind      Kind
	Name      string
	Seq, Step int
}

// maxFaults is how many of a run's faults get chapters. A scrubber could not tell more apart.
const maxFaults = 50

// A finder collects the chapters of one run.
type finder struct {
	words    words.Words
	trace    *trace.Trace
	nodes    int
	chapters []Chapter
	// seen holds the names of the chapters that a run has only once.
	seen map[string]bool
}

// Find lists the chapters of a run in order, at most one to a step.
func Find(w words.Words, s *scenario.Scenario, t *trace.Trace) []Chapter {
	f := &finder{words: w, trace: t, nodes: len(s.Nodes), seen: map[string]bool{}}
	faults := 0
	lastStruck := trace.None
	for seq := range t.Events {
		e := &t.Events[seq]
		switch {
		case startsTrouble(e):
			// One fault on a multicast has an event for each receiver.
			again := e.Cause != trace.None && e.Cause == lastStruck
			if !again && faults < maxFaults {
				faults++
				f.addFault(e)
			}
			lastStruck = e.Cause
		case classify.Error(e):
			f.addOnce(Breach, "breach", seq)
		case e.Frame != 0 && classify.Problem(e):
			f.addOnce(Breach, "departure", seq)
		default:
			f.addCourse(e)
		}
	}
	return f.onePerStep()
}

// startsTrouble reports whether an event is a fault of its own, and not a loss that follows from another.
func startsTrouble(e *trace.Event) bool {
	if classify.TimedFault(e) {
		return true
	}
	switch e.AsFault().Name() {
	case scenario.Drop, scenario.Delay, scenario.Duplicate, scenario.Corrupt:
		return true
	default:
		return false
	}
}

func (f *finder) add(kind Kind, name string, seq int) {
	f.chapters = append(f.chapters, Chapter{Kind: kind, Name: name, Seq: seq, Step: f.trace.StepOf(seq)})
}

func (f *finder) addOnce(kind Kind, name string, seq int) {
	if !f.seen[name] {
		f.seen[name] = true
		f.add(kind, f.words.Text("chapter."+name), seq)
	}
}

func (f *finder) addFault(fault *trace.Event) {
	f.add(Fault, f.words.Text("chapter.fault."+fault.AsFault().Name()), fault.Seq)
	f.follow(fault)
}

// milestones names the chapter that a user's primitive starts, the first time that it occurs.
var milestones = map[vocab.Primitive]string{
	vocab.TConnectRequest:      "connect",
	vocab.TDataRequest:         "data",
	vocab.TUnitdataRequest:     "data",
	vocab.TExpeditedRequest:    "expedited",
	vocab.TDisconnectRequest:   "release",
	vocab.TCreateRequest:       "create",
	vocab.TCreateConfirm:       "created",
	vocab.TJoinRequest:         "join",
	vocab.TLeaveRequest:        "leave",
	vocab.TPauseRequest:        "pause",
	vocab.TResumeRequest:       "resume",
	vocab.TReportIndication:    "given-up",
	vocab.TTerminateRequest:    "end",
	vocab.TLeaveIndication:     "leave",
	vocab.TTerminateIndication: "end",
}

// addCourse adds the chapter that an event starts in the ordinary course of a run, if it starts one.
func (f *finder) addCourse(e *trace.Event) {
	primitive := e.AsPrimitive().Name()
	switch {
	case e.Frame != 0:
		f.addSeen(e)
	case primitive == vocab.TConnectRequest && e.Connection > 1 && e.Connection <= 4:
		f.add(Course, f.words.Text("label.connection", "number", e.Connection, "text", f.words.Text("chapter.connect")), e.Seq)
	case milestones[primitive] != "":
		f.addOnce(Course, milestones[primitive], e.Seq)
	case primitive == vocab.TDisconnectIndication && !f.seen["release"]:
		f.addOnce(Course, "ended", e.Seq)
	case classify.SenderFlow(e) && e.Because() != "":
		f.addOnce(Course, "blocked", e.Seq)
	case e.Kind == trace.Send && e.AsSend().Injected():
		f.addSeen(e)
	}
}

var seenMilestones = map[tpdu.Type]string{tpdu.TypeCR: "connect", tpdu.TypeDT: "data", tpdu.TypeUD: "data", tpdu.TypeDR: "release"}

// addSeen goes by the TPDUs, where there is no user to be seen: in a capture, and at a manual node.
func (f *finder) addSeen(e *trace.Event) {
	if name := seenMilestones[e.TPDUType()]; e.Kind == trace.Send && name != "" {
		f.addOnce(Course, name, e.Seq)
	}
}

func (f *finder) onePerStep() []Chapter {
	all := f.chapters
	sort.SliceStable(all, func(i, j int) bool { return all[i].Step < all[j].Step })
	var kept []Chapter
	for _, c := range all {
		switch last := len(kept) - 1; {
		case last >= 0 && c.Kind != Fault && c.Name == kept[last].Name && f.trace.Events[c.Seq].T == f.trace.Events[kept[last].Seq].T:
			// One timeout may mend several losses.
		case last < 0 || kept[last].Step != c.Step:
			kept = append(kept, c)
		case c.Kind > kept[last].Kind:
			kept[last] = c
		}
	}
	return kept
}
