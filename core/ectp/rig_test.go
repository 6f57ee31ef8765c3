package ectp

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A rig plays every other node, and the clock, to one entity. S is the TO, L and M are LOs, and P, Q and R are LEs.
type rig struct {
	testing.TB
	*Entity
	now time.Duration
}

// rigInfo has the parameters of the rig's connection. Its CCT is 1.5 s.
var rigInfo = packet.Info{Tree: 3, MCN: 2, CCT: 150, Words: 1}

func rigConfig(role Role) Config {
	return Config{
		Role:       role,
		Top:        "S",
		Owners:     []string{"L", "M", "S"},
		IsOwner:    func(name string) bool { return name == "L" || name == "M" },
		Timers:     Timers{MRN: 2, NFT: 3},
		Transit:    20 * time.Millisecond,
		Info:       rigInfo,
		ISN:        15,
		PacketSize: 1,
	}
}

func newRig(t testing.TB, config Config) *rig { return &rig{TB: t, Entity: New(config)} }

// transcript writes what some outputs send and tell the user, as in "L:TJ, T-DATA x".
func transcript(outputs []entity.Output) string {
	var lines []string
	for i := range outputs {
		switch o := &outputs[i]; o.Kind {
		case entity.Indicate:
			lines = append(lines, describePrimitive(o))
		case entity.Transmit:
			lines = append(lines, describePacket(o))
		}
	}
	return strings.Join(lines, ", ")
}

// describePrimitive gives a primitive and its data. An indication goes by the name of its service alone.
func describePrimitive(o *entity.Output) string {
	name := strings.TrimSuffix(string(o.Primitive()), ".indication")
	return strings.TrimSpace(name + " " + string(o.Octets))
}

// describePacket gives a packet's destination, its type, and the fields that matter for that type.
func describePacket(o *entity.Output) string {
	var p packet.Parsed
	if err := p.Parse(o.Octets); err != nil {
		return err.Error()
	}
	text := strings.Trim(o.Peer, "\x00") + ":" + p.Type.String()
	switch {
	case p.Type == packet.ACK:
		return strings.TrimSpace(fmt.Sprint(text, " ", p.Ack.Value.LSN, " ", p.Ack.Value))
	case p.Type == packet.DT || p.Type == packet.RD || p.Type == packet.HB:
		return fmt.Sprint(text, " ", p.Number)
	case p.F:
		return text + " F"
	default:
		return text
	}
}

// want checks the transcript of some outputs.
func (r *rig) want(outputs []entity.Output, want string) {
	r.Helper()
	if got := transcript(outputs); got != want {
		r.Fatalf("got %q (%s), want %q", got, outputs[0].Why.Key, want)
	}
}

// wantWhy checks the reason that is given for an input.
func (r *rig) wantWhy(outputs []entity.Output, want entity.Why) {
	r.Helper()
	if got := outputs[0].Why; got != want {
		r.Fatalf("got %v, want %v", got, want)
	}
}

// wantStarted checks that some outputs start a timer for a time.
func (r *rig) wantStarted(outputs []entity.Output, timer vocab.Timer, want time.Duration) {
	r.Helper()
	for _, o := range outputs {
		if o.Kind == entity.StartTimer && o.Timer() == timer && o.Duration == want {
			return
		}
	}
	r.Fatalf("%s is not started for %v in %+v", timer, want, outputs)
}

func (r *rig) give(from string, p packet.Packet) []entity.Output {
	return r.Receive(r.now, from, p.Append(nil))
}

// receive gives the entity a packet, and checks what it does.
func (r *rig) receive(from string, p packet.Packet, want string) {
	r.Helper()
	r.want(r.give(from, p), want)
}

// expire has a timer run out, whatever its deadline, and checks what the entity does.
func (r *rig) expire(t Timer, want string) {
	r.Helper()
	r.want(r.Expire(r.now, t), want)
}

func members(level, id uint8) tpdu.Optional[packet.Members] {
	return tpdu.Some(packet.Members{CTL: level, ChildID: id, ARN: 1})
}

var (
	cr = packet.Packet{Type: packet.CR, Number: 1, Info: tpdu.Some(rigInfo)}
	tj = packet.Packet{Type: packet.TJ}
)

// acceptingTC gives a child its ID, and a place at level 2.
func acceptingTC(id uint8) packet.Packet {
	return packet.Packet{Type: packet.TC, Number: 1, Members: members(2, id)}
}

func hb(level uint8) packet.Packet {
	return packet.Packet{Type: packet.HB, Number: 1, Members: members(level, 0)}
}

func dt(n packet.Number) packet.Packet {
	return packet.Packet{Type: packet.DT, Number: n, Data: []byte("x")}
}

// ack takes the first octet of the bitmap.
func ack(lsn packet.Number, valid uint8, bits byte) packet.Packet {
	element := packet.Ack{Valid: valid, LSN: lsn, Bitmap: []byte{bits, 0, 0, 0}}
	return packet.Packet{Type: packet.ACK, Members: members(1, 1), Ack: tpdu.Some(element)}
}

// joiningReceiver gives a receiver that has sent L a TJ, in a connection that starts at 1.
func joiningReceiver(t testing.TB, role Role) *rig {
	t.Helper()
	r := newRig(t, rigConfig(role))
	r.receive("S", cr, "T-CREATE")
	r.receive("L", hb(1), "L:TJ")
	return r
}

// joinedLE gives an LE that is L's child.
func joinedLE(t testing.TB, id uint8) *rig {
	t.Helper()
	r := joiningReceiver(t, LE)
	r.receive("L", acceptingTC(id), "L:CC")
	return r
}

// joinedLO gives an LO that is L's child.
func joinedLO(t testing.TB) *rig {
	t.Helper()
	r := joiningReceiver(t, LO)
	r.receive("L", acceptingTC(1), "children:HB 1")
	return r
}

// sendingTO gives a TO that has the children P and Q, and has sent DTs 15 and 16.
func sendingTO(t testing.TB) *rig {
	t.Helper()
	r := newRig(t, rigConfig(TO))
	r.want(r.Create(0), "all:CR, children:HB 15")
	r.receive("P", tj, "P:TC")
	r.receive("Q", tj, "Q:TC")
	r.expire(timerCCT, "T-CREATE.confirm")
	r.want(r.Send(0, []byte("ab")), "all:DT 15")
	r.expire(timerPace, "all:DT 16")
	return r
}
