package scenario

import "go.yaml.in/yaml/v4"

// What makes a scenario a lesson. It is tied to events, so it stays in place when a what-if moves them.

// A Note is what is said at the Nth event that matches.
type Note struct {
	Match
	Nth int
	// Ask is put to the reader before the event, which is a send that is to be predicted. Say shows from the event on.
	Ask, Say string
}

// A Challenge is a run for the reader to bring about. It has none if Task is empty.
type Challenge struct {
	Task, Hint string
	// Goals must be met in this order.
	Goals []Goal
	// A solution has Faults in place of the scenario's, and Moves in place of the player's.
	Faults []Fault
	Moves  []Action
}

// A Goal is met by the Nth event that matches or, with Never, by there being none. Say puts it in words.
type Goal struct {
	Match
	Nth   int
	Never bool
	Say   string
}

const (
	maxNotes = 1000
	maxProse = 10_000
)

// WithoutLesson gives the part of a scenario that decides its run.
func (s *Scenario) WithoutLesson() *Scenario {
	bare := *s
	bare.About, bare.Notes, bare.Challenge = "", nil, Challenge{}
	return &bare
}

func nthField(into *int) field { return field{"nth", integer(into, 1, 1<<31-1), "1"} }

// countNote bounds the notes and goals, since each is held against every event.
func (d *decoder) countNote(n *yaml.Node) {
	if d.notes++; d.notes > maxNotes {
		d.fail(n, "scenario.note-count", "most", maxNotes)
	}
}

func (s *Scenario) note(note *Note) codec {
	fields := func() []field {
		return append(s.matchFields(&note.Match), nthField(&note.Nth), field{"ask", text(&note.Ask, maxProse), `""`}, field{"say", text(&note.Say, maxProse), `""`})
	}
	return checkedRecord(fields, "note", func(d *decoder, n *yaml.Node, given map[string]entry) {
		d.countNote(n)
		if d.checkMatch(&note.Match, n, given); note.Ask != "" && note.Kind != "send" {
			d.fail(given["ask"].key, "scenario.key-for-kind", "name", "ask", "known", "send")
		}
	})
}

func (s *Scenario) goal(g *Goal) codec {
	fields := func() []field {
		return append(s.matchFields(&g.Match), nthField(&g.Nth), field{"never", flag(&g.Never), "false"}, field{"say", text(&g.Say, maxProse), `""`})
	}
	return checkedRecord(fields, "goal", func(d *decoder, n *yaml.Node, given map[string]entry) {
		d.countNote(n)
		d.checkMatch(&g.Match, n, given)
		d.require(n, given, "say")
	})
}

func (s *Scenario) challenge() codec {
	c := &s.Challenge
	solution := func() []field {
		return []field{{"faults", list(&c.Faults, s.fault), "[]"}, {"moves", list(&c.Moves, s.action), "[]"}}
	}
	fields := func() []field {
		return []field{
			{"task", text(&c.Task, maxProse), `""`},
			{"hint", text(&c.Hint, maxProse), `""`},
			{"goals", list(&c.Goals, s.goal), "[]"},
			{"solution", record(solution, "solution"), "{}"},
		}
	}
	return checkedRecord(fields, "challenge", func(d *decoder, n *yaml.Node, given map[string]entry) {
		if len(given) > 0 && (c.Task == "" || len(c.Goals) == 0) {
			d.fail(n, "scenario.challenge")
		}
	})
}

func (s *Scenario) player() codec {
	c := s.nodeName(&s.Play)
	return codec{func(d *decoder, n *yaml.Node) {
		if c.read(d, n); d.err == nil && (s.Protocol != X224 || len(s.Nodes) != 2 || !s.Nodes[s.Node(s.Play)].Manual) {
			d.fail(n, "scenario.play", "node", s.Play)
		}
	}, c.write, c.describe}
}
