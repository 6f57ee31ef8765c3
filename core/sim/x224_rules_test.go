package sim

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/check"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// inParallel shares the seeds of a sweep between two subtests.
func inParallel(t *testing.T, seeds int, try func(t *testing.T, seed int)) {
	for part := range 2 {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			t.Parallel()
			for seed := part; seed < seeds; seed += 2 {
				try(t, seed)
			}
		})
	}
}

func collect(s *scenario.Scenario) []trace.Event {
	var events []trace.Event
	for e := range Run(s, Options{MaxEvents: 100_000}) {
		events = append(events, *e)
	}
	return events
}

// ofARule reports whether an event is the finding of a rule about what an entity sends.
func ofARule(e *trace.Event) bool {
	name := e.AsFinding().Name()
	return name != "" && rule.IsBreach(name) && !ofTheService(name)
}

func TestMixedRunsSurviveTheFaultsThatTheirClassesAreFor(t *testing.T) {
	inParallel(t, seedsOr(60, 1000), func(t *testing.T, seed int) {
		source := survivableFaults(seed)
		for _, e := range collect(parse(t, source)) {
			if e.Severity == trace.Error || e.AsFinding().Name().CutsRunShort() {
				t.Fatalf("%s at %v in:\n%s", e.Name, e.T, source)
			}
		}
	})
}

// asMoves checks a trace again, as if a student had played one node. That node has no user, no state and no reasons:
// only the octets that it sent, and what the network did.
func asMoves(s scenario.Scenario, player int, events []trace.Event) (findings []trace.Event, moves int) {
	s.Nodes = slices.Clone(s.Nodes)
	s.Nodes[player].Manual = true
	s.Play = s.Nodes[player].Name
	checker := check.New(&s)
	for _, e := range events {
		if e.Node == s.Play {
			if e.Kind != trace.Send && e.Kind != trace.Receive && e.Kind != trace.Fault && !e.OfNetwork() {
				continue
			}
			e.Ref, e.Count, e.Limit, e.Cell = 0, 0, 0, ""
			if e.Kind == trace.Send {
				e.Why = string(vocab.ReasonInjected)
				moves++
			}
		}
		findings = append(findings, checker.Observe(&e)...)
	}
	return append(findings, checker.Finish(false)...), moves
}

func TestWhatOurEntitySendsBreaksNoRuleAsAPlayersMoves(t *testing.T) {
	inParallel(t, seedsOr(60, 1000), func(t *testing.T, seed int) {
		source := anyFaults(seed)
		s := parse(t, source)
		events := collect(s)
		all := slices.Clone(events)
		moves := 0
		for player := range s.Nodes {
			findings, made := asMoves(*s, player, events)
			all = append(all, findings...)
			moves += made
		}
		if i := slices.IndexFunc(all, func(e trace.Event) bool { return ofARule(&e) }); i >= 0 {
			t.Fatalf("%s of %s, proved by %v, in:\n%s", all[i].Name, all[i].Node, all[i].Proof, source)
		}
		sends := len(slices.DeleteFunc(events, func(e trace.Event) bool { return e.Kind != trace.Send }))
		if moves != sends {
			t.Fatalf("seed %d: %d moves for %d sends", seed, moves, sends)
		}
	})
}

// oneConnection writes a scenario of one connection between A and B, of any class and options. A student has no say in
// the network's primitives, so those that an entity would need are left out: it may be reset, and is never broken.
func oneConnection(seed int) string {
	r := rand.New(rand.NewPCG(uint64(seed), 6))
	m := &mixer{Rand: r}
	class, service, faults := 4, "clns", ""
	if seed%6 != 5 {
		class, service = seed%6, "cons"
	}
	if class%2 == 1 || class == 4 && service == "cons" {
		faults = m.perhaps(2, "{do: reset, at: %dms}", 110+r.IntN(900))
	}
	if service == "clns" {
		faults = m.perhaps(2, "{do: %s, pdu: %s}", oneOf(r, "drop", "delay", "duplicate"), oneOf(r, "CR", "CC", "DT", "AK", "ED", "EA", "DR", "DC"))
	}
	options := m.someOf(slices.DeleteFunc(slices.Clone(mixedOptions), func(option string) bool { return option == "network-expedited" }))
	return fmt.Sprintf(`
network: {service: %s, delay: 50ms}
until: 3s
nodes: {A: {class: %d, options: [%s], credit: %d, early-dr: %t}, B: {credit: %d}}
script:
  - {node: A, do: connect}
  - {at: 303ms, node: A, do: send, bytes: 300}
  - {at: %dms, node: B, do: send, bytes: 300}
  - {at: %dms, node: A, do: expedite, bytes: 2, count: 2}
  - {at: %dms, node: B, do: expedite, bytes: 2}
  - {at: %dms, node: B, do: grant, credit: %d}
  - {at: %dms, node: %s, do: disconnect}
faults: [%s]`, service, class, options, 1+r.IntN(4), r.IntN(2) == 0, 1+r.IntN(4),
		7+10*r.IntN(60), 3+10*r.IntN(60), 7+10*r.IntN(60), 7+10*r.IntN(60), 1+r.IntN(4), 9+10*r.IntN(150), oneOf(r, "A", "B"), faults)
}

