package cotp

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// The test of a state table is a script. A line gives a new entity some inputs, and states the whole effect of the last:
//
//	STATE words | outputs | timers | next state
//
// STATE stands for the words that reach it. The words are in script_test.go, and the notation of an effect is in
// effect_test.go. "DT,AK" as the last word makes a case of each. A line that starts with "then" goes on with the same
// entity, to show an effect that comes to light later, such as data that were stored.
//
// The effects are read from the standard, and from the departures and local choices in docs/conformance.md.

// A tableTest holds the scripts of one table.
type tableTest struct {
	table  string
	config func() Config
	// reach gives the words that lead to each state. What follows a "/" only tells the ways to one state apart.
	reach   map[string]string
	scripts []script
	// harmless lists the actions whose deletion changes nothing.
	harmless []harmless
}

// A script is for an entity whose user and peer prefer one class.
type script struct {
	class int
	lines string
}

func overCLNSConfig() Config {
	config := expediting()
	config.Timers = tableTimers
	return config
}

func overCONSConfig() Config {
	config := overCLNSConfig()
	config.Network.ConnectionMode = true
	return config
}

// A tableCase is a line of a script, with the "then" lines that follow it.
type tableCase struct {
	class int
	from  string
	steps []step
}

// A step is some words, and the effect of the last of them.
type step struct {
	words []string
	want  effect
}

func (c *tableCase) String() string {
	var steps []string
	for _, s := range c.steps {
		steps = append(steps, strings.Join(s.words, " "))
	}
	return fmt.Sprintf("class %d, %s %s", c.class, c.from, strings.Join(steps, ", then "))
}

// cases reads the scripts.
func (tt *tableTest) cases(t *testing.T) []*tableCase {
	var cases []*tableCase
	for _, script := range tt.scripts {
		// latest holds the cases that a "then" line continues.
		var latest []*tableCase
		for line := range strings.Lines(script.lines) {
			line = strings.TrimSpace(line)
			if line == "" || strings.HasPrefix(line, "//") {
				continue
			}
			first, s := readLine(t, line)
			if first == "then" {
				for _, c := range latest {
					c.steps = append(c.steps, s)
				}
				continue
			}
			latest = nil
			last := len(s.words) - 1
			for word := range strings.SplitSeq(s.words[last], ",") {
				words := append(slices.Clone(s.words[:last]), word)
				latest = append(latest, &tableCase{script.class, first, []step{{words, s.want}}})
			}
			cases = append(cases, latest...)
		}
	}
	return cases
}

func readLine(t *testing.T, line string) (first string, s step) {
	columns := strings.Split(line, "|")
	words := strings.Fields(columns[0])
	if len(columns) != 4 || len(words) < 2 {
		t.Fatalf("%q is not STATE words | outputs | timers | next state", line)
	}
	want := effect{strings.TrimSpace(columns[1]), sortedTimers(strings.Fields(columns[2])), strings.TrimSpace(columns[3])}
	return words[0], step{words[1:], want}
}

// A player gives words to an entity that runs the copy of a table.
type player struct {
	*rig
	table string
	// running holds the timers that the outputs have started, and reported the last state that they have given.
	running  map[timerID]time.Duration
	reported vocab.State
}

func (tt *tableTest) newPlayer(t *testing.T, tc *tableCopy, class int) *player {
	b := newRig(t, tt.config())
	b.class = class
	tc.install(b.entity)
	return &player{rig: b, table: tt.table, running: map[timerID]time.Duration{}, reported: vocab.StateClosed}
}

