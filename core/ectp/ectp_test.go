package ectp

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

// A rig plays every other node, and the clock, to one entity.
type rig struct {
	testing.TB
	*Entity
	now time.Duration
}

var rules = packet.Info{Tree: 3, MCN: 2, CCT: 150, Words: 1}

func newRig(t testing.TB, role Role) *rig {
	return &rig{TB: t, Entity: New(Config{
		Role: role, Top: "S", Owners: []string{"L", "M", "S"}, IsOwner: func(name string) bool { return name < "N" },
		Timers: Timers{MRN: 2, NFT: 3}, Transit: 20 * time.Millisecond, Info: rules, ISN: 15, PacketSize: 1,
	})}
}

// say writes what outputs send and tell the user.
func say(outputs []entity.Output) string {
	var said []string
	for _, o := range outputs {
		if o.Kind == entity.Indicate {
			said = append(said, strings.TrimSpace(strings.TrimSuffix(o.Name, ".indication")+" "+string(o.Octets)))
		}
		var p packet.Parsed
		if o.Kind != entity.Transmit || p.Parse(o.Octets) != nil {
			continue
		}
		switch text := strings.Trim(o.Peer, "\x00") + ":" + o.Name; p.Type {
		case packet.ACK:
			said = append(said, strings.TrimSpace(fmt.Sprint(text, " ", p.Ack.Value.LSN, " ", p.Ack.Value)))
		case packet.DT, packet.RD, packet.HB:
			said = append(said, fmt.Sprint(text, " ", p.Number))
		default:
			said = append(said, text+map[bool]string{true: " F"}[p.F])
		}
	}
	return strings.Join(said, ", ")
}

func (r *rig) want(outputs []entity.Output, want string) *rig {
	if r.Helper(); say(outputs) != want {
		r.Fatalf("got %q (%s), want %q", say(outputs), outputs[0].Why.Key, want)
	}
	return r
}

func (r *rig) give(from string, p packet.Packet) []entity.Output {
	return r.Receive(r.now, from, p.Append(nil))
}

func (r *rig) gets(from string, p packet.Packet, want string) *rig {
	r.Helper()
	return r.want(r.give(from, p), want)
}

func (r *rig) after(d time.Duration, t Timer, want string) *rig {
	r.Helper()
	r.now += d
	return r.want(r.Expire(r.now, t), want)
}

func at(level, id uint8) tpdu.Optional[packet.Members] {
	return tpdu.Some(packet.Members{CTL: level, ChildID: id, ARN: 1})
}

func hb(level uint8) packet.Packet {
	return packet.Packet{Type: packet.HB, Number: 1, Members: at(level, 0)}
}

func dt(n packet.Number) packet.Packet {
	return packet.Packet{Type: packet.DT, Number: n, Data: []byte("x")}
}

func ack(lsn packet.Number, valid uint8, bits byte) packet.Packet {
	return packet.Packet{Type: packet.ACK, Members: at(1, 1), Ack: tpdu.Some(packet.Ack{Valid: valid, LSN: lsn, Bitmap: []byte{bits, 0, 0, 0}})}
}

var tj = packet.Packet{Type: packet.TJ}

// asking gives a receiver that has sent L a TJ, in a connection that starts at 1.
func asking(t testing.TB, role Role) *rig {
	t.Helper()
	return newRig(t, role).gets("S", packet.Packet{Type: packet.CR, Number: 1, Info: tpdu.Some(rules)}, "T-CREATE").gets("L", hb(1), "L:TJ")
}

func leaf(t testing.TB, id uint8) *rig {
	t.Helper()
	return asking(t, LE).gets("L", packet.Packet{Type: packet.TC, Number: 1, Members: at(2, id)}, "L:CC")
}

// sending gives a TO that has the children P and Q, and has sent DTs 15 and 16.
func sending(t testing.TB) *rig {
	t.Helper()
	r := newRig(t, TO)
	r.want(r.Create(0), "all:CR, children:HB 15").gets("P", tj, "P:TC").gets("Q", tj, "Q:TC").after(0, timerCCT, "T-CREATE.confirm")
	return r.want(r.Send(0, []byte("ab")), "all:DT 15").after(0, timerPace, "all:DT 16")
}

func TestChild2AcknowledgesAt2And10And18And26(t *testing.T) {
	r := leaf(t, 2)
	var turns []packet.Number
	for n := packet.Number(1); n <= 32; n++ {
		if say(r.give("S", dt(n))) != "" {
			turns = append(turns, n)
		}
	}
	if fmt.Sprint(turns) != "[2 10 18 26]" {
		t.Error(turns)
	}
}

func TestTheElementDecidesWhetherATCAccepts(t *testing.T) {
	asking(t, LE).gets("L", packet.Packet{Type: packet.TC, F: true, Number: 1, Members: at(2, 1)}, "L:CC")
	asking(t, LE).gets("M", hb(1), "").gets("L", packet.Packet{Type: packet.TC}, "M:TJ")
}

func TestASilentCandidateIsAskedMRNTimesMoreAndItsLateYesIsGivenBack(t *testing.T) {
	asking(t, LE).gets("S", hb(0), "").after(0, timerRXT, "L:TJ").after(0, timerRXT, "L:TJ").after(0, timerRXT, "S:TJ").
		gets("L", packet.Packet{Type: packet.TC, Number: 1, Members: at(2, 1)}, "L:LR F")
}

func TestAnOrphanedLOJoinsNobodyWhoCouldBeBelowIt(t *testing.T) {
	r := asking(t, LO).gets("L", packet.Packet{Type: packet.TC, Number: 1, Members: at(2, 1)}, "children:HB 1")
	r.gets("M", hb(3), "").after(time.Second, Timer{Name: WatchParent, Peer: "L"}, "").gets("M", hb(2), "").gets("S", hb(0), "S:TJ")
}

