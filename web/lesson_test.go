package web

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/lesson"
)

var catalogues = sync.OnceValue(func() map[string]*message.Catalogue {
	all := map[string]*message.Catalogue{}
	for _, language := range assets.Languages() {
		all[language] = message.Parse(assets.Messages(language), message.Errors())
	}
	return all
})

func openIn(language string, storage Storage, fragment string) *Page {
	c := catalogues()[language]
	p := New(Environment{Catalogue: c, Language: language, Base: "https://example.org/", Storage: storage, Visit: "v"}, Viewport{Width: 780, Height: 800})
	p.Start(fragment)
	return p
}

func (p *Page) set(name, key, value string) *Page {
	p.Update(Action{name, value, key})
	return p
}

func TestEveryLessonCanBeFollowedInEveryLanguage(t *testing.T) {
	t.Parallel()
	for _, language := range assets.Languages() {
		for _, b := range assets.Lessons() {
			p, asked := openIn(language, nil, "#"+b.Name), 0
			if p.playing() {
				continue
			}
			if len(p.run.stops) != len(p.run.scenario.Notes) {
				t.Fatalf("%s: %d of %d notes find their event", b.Name, len(p.run.stops), len(p.run.scenario.Notes))
			}
			for !p.study.challenging {
				if p.do("continue", nil); !p.asking() {
					continue
				}
				question, right := *p.question(), ""
				for _, a := range lesson.Answers(p.words, p.run.trace, &p.run.trace.Events[question.Seq]) {
					if a.Reason == "" {
						right += a.Text
					} else if said := p.do("answer", a.Text).says("lesson"); !strings.Contains(said, a.Reason) || unfilled(said) != "" || !p.asking() {
						t.Fatalf("%s, %s, %s: %s", language, b.Name, a.Text, said)
					}
				}
				if asked++; p.do("answer", right).step != question.Step || !strings.Contains(p.says("lesson"), p.words.Own(question.Say)) {
					t.Fatalf("%s, %s: %q is not taken", language, b.Name, right)
				}
			}
			if asked == 0 || p.judge().solved || !p.do("solution", nil).judge().solved || p.solved(b.Name) || unfilled(p.says("")) != "" {
				t.Errorf("%s: %d questions, and %s", b.Name, asked, p.says("lesson"))
			}
		}
	}
}

func TestEveryChallengeCanBeMetWithThePagesButtons(t *testing.T) {
	t.Parallel()
	buttons := []Action{{"what-if", "drop", ""}, {"what-if", "delay", ""}, {"what-if", "duplicate", ""}, {"what-if", "corrupt", ""},
		{"strike", "reset", ""}, {"strike", "break", ""}, {"crash", "1", ""}}
	for _, b := range assets.Lessons() {
		storage := memory{}
		p := openIn("en", storage, "#"+b.Name).do("challenge", nil)
		if b.Name == "lesson-datagrams" {
			p.do("remove-fault", 0)
		}
		start := p.Fragment()
		for step := 0; step < len(p.run.trace.Steps) && !p.playing() && !p.solved(b.Name); step++ {
			for _, a := range buttons {
				openIn("en", storage, start).do("scrub", step).Update(a)
			}
		}
		if !p.playing() && storage["tpdu-explorer/lesson/"+b.Name] != "solved" {
			t.Errorf("no button meets the challenge of %s", b.Name)
		}
	}
}

func TestAQuestionFollowsItsEventThroughAWhatIf(t *testing.T) {
	p := open("#lesson-connection").do("what-if", scenario.Drop).do("end", nil)
	p.wantSays(t, "why", "B receives CR")
	p.wantSays(t, "announcer", "160 ms")
	p.wantSays(t, "lesson", "What does B send?")
	if p.do("play", nil).Playing() || strings.Contains(p.do("form-of-run", "table").says("steps"), "CC") {
		t.Error("playing or the table gets past the question")
	}
	// A link to a later step skips the question, and keeps the lesson.
	p = open(p.do("answer", "CC").Fragment())
	p.wantSays(t, "lesson", "Lesson 1 of 14", "A CC, a connection confirm")
}

// play makes moves such as "CC dst-ref=0a01 src-ref=7", "wait" or "back".
func (p *Page) play(moves string) *Page {
	for move := range strings.SplitSeq(moves, ";") {
		words := strings.Fields(move)
		if words[0] == strings.ToLower(words[0]) {
			p.do(words[0], nil)
			continue
		}
		p.do("move-type", words[0])
		for _, field := range words[1:] {
			key, value, _ := strings.Cut(field, "=")
			p.set("move", key, value)
		}
		p.do("send-move", nil)
	}
	return p
}

const (
	call   = "CR src-ref=1; "
	opened = call + "AK dst-ref=0b01; "
	answer = "wait; CC dst-ref=0a01 src-ref=2; "
)

