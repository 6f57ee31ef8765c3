package sim

import (
	"regexp"
	"slices"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/trace"
)

// mechanisms lists what a sentence may speak of only in the classes that have it (table 6).
var mechanisms = []struct {
	words *regexp.Regexp
	in    rule.Scope
}{
	{regexp.MustCompile(`cop(y|ies)|repeat|retransmi|sends? \w+ again|goes again|freeze`), classes1And3 | rule.Class4},
	{regexp.MustCompile(`TTR\b[^-]|TWR|RJ|resynchroniz`), classes1And3},
	{regexp.MustCompile(`T1|checksum|intact|handshake|is alive|N tries|subsequence|gap`), rule.Class4 | rule.Unitdata},
	{regexp.MustCompile(`window|credit`), rule.Class2 | rule.Class3 | rule.Class4},
	{regexp.MustCompile(`network connection`), rule.CONS | rule.UnitdataCONS},
}

// denials are the phrases that name a mechanism only to say that it is not there.
var denials = regexp.MustCompile(`keeps no copy|no copy is kept|Without credit|has no credit|needs no resynchronization|can use several network connections`)

// promises lists the phrases by which a sentence says that its input is answered, and the types of TPDU that do so.
var promises = []struct{ phrase, types string }{
	{"with an ER", "ER"},
	{"with a DR", "DR"},
	{"with an RJ", "RJ"},
	{"still confirms it", "DC"},
	{"repeats it", "CC AK"},
	{"answers once more", "AK"},
	{"one AK now answers", "AK"},
	{"sends its copy", "CR CC DR DT ED AK"},
	{"so the UD goes", "UD"},
	{"so the CR can go", "CR"},
	{"so the CR goes", "CR"},
	{"only acknowledges it", "EA"},
}

// silences are the phrases by which a sentence says that its input is not answered.
var silences = regexp.MustCompile(`sends no TPDU|does not answer|without a word|no open network connection to send|joins the queue|nothing back`)

// A sentenceCheck holds the English sentence of each reason against what happened in a run.
type sentenceCheck map[string]*claims

// claims are what a sentence says that a trace can confirm.
type claims struct {
	// needs holds, for each mechanism that it names, the classes that have that.
	needs []rule.Scope
	// answer lists the types of TPDU of which one must follow, and silent says that none may.
	answer string
	silent bool
	// counts says that it quotes a count of transmissions, and namesPeer that it names the peer.
	counts, namesPeer bool
}

func (s sentenceCheck) claimsOf(key string) *claims {
	if s[key] != nil {
		return s[key]
	}
	sentence := assets.English().Text("why."+key, "count", "#count", "peer", "#peer")
	c := &claims{
		silent:    silences.MatchString(sentence),
		counts:    strings.Contains(sentence, "#count"),
		namesPeer: strings.Contains(sentence, "#peer"),
	}
	for _, m := range mechanisms {
		if m.words.MatchString(denials.ReplaceAllString(sentence, "")) {
			c.needs = append(c.needs, m.in)
		}
	}
	for _, p := range promises {
		if strings.Contains(sentence, p.phrase) {
			c.answer = p.types
		}
	}
	s[key] = c
	return c
}

func (s sentenceCheck) check(r *explainedRun, fail func(e *trace.Event, problem string)) {
	for i := range r.Events {
		e := &r.Events[i]
		if e.Why == "" || e.Clause == "" {
			continue
		}
		c := s.claimsOf(e.Why)
		for _, classes := range c.needs {
			if r.inForce[i] != 0 && r.inForce[i]&classes == 0 {
				fail(e, "speaks of a mechanism that is not there")
			}
		}
		isInput := e.Cell != "" || e.Kind == trace.Receive || e.Kind == trace.Timer
		if isInput && (c.answer != "" || c.silent) {
			answers, complete := r.answersTo(e)
			if c.silent && len(answers) > 0 {
				fail(e, "says that nothing is sent, and "+answers[0]+" is")
			}
			kept := slices.ContainsFunc(answers, func(name string) bool { return strings.Contains(c.answer, name) })
			if c.answer != "" && complete && !kept {
				fail(e, "promises a TPDU that is not sent")
			}
		}
	}
	// A sentence is shown in full for the subject of a step.
	for _, step := range r.Steps {
		e := &r.Events[step.Subject]
		if e.Why == "" {
			continue
		}
		c := s.claimsOf(e.Why)
		if c.counts && e.AsSend().Transmission() == 0 || c.namesPeer && e.Peer == "" {
			fail(e, "quotes a count or a peer that the event does not have")
		}
	}
}

// answersTo gives the types of the TPDUs that an input makes its connection send, up to the next cell that it fires
// there. It reports whether the run went on for long enough to show them all.
func (r *explainedRun) answersTo(input *trace.Event) (types []string, complete bool) {
	cause := input.Seq
	if input.Kind == trace.Cell {
		cause = input.Cause
	}
	for i := input.Seq + 1; i < len(r.Events); i++ {
		e := &r.Events[i]
		// The answer to an NSDU that is rejected whole follows the last of its TPDUs.
		if e.Kind == trace.Receive && e.Joined && i == cause+1 && e.Why == input.Why {
			cause = i
		}
		follows := e.Cause == cause && e.Ref == input.Ref
		if e.T > input.T || follows && e.Kind == trace.Cell {
			return types, true
		}
		if follows && e.Kind == trace.Send {
			types = append(types, e.Name)
		}
	}
	return types, false
}
