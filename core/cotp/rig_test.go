package cotp

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// The references of the entity under test and of its scripted peer.
const (
	ours   tpdu.Reference = 1
	theirs tpdu.Reference = 77
)

// A rig holds one entity, and plays its user, its clock and its peer.
type rig struct {
	t      *testing.T
	entity *Entity
	now    time.Duration
	timers map[Timer]time.Duration
	last   []Output
}

func newRig(t *testing.T, config Config) *rig {
	config.Network = Network{Transit: 100 * time.Millisecond, Lifetime: time.Second, MaxNSDU: config.Network.MaxNSDU}
	return &rig{t: t, entity: New(config), timers: map[Timer]time.Duration{}}
}

func (b *rig) take(outputs []Output) *rig {
	b.last = outputs
	for _, o := range outputs {
		switch o.Kind {
		case StartTimer:
			b.timers[o.Timer] = b.now + o.Duration
		case StopTimer:
			delete(b.timers, o.Timer)
		}
	}
	return b
}

func (b *rig) connect() *rig { return b.take(b.entity.Connect(b.now, Request{Peer: "B", Credit: 4})) }
func (b *rig) accept() *rig  { return b.take(b.entity.Accept(b.now, ours, 4, nil)) }
func (b *rig) hangUp()       { b.take(b.entity.Disconnect(b.now, ours, nil)) }

func (b *rig) send(text string) *rig { return b.take(b.entity.Send(b.now, ours, []byte(text))) }
func (b *rig) expedite(text string) *rig {
	return b.take(b.entity.Expedite(b.now, ours, []byte(text)))
}
func (b *rig) grant(credit int) *rig { return b.take(b.entity.SetCredit(b.now, ours, credit)) }

// get delivers TPDUs in one NSDU.
func (b *rig) get(tpdus ...tpdu.TPDU) *rig {
	var nsdu []byte
	for _, t := range tpdus {
		nsdu = t.Append(nsdu)
	}
	return b.take(b.entity.Receive(b.now, "B", nsdu))
}

func (b *rig) expire(t Timer) *rig {
	b.t.Helper()
	deadline, running := b.timers[t]
	if !running {
		b.t.Fatalf("%v is not running", t)
	}
	delete(b.timers, t)
	b.now = max(b.now, deadline)
	return b.take(b.entity.Expire(b.now, ours, t))
}

// open makes the entity the initiator of an open connection that has the options it proposed.
func (b *rig) open(credit uint8) *rig {
	c := cc(b.entity.config.Propose.Additional)
	c.Credit, c.Extended = credit, b.entity.config.Propose.Extended
	return b.connect().get(c)
}

func (b *rig) sent() []tpdu.TPDU {
	var sent []tpdu.TPDU
	for _, o := range b.last {
		if o.Kind == Transmit {
			p, _ := tpdu.Parse(o.Octets)
			sent = append(sent, p.TPDU)
		}
	}
	return sent
}

// want compares what the last input made the user and the peer see.
func (b *rig) want(want string) *rig {
	b.t.Helper()
	var seen []string
	for _, o := range b.last {
		switch o.Kind {
		case Indicate:
			seen = append(seen, strings.TrimSpace(map[Primitive]string{
				ConnectIndication: "TCONind", ConnectConfirm: "TCONconf", DataIndication: "TDTind",
				ExpeditedIndication: "TEXind", DisconnectIndication: "TDISind",
			}[o.Primitive]+" "+string(o.Octets)))
		case Transmit:
			p, _ := tpdu.Parse(o.Octets)
			seen = append(seen, brief(p.TPDU))
		}
	}
	if got := strings.Join(seen, ", "); got != want {
		b.t.Fatalf("got %q, want %q (%s)", got, want, b.last[0].Why.Key)
	}
	return b
}

func (b *rig) because(why Why) *rig {
	b.t.Helper()
	if got := b.last[0].Why; got != why {
		b.t.Fatalf("because %v, want %v", got, why)
	}
	return b
}

// running lists the timers that are, in a fixed order.
func (b *rig) running() string {
	var names []string
	for t := range timerCount {
		if _, ok := b.timers[t]; ok {
			names = append(names, t.String())
		}
	}
	return strings.Join(names, " ")
}

func (b *rig) wantRunning(want string) *rig {
	b.t.Helper()
	if got := b.running(); got != want {
		b.t.Fatalf("timers %q, want %q", got, want)
	}
	return b
}

// brief writes AKs as next/credit, and DRs and DCs as source>destination.
func brief(t tpdu.TPDU) string {
	switch t := t.(type) {
	case tpdu.DT:
		s := fmt.Sprint("DT", t.Number)
		if t.AfterED.Present {
			s += fmt.Sprint(" after ED", t.AfterED.Value)
		}
		if t.RequestAck {
			s += " ROA"
		}
		return s
	case tpdu.AK:
		s := fmt.Sprintf("AK%d/%d", t.Next, t.Credit)
		if t.Subsequence != 0 {
			s += fmt.Sprint(" sub", t.Subsequence)
		}
		if t.Confirmation.Present {
			s += fmt.Sprint(" FCC", t.Confirmation.Value)
		}
		if t.Selective != nil {
			s += fmt.Sprint(" ", t.Selective)
		}
		return s
	case tpdu.ED:
		return fmt.Sprint("ED", t.Number)
	case tpdu.EA:
		return fmt.Sprint("EA", t.Number)
	case tpdu.DR:
		return fmt.Sprintf("DR %d>%d %d", t.Src, t.Dst, t.Reason)
	case tpdu.DC:
		return fmt.Sprintf("DC %d>%d", t.Src, t.Dst)
	case tpdu.ER:
		return fmt.Sprint("ER ", t.Cause)
	default:
		return t.Type().String()
	}
}

// What the peer sends.

func cr(o tpdu.Options) tpdu.CR {
	return tpdu.CR{Connect: tpdu.Connect{Credit: 4, Src: theirs, Class: 4, Options: tpdu.Some(o), Checksum: true}}
}

func cc(o tpdu.Options) tpdu.CC {
	c := cr(o).Connect
	c.Dst = ours
	return tpdu.CC{Connect: c}
}

func dt(number uint32, text string) tpdu.DT {
	return tpdu.DT{Dst: ours, Number: number, EOT: true, Checksum: true, Data: []byte(text)}
}

func ak(next uint32, credit, subsequence uint16) tpdu.AK {
	return tpdu.AK{Window: tpdu.Window{Dst: ours, Next: next, Credit: credit}, Subsequence: subsequence, Checksum: true}
}

func fcc(edge uint32, subsequence, credit uint16) tpdu.AK {
	a := ak(0, 4, 0)
	a.Confirmation = tpdu.Some(tpdu.Confirmation{LowerEdge: edge, Subsequence: subsequence, Credit: credit})
	return a
}

func ed(number uint32, text string) tpdu.ED {
	return tpdu.ED{Dst: ours, Number: number, Checksum: true, Data: []byte(text)}
}

func ea(number uint32) tpdu.EA { return tpdu.EA{Dst: ours, Number: number, Checksum: true} }

func dr(src, dst tpdu.Reference) tpdu.DR {
	return tpdu.DR{Src: src, Dst: dst, Reason: tpdu.ReasonNormal, Checksum: true}
}

func proposing(o tpdu.Options) Config { return Config{Propose: Options{Additional: o}} }