// gameOf gives the scenario in which a student plays a node, and makes the moves that its entity made in a run.
func gameOf(s scenario.Scenario, player int, events []trace.Event) *scenario.Scenario {
	s.Nodes = slices.Clone(s.Nodes)
	s.Nodes[player].Manual = true
	s.Play = s.Nodes[player].Name
	s.Script = slices.DeleteFunc(slices.Clone(s.Script), func(a scenario.Action) bool { return a.Node == s.Play })
	for _, e := range events {
		if e.Kind != trace.Send || e.Node != s.Play {
			continue
		}
		// The CR waits for the network connection that it has to open.
		at := e.T
		if s.Network.Service == scenario.CONS && len(s.Script) > 0 && e.Seq == slices.IndexFunc(events, isSend) {
			at = 0
		}
		s.Script = append(s.Script, scenario.Action{At: at, Node: s.Play, To: e.Peer, Do: scenario.Inject, Hex: e.Octets, Count: 1, Class: -1})
	}
	slices.SortStableFunc(s.Script, byTime)
	return &s
}

func byTime(a, b scenario.Action) int { return cmp.Compare(a.At, b.At) }

func isSend(e trace.Event) bool { return e.Kind == trace.Send }

// A game is a run of its own, so the peer's entity answers the moves and nothing is relabelled.
func TestAStudentWhoDoesAsOurEntityDidIsNeverBlamed(t *testing.T) {
	inParallel(t, seedsOr(60, 600), func(t *testing.T, seed int) {
		s := parse(t, oneConnection(seed))
		events := collect(s)
		for player := range s.Nodes {
			game := gameOf(*s, player, events)
			for _, e := range collect(game) {
				if ofARule(&e) {
					t.Fatalf("%s at %v in:\n%s", e.Name, e.T, game.Encode())
				}
			}
		}
	})
}

// protocolErrors are the reasons with which an entity rejects a TPDU, whether by an ER, a release, a reset or in silence.
var protocolErrors = []reason.Reason{
	reason.Reject, reason.Invalid, reason.Undecodable, reason.WrongChecksum, reason.NoChecksum, reason.RejectUnreadable,
	reason.ResetUnreadable, reason.InvalidCR, reason.InvalidAlternative, reason.InvalidCC, reason.WrongClass,
	reason.ClassNotOffered, reason.NotProposed, reason.QualityTooLow, reason.OutOfPlace, reason.OutOfSequence, reason.NoCredit,
	reason.BadAK, reason.AKAhead, reason.SecondCR, reason.NoResync, reason.FirstEDNotZero, reason.EAWithoutED, reason.Class0DR,
	reason.OptionsClash, reason.WrongChecksumAmongSeveral,
}

// rejects reports whether an arrival is one that the entity has taken for a protocol error.
func rejects(e *trace.Event) bool {
	return e.Kind == trace.Receive && slices.ContainsFunc(protocolErrors, func(r reason.Reason) bool { return r.Key == e.Why })
}

// mistake changes one of a game's moves as a student might: a wrong bit or octet, a move left out, made twice or made in
// another's place, or a TPDU that is well formed and comes from nowhere.
func mistake(game *scenario.Scenario, r *rand.Rand) {
	var moves []int
	for i, a := range game.Script {
		if a.Do == scenario.Inject {
			moves = append(moves, i)
		}
	}
	if len(moves) == 0 {
		return
	}
	i := moves[r.IntN(len(moves))]
	move := game.Script[i]
	switch r.IntN(8) {
	case 0:
		game.Script = slices.Delete(game.Script, i, i+1)
	case 1:
		game.Script = slices.Insert(game.Script, i, move)
	case 2:
		game.Script[i].Hex = game.Script[moves[r.IntN(len(moves))]].Hex
	case 3, 4:
		move.At += time.Duration(r.IntN(300)) * time.Millisecond
		move.Hex = anyTPDU(game, r).Append(nil)
		game.Script = append(game.Script, move)
		slices.SortStableFunc(game.Script, byTime)
	default:
		game.Script[i].Hex = withOneWrongOctet(move.Hex, r)
	}
}

