package cltp

import (
	"fmt"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A line of the script gives a new entity some inputs, and states the whole effect of the last:
//
//	configuration words | outputs | timer | next state
//
// A line that starts with "then" goes on with the same entity. The user's TSDUs are "a", "b" and so on, and "@2" marks
// the entity's second network connection. The transaction timer is started, restarted, stopped or still running.
// The effects are read from table A.4 and 6.3.4, and from the departure in docs/conformance.md.
const scriptOfA4 = `
	CLNS request | UD a                     |  | READY
	CLNS UD      | T-UNITDATA.indication hi |  | READY

	CONS request                    | N-CONNECT.request UN     |           | NC-PENDING
	  then request                  |                          |           | NC-PENDING
	  then confirm                  | UD a, UD b               | started   | READY
	  then request                  | UD c                     | restarted | READY
	  then UD                       | T-UNITDATA.indication hi | running   | READY
	  then reset                    | N-RESET.response         | running   | READY
	  then timer                    | N-DISCONNECT.request     |           | READY
	  then request                  | N-CONNECT.request UN @2  |           | NC-PENDING
	CONS call request               | UD a                     | started   | READY
	  then disconnect               |                          | stopped   | READY
	  then request                  | N-CONNECT.request UN @2  |           | NC-PENDING
	CONS request request disconnect | unsent-tsdus 2           |           | READY
	  then request confirm          | UD c @2                  | started   | READY

	// A UD is retained (P2) while the network connection has no room for it.
	narrow request request confirm                | UD a                    | started   | READY
	  then request                                |                         | running   | READY
	  then timer                                  |                         | started   | READY
	  then ready                                  | UD b                    | restarted | READY
	  then reset                                  | N-RESET.response, UD c  | restarted | READY
	narrow request request confirm disconnect     | N-CONNECT.request UN @2 | stopped   | NC-PENDING
	  then confirm                                | UD b @2                 | started   | READY
	abandoning request request confirm disconnect | unsent-tsdus 1          | stopped   | READY
	  then request confirm                        | UD c @2                 | started   | READY
`

const transaction = 3 * time.Second

var configurations = map[string]Config{
	"CLNS":       {},
	"CONS":       {ConnectionMode: true, Transaction: transaction},
	"narrow":     {ConnectionMode: true, Transaction: transaction, Room: 1},
	"abandoning": {ConnectionMode: true, Transaction: transaction, Room: 1, Abandon: true},
}

// A player gives words to an entity, and follows its timer and its state by the outputs.
type player struct {
	entity  *Entity
	sent    byte
	running bool
	state   string
}

// play carries out a word, and returns its effect as the last three columns of the script.
func (p *player) play(word string) []string {
	var outputs []entity.Output
	switch word {
	case "request":
		outputs = p.entity.Send(0, Request{Peer: "B", Data: []byte{'a' + p.sent}})
		p.sent++
	case "timer":
		p.running = false
		outputs = play(p.entity, word)
	default:
		outputs = play(p.entity, word)
	}

	var seen []string
	wasRunning := p.running
	var period time.Duration
	for _, o := range outputs[1:] {
		switch o.Kind {
		case entity.StartTimer:
			p.running = true
			period = o.Duration
		case entity.StopTimer:
			p.running = false
		case entity.Enter:
			p.state = o.Name
		default:
			seen = append(seen, describe(&o))
		}
	}
	return []string{strings.Join(seen, ", "), timerChange(wasRunning, p.running, period), p.state}
}

// timerChange names what has become of the timer. The period is zero unless it has just been started.
func timerChange(before, after bool, period time.Duration) string {
	switch {
	case !after && !before:
		return ""
	case !after:
		return "stopped"
	case period == 0 && before:
		return "running"
	case period != transaction:
		return fmt.Sprint("started for ", period)
	case before:
		return "restarted"
	default:
		return "started"
	}
}

func describe(o *entity.Output) string {
	text := o.Name
	switch {
	case o.Kind == entity.Transmit:
		sent, _ := tpdu.Find[tpdu.UD](o.Octets)
		text = "UD " + string(sent.Data)
	case o.Kind == entity.Report:
		text += fmt.Sprint(" ", o.Count)
	case slices.Equal(o.Octets, forUDs):
		text += " UN"
	case len(o.Octets) > 0:
		text += " " + string(o.Octets)
	}
	if o.NC > 1 {
		text += fmt.Sprint(" @", o.NC)
	}
	return text
}

// runScript plays the script, and returns the lines that the entity departs from. Before each word it tells a listener
// whether the script states that word's effect.
func runScript(listener func(stated bool)) (differences []string) {
	var p *player
	for line := range strings.Lines(scriptOfA4) {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "//") {
			continue
		}
		columns := strings.Split(line, "|")
		for i := range columns {
			columns[i] = strings.TrimSpace(columns[i])
		}
		words := strings.Fields(columns[0])
		if words[0] != "then" {
			p = &player{entity: New(configurations[words[0]]), state: string(vocab.StateReady)}
		}
		var got []string
		for i := 1; i < len(words); i++ {
			listener(i == len(words)-1)
			got = p.play(words[i])
		}
		if !slices.Equal(got, columns[1:]) {
			differences = append(differences, fmt.Sprintf("%s: got %q, want %q", columns[0], got, columns[1:]))
		}
	}
	return differences
}

// copyTable makes entities run a copy of the table until the test ends, and returns the original.
func copyTable(t *testing.T) (original []row) {
	original = tableA4
	tableA4 = slices.Clone(original)
	t.Cleanup(func() { tableA4 = original })
	return original
}

func (r *row) name() string {
	return fmt.Sprintf("%s %s -> %s", stateNames[r.in], eventNames[r.on], stateNames[r.next])
}

func TestEveryCellOfTableA4(t *testing.T) {
	original := copyTable(t)
	stated := false
	tested := map[int]bool{}
	for i, r := range original {
		note := func(*machine, *input) {
			if stated {
				tested[i] = true
			}
		}
		tableA4[i].do = append(do{note}, r.do...)
	}
	for _, difference := range runScript(func(next bool) { stated = next }) {
		t.Error(difference)
	}
	for i, r := range original {
		if !tested[i] {
			t.Errorf("no line states the effect of row %d, %s", i+1, r.name())
		}
	}
	t.Logf("table A.4: %d branches tested of %d, in %d cells", len(tested), len(original), len(Tables()[0].Cells))
}

// Every action of this table matters, so no deletion is excused as harmless.
func TestTheScriptNoticesEachActionDeletedFromTableA4(t *testing.T) {
	original := copyTable(t)
	if len(runScript(func(bool) {})) > 0 {
		t.Fatal("the script must pass before an action is deleted")
	}
	deleted, noticed := 0, 0
	for i, r := range original {
		for at, action := range r.do {
			tableA4[i].do = slices.Delete(slices.Clone(r.do), at, at+1)
			deleted++
			if len(runScript(func(bool) {})) > 0 {
				noticed++
				continue
			}
			name := path.Base(runtime.FuncForPC(reflect.ValueOf(action).Pointer()).Name())
			t.Errorf("%s can be deleted from row %d, %s, and no line notices", name, i+1, r.name())
		}
		tableA4[i].do = r.do
	}
	t.Logf("table A.4: %d actions deleted, %d noticed", deleted, noticed)
}