func TestTheCheckerNamesTheRuleThatAMoveBreaks(t *testing.T) {
	for _, c := range [][3]string{
		{"caller", "CR src-ref=0", "The source reference is 0"},
		{"caller", "CR src-ref=1 checksum", "must have a checksum"},
		{"caller", "CR src-ref=12345", "up to four hex digits"},
		{"caller", "CR src-ref=1 cdt=16", "from 0 to 15"},
		{"caller", "DT", "no open connection yet"},
		{"caller", "CC src-ref=1", "no CR to answer"},
		{"caller", call + "CR", "already open"},
		{"caller", call + "DT dst-ref=1", "peer's reference, 0x0b01"},
		{"caller", opened + "DT checksum", "without the checksum"},
		{"caller", opened + "DT number=1", "the next new one is 0"},
		{"caller", opened + "AK number=1", "The next that it expects is 0"},
		{"caller", opened + "ED", "do not allow this type"},
		{"caller", opened + "DC", "no DR to answer"},
		{"caller", opened + "DR src-ref=2", "chose for this connection, 0x0001"},
		{"caller", opened + "DR; back; back; back; DT", "nothing but its release"},
		{"caller", opened + "DT; back; back; back; DT number=1; back; back; back; back; back; back; DT number=2", "outside the window"},
		{"caller", "CR src-ref=1 expedited; AK dst-ref=0b01; EA", "answers no ED"},
		{"caller", "CR src-ref=1 expedited; AK dst-ref=0b01; ED; back; back; back; ED number=1", "before the EA"},
		{"responder", "wait; AK dst-ref=0a01", "must first answer it"},
		{"responder", "wait; CC dst-ref=0a01 src-ref=2 expedited", "did not offer"},
		{"responder", answer + "back; back; back; DT", "wait for a TPDU that confirms its CC"},
		{"responder", answer + "wait; AK number=2; AK number=1", "cannot take that back"},
	} {
		if said := open("#lesson-" + c[0]).play(c[1]).says("player"); !strings.Contains(said, c[2]) || unfilled(said) != "" {
			t.Errorf("%s: %s", c[1], said)
		}
	}
}

func TestRightMovesMeetTheChallengesAndTravelInTheLink(t *testing.T) {
	for name, moves := range map[string]string{"lesson-caller": opened + "DT; DR", "lesson-responder": answer + "wait; AK number=2; wait; DC"} {
		p := open("#" + name)
		if p.judge().solved || !open("#"+name).do("solution", nil).judge().solved {
			t.Errorf("%s is solved at once, or not by its solution", name)
		}
		for move := range strings.SplitSeq(moves, ";") {
			if said := p.play(move).says("player"); strings.Contains(said, "broke") {
				t.Errorf("%s, %s: %s", name, move, said)
			}
		}
		if !p.solved(name) || !open(p.Fragment()).judge().solved {
			t.Errorf("%s: %s", name, p.says("lesson"))
		}
	}
}

func TestAnEndOfClass0CanBePlayed(t *testing.T) {
	p := open("#class-0").do("play-as", 0).play("CR src-ref=1 class=0 cdt=0 checksum tsap=server; DT")
	p.wantSays(t, "player", "kept to the rules")
	p.wantSays(t, "why", "B's user gets T-DATA indication")
}

func TestEveryAbbreviationInTheTextsHasAMeaning(t *testing.T) {
	p, c := open(""), assets.English()
	// These are words, or names of nodes, formats and keys.
	plain := strings.Fields("ISO YAML PNG SVG QR NEW MY YOURS CLOSED OPEN CODE SHARE L1 L2 L7 R1 R2 R3 R6")
	for _, key := range c.Keys() {
		if strings.HasPrefix(key, "cli.") || strings.HasPrefix(key, "server.") || strings.HasPrefix(key, "service.") || strings.HasPrefix(key, "label.") {
			continue
		}
		marked := p.Explained(Panel{"why", "<p>" + c.Text(key) + "</p>"})
		rest := regexp.MustCompile(`<abbr.*?</abbr>|\b[NT]-[A-Z-]+`).ReplaceAllString(marked, "")
		for _, word := range regexp.MustCompile(`\b[A-Z][A-Z0-9]+\b`).FindAllString(rest, -1) {
			if !slices.Contains(plain, word) {
				t.Errorf("%s: no meaning for %s", key, word)
			}
		}
	}
	if got := open("#tree-building").Meaning("CR"); !strings.Contains(got, "creation request") {
		t.Error(got)
	}
	named := open("#" + parse(t, "nodes: {DT: {}, B: {}}\nscript: []").Pack())
	if got := named.Explained(Panel{"why", `<p title="CR">DT sends CRs</p>`}); strings.Count(got, "data-term") != 1 || !strings.Contains(got, `data-term="CR" tabindex="0">CRs<`) {
		t.Error(got)
	}
}

func TestALinkWithAFewFaultsIsShortAndStandsAlone(t *testing.T) {
	t.Parallel()
	longest := 0
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		p := open("#"+b.Name).do("challenge", nil)
		for i, do := range []string{scenario.Drop, scenario.Delay, scenario.Corrupt} {
			if sends := p.sends(""); len(sends) > 0 {
				p.do("go", sends[len(sends)*(3-i)/4]).do("what-if", do)
			}
		}
		// The format's own reader knows no built-in scenario, so an edit to one cannot change the run.
		link, err := scenario.ParseLink(p.Link())
		if longest = max(longest, len(p.Link())); err != nil || len(p.Link()) >= 300 || open("#"+link.Scenario.Pack()).Trace() != p.Trace() {
			t.Errorf("%s: %d characters, %v", b.Name, len(p.Link()), err)
		}
	}
	t.Log("the longest has " + strconv.Itoa(longest) + " characters")
}
