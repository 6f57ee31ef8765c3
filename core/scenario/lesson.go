package scenario

import "go.yaml.in/yaml/v4"

// This file has what makes a scenario a lesson. Notes and goals are tied to events and not to times,
// so they stay in place when a what-if moves the events.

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
	bare.About = ""
	bare.Notes = nil
	bare.Challenge = Challenge{}
	return &bare
}

func nthField(into *int) field { return field{"nth", integer(into, 1, 1<<31-1), "1"} }

// countNote bounds the notes and goals, since each is matched against every event.
func (d *decoder) countNote(n *yaml.Node) {
	d.notes++
	if d.notes > maxNotes {
		d.fail(n, "scenario.note-count", "most", maxNotes)
	}
}

func (s *Scenario) note(note *Note) codec {
	fields := func() []field {
		return append(s.matchFields(&note.Match),
			nthField(&note.Nth),
			field{"ask", text(&note.Ask, maxProse), `""`},
			field{"say", text(&note.Say, maxProse), `""`})
	}
	return checkedRecord(fields, "scenario.unknown.note-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
		d.countNote(n)
		d.checkMatch(&note.Match, n, given)
		if note.Ask != "" && note.Kind != kindSend {
			d.fail(given["ask"].key, "scenario.key-for-kind", "name", "ask", "known", "send")
		}
	})
}

func (s *Scenario) goal(g *Goal) codec {
	fields := func() []field {
		return append(s.matchFields(&g.Match),
			nthField(&g.Nth),
			field{"never", flag(&g.Never), "false"},
			field{"say", text(&g.Say, maxProse), `""`})
	}
	return checkedRecord(fields, "scenario.unknown.goal-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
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
			{"solution", record(solution, "scenario.unknown.solution-key"), "{}"},
		}
	}
	return checkedRecord(fields, "scenario.unknown.challenge-key", func(d *decoder, n *yaml.Node, given map[string]entry) {
		complete := c.Task != "" && len(c.Goals) > 0
		if len(given) > 0 && !complete {
			d.fail(n, "scenario.challenge")
		}
	})
}

func (s *Scenario) player() codec {
	c := s.nodeName(&s.Play)
	return codec{func(d *decoder, n *yaml.Node) {
		c.decode(d, n)
		if d.err == nil && !s.playable(s.Play) {
			d.fail(n, "scenario.play", "node", s.Play)
		}
	}, c.encode, c.describe}
}

// playable reports whether a student can take a node's place. It must be a manual one of two that run X.224.
func (s *Scenario) playable(node string) bool {
	return s.Protocol == X224 && len(s.Nodes) == 2 && s.Nodes[s.Node(node)].Manual
}