// anyTPDU makes a TPDU of any type with the references of a game's player, and with small numbers.
func anyTPDU(game *scenario.Scenario, r *rand.Rand) tpdu.TPDU {
	var src, dst tpdu.Reference = 0x0a01, 0x0b01
	if game.Play == "B" {
		src, dst = dst, src
	}
	class := game.Nodes[0].Class
	checksum := class == 4
	number := uint32(r.IntN(4))
	window := tpdu.Window{Dst: dst, Next: number, Credit: uint16(r.IntN(16))}
	format := tpdu.Normal
	if class < 2 {
		format = tpdu.Short
	}
	all := []tpdu.TPDU{
		tpdu.CR{Connect: tpdu.Connect{Src: src + tpdu.Reference(r.IntN(2)), Class: uint8(class), Checksum: checksum}},
		tpdu.CC{Connect: tpdu.Connect{Dst: dst, Src: src, Class: uint8(r.IntN(5)), Checksum: checksum}},
		tpdu.DR{Dst: dst, Src: src * tpdu.Reference(r.IntN(2)), Checksum: checksum},
		tpdu.DC{Dst: dst, Src: src, Checksum: checksum},
		tpdu.DT{Format: format, Dst: dst, Number: number, EOT: true, Checksum: checksum, Data: []byte{1}},
		tpdu.ED{Dst: dst, Number: number, Checksum: checksum, Data: []byte{1}},
		tpdu.EA{Dst: dst, Number: number, Checksum: checksum},
		tpdu.AK{Window: window, Checksum: checksum},
		tpdu.RJ{Window: window},
		tpdu.ER{Dst: dst, Checksum: checksum},
	}
	return all[r.IntN(len(all))]
}

// withOneWrongOctet changes an octet of a TPDU's header, and mends the checksum if there is one.
func withOneWrongOctet(octets []byte, r *rand.Rand) []byte {
	wrong := slices.Clone(octets)
	at := r.IntN(1 + int(octets[0]))
	wrong[at] ^= 1 << r.IntN(8)
	if r.IntN(3) == 0 {
		wrong[at] = byte(r.IntN(16) << (4 * r.IntN(2)))
	}
	p, _ := tpdu.Dissect(wrong)
	for _, f := range p.Fields {
		for x := 0; f.Name == "checksum" && x < 1<<16 && !tpdu.Verify(p.Octets); x++ {
			wrong[f.Bit/8], wrong[f.Bit/8+1] = byte(x>>8), byte(x)
		}
	}
	return wrong
}

func TestWhatOurEntityRejectsBreaksARule(t *testing.T) {
	seeds := seedsOr(300, 4000)
	rejected := map[string]int{}
	for seed := range seeds {
		r := rand.New(rand.NewPCG(uint64(seed), 22))
		s := parse(t, oneConnection(seed))
		game := gameOf(*s, r.IntN(2), collect(s))
		mistake(game, r)
		events := collect(game)
		first := slices.IndexFunc(events, func(e trace.Event) bool { return rejects(&e) })
		if first < 0 {
			continue
		}
		rejected[events[first].Why]++
		// A move that the peer has accepted, though it broke a rule, may be what puts a later one in the wrong.
		sent := events[events[first].Cause].T
		blamed := slices.ContainsFunc(events, func(e trace.Event) bool { return ofARule(&e) && e.Node == game.Play && e.T <= sent })
		// A peer that has not had the DC still holds the network connection, which the player cannot know.
		lostDC := slices.ContainsFunc(events[:first], func(e trace.Event) bool {
			return e.AsFault().Signalled() && events[e.Cause].TPDUType() == tpdu.TypeDC
		})
		if !blamed && !lostDC {
			t.Errorf("seed %d: %s at %v broke no rule in:\n%s", seed, events[first].Why, events[first].T, game.Encode())
		}
	}
	t.Log(rejected)
	if len(rejected) < 10 {
		t.Errorf("only these were rejected: %v", rejected)
	}
}