func TestTCTShrinksWithTheLevel(t *testing.T) {
	for _, o := range asking(t, LO).give("L", packet.Packet{Type: packet.TC, Number: 1, Members: at(2, 1)}) {
		if o.Name == "TCT" && o.Duration == 1300*time.Millisecond {
			return
		}
	}
	t.Error("no TCT of 1.5 s × (15 − 2) ÷ 15")
}

func TestAParentRefusesAtMCNAndReusesAFreeID(t *testing.T) {
	r := sending(t).gets("R", tj, "R:TC F").gets("P", tj, "P:TC").gets("P", packet.Packet{Type: packet.LR, F: true}, "").gets("R", tj, "R:TC")
	if id := r.parent.find("R").id; id != 1 {
		t.Error(id)
	}
	r.gets("P", ack(15, 0, 0), "P:LR")
}

func TestRepairBacksOffAndGivesUp(t *testing.T) {
	rbt, lacks := Timer{Name: backOff, Number: 15}, ack(15, 2, 0x40)
	sending(t).gets("P", lacks, "children:RD 15").gets("Q", lacks, "").after(0, rbt, "").gets("Q", lacks, "children:RD 15").
		after(0, rbt, "").after(0, timerHGT, "children:HB 15").gets("P", lacks, "").after(0, timerHGT, "children:HB 16")
}

func TestRBTFollowsTheLocalRTT(t *testing.T) {
	r, timed := sending(t), ack(15, 0, 0)
	timed.Time, r.now = tpdu.Some(packet.NTPTime(time.Second)), 1035*time.Millisecond
	r.gets("P", timed, "").after(0, timerHGT, "children:HB 15")
	if outputs := r.give("P", ack(15, 1, 0)); outputs[2].Name != backOff || outputs[2].Duration != 120*time.Millisecond {
		t.Errorf("%+v, want 3 × 40 ms", outputs[2])
	}
}

func TestTheCTWaitsUntilEveryChildHasEverything(t *testing.T) {
	r := sending(t)
	r.want(r.Terminate(0, false), "").gets("P", ack(17, 0, 0), "").gets("Q", ack(18, 0, 0), "").gets("Q", ack(17, 0, 0), "all:CT")
	r.want(r.Create(0), "T-TERMINATE").gets("P", tj, "").after(time.Hour, timerFrozen, "").want(r.Create(r.now), "all:CR, children:HB 17")
	r = sending(t)
	r.want(r.Terminate(0, true), "all:CT F")
}

func TestAChildThatMissesNFTTurnsIsEjected(t *testing.T) {
	r := sending(t)
	r.config.Timers.NFT = 1
	r.Send(0, make([]byte, 20))
	for n := packet.Number(18); n <= 26; n++ {
		r.give("P", ack(n, 0, 0))
		// The eighth DT since Q was heard is 22, and its answer is overdue 50 ms later.
		r.after(12500*time.Microsecond, timerPace, fmt.Sprint("all:DT ", n)+map[bool]string{true: ", Q:LR"}[n == 26])
	}
}

func TestAnEndBeforeAGapIsFilledIsReported(t *testing.T) {
	leaf(t, 7).gets("S", dt(1), "").gets("S", dt(3), "").gets("S", packet.Packet{Type: packet.CT, Number: 4}, "T-DATA x, T-REPORT, T-DATA x, T-REPORT, T-TERMINATE")
}

func TestOnlyTheTOIsBelievedAndOnlyOnThisConnection(t *testing.T) {
	last, r := dt(1), leaf(t, 7)
	last.F = true
	r.gets("L", last, "").gets("L", packet.Packet{Type: packet.CT}, "").gets("M", packet.Packet{Type: packet.LR}, "")
	last.Dst = 9
	r.gets("S", last, "")
	last.Dst = 0
	r.gets("S", last, "T-DATA x")
}

// FuzzReceive feeds packets to each role. It gives them a length and no checksum, so that they get past the door.
func FuzzReceive(f *testing.F) {
	for _, p := range []packet.Packet{tj, hb(1), dt(3), ack(15, 2, 0x40), {Type: packet.ND, Number: 9}, {Type: packet.TC, Number: 2, Members: at(2, 1)}, {Type: packet.CT, Number: 5}} {
		for _, q := range []packet.Packet{ack(1, 8, 1), dt(1), {Type: packet.LR}} {
			f.Add(p.Append(nil), q.Append(nil), uint8(p.Type))
		}
	}
	f.Fuzz(func(t *testing.T, first, second []byte, who uint8) {
		owner := asking(t, LO).gets("L", packet.Packet{Type: packet.TC, Number: 1, Members: at(2, 1)}, "children:HB 1").gets("P", tj, "P:TC")
		for _, r := range []*rig{sending(t), leaf(t, 1), asking(t, LO), owner} {
			for i, octets := range [][]byte{first, second, first} {
				if len(octets) >= packet.HeaderSize {
					octets = append([]byte{octets[0], octets[1], 0, 0, 0, 0}, octets[6:]...)
					octets[12], octets[13] = byte((len(octets)-16)>>8), byte(len(octets)-16)
				}
				outputs := r.Receive(r.now, []string{"S", "L", "P", "X"}[who>>(2*i)&3], octets)
				for _, o := range outputs {
					if p := new(packet.Parsed); o.Kind == entity.Transmit && (p.Parse(o.Octets) != nil || len(p.Layout.Departures) > 0) {
						t.Fatalf("it answers with %x", o.Octets)
					}
				}
			}
			for _, timer := range append([]Timer{}, r.timers...) {
				r.Expire(time.Minute, timer)
			}
		}
	})
}