// play carries out a word, and returns its effect. A word that is several inputs has the effect of its last.
func (p *player) play(word string) effect {
	// Time passes, so that a timer which is started again has another deadline.
	p.now += time.Millisecond
	if timer, expires := p.timers[vocab.Timer(word)]; expires {
		delete(p.running, timerID{vocab.Timer(word), timer.of})
	}
	frozen := maps.Clone(p.entity.ncms.frozen)
	p.last = nil
	p.log = p.log[:0]
	p.do(word)

	followTimers(p.running, p.log[:len(p.log)-len(p.last)])
	timers := append(p.timerChanges(p.running), p.freezeChanges(frozen)...)
	followTimers(p.running, p.last)
	for _, o := range p.log {
		if o.Kind == entity.Enter && p.isUnderTest(o.Subject) {
			p.reported = o.State()
		}
	}
	return effect{p.outputs(), sortedTimers(timers), p.stateName() + p.count()}
}

// isUnderTest reports whether an output is about the first nc-reference in table B.10, or else the first connection.
func (p *player) isUnderTest(about entity.Subject) bool {
	if p.table == tableB10Name {
		return about.NCRef>>16 == 1
	}
	return about.Ref == ours
}

// stateName gives the state of the machine under test. It adds the one that was reported, should that be another.
func (p *player) stateName() string {
	name := p.state().String()
	if p.table == tableB10Name {
		name = ncClosed.String()
		first := p.entity.ncms.find(func(r *ncReference) bool { return p.isUnderTest(entity.Subject{NCRef: r.id}) })
		if first != nil {
			name = first.state.String()
		}
	}
	if name != string(p.reported) {
		return fmt.Sprintf("%s reported as %s", name, p.reported)
	}
	return strings.ReplaceAll(name, " ", "_")
}

// count gives the count of transmissions, for as long as a connection of class 4 has a use for it.
func (p *player) count() string {
	c := p.entity.connections.find(ours)
	if c == nil || !c.isClass4() || c.state.ended() {
		return ""
	}
	return fmt.Sprint(" count ", c.count)
}

// run plays a case. It returns the branches that fired for the words whose effect the case states, or else the first
// difference from the script.
func (tt *tableTest) run(t *testing.T, tc *tableCopy, c *tableCase) (tested []*branch, err error) {
	p := tt.newPlayer(t, tc, c.class)
	for _, word := range strings.Fields(tt.reach[c.from]) {
		if !p.can(word) {
			return nil, fmt.Errorf("%s is no word, and no timer that is running", word)
		}
		p.play(word)
	}
	from, _, _ := strings.Cut(c.from, "/")
	if p.stateName() != from {
		return nil, fmt.Errorf("the words for %s reach %s", c.from, p.stateName())
	}

	for _, s := range c.steps {
		var got effect
		for _, word := range s.words {
			if !p.can(word) {
				return nil, fmt.Errorf("%s is no word, and no timer that is running", word)
			}
			tc.fired = nil
			got = p.play(word)
		}
		if got != s.want {
			return nil, fmt.Errorf("after %s\n got %v\nwant %v", strings.Join(s.words, " "), got, s.want)
		}
		tested = append(tested, tc.fired...)
	}
	return tested, nil
}

// runAll plays every case, and returns those that test each branch.
func (tt *tableTest) runAll(t *testing.T, tc *tableCopy) map[*branch][]*tableCase {
	casesOf := map[*branch][]*tableCase{}
	for _, c := range tt.cases(t) {
		tested, err := tt.run(t, tc, c)
		if err != nil {
			t.Errorf("%v: %v", c, err)
		}
		for _, b := range tested {
			casesOf[b] = append(casesOf[b], c)
		}
	}
	return casesOf
}

// check plays the scripts, which must test every branch of the table.
func (tt *tableTest) check(t *testing.T) {
	tc := copyTable(tt.table)
	casesOf := tt.runAll(t, tc)
	for _, b := range tc.branches {
		if casesOf[b] == nil {
			t.Errorf("no case has passed for %s", b.name)
		}
	}
	t.Logf("table %s: %d branches tested of %d, by %d cases", tt.table, len(casesOf), len(tc.branches), len(tt.cases(t)))
	wantPrintedCells(t, tt.table)
}
