package cotp

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// The references of the entity under test and of its scripted peer.
const (
	ours   tpdu.Reference = 1
	theirs tpdu.Reference = 77
)

// A rig holds one entity, and plays its user, its clock, its network and its peer.
type rig struct {
	t      *testing.T
	entity *Entity
	now    time.Duration
	timers map[vocab.Timer]runningTimer
	// last holds the outputs of the last input, and log those of every input.
	last, log []entity.Output
	// class is the one that its user and its peer prefer, and nc the network connection that was last used.
	class int
	nc    entity.NC
	// format is that of the numbered TPDUs that a script's words stand for.
	format tpdu.Format
}

type runningTimer struct {
	of       entity.Subject
	deadline time.Duration
}

func newRig(t *testing.T, config Config) *rig {
	config.Network.Transit = 100 * time.Millisecond
	config.Network.Lifetime = time.Second
	return &rig{t: t, entity: New(config), timers: map[vocab.Timer]runningTimer{}, class: 4}
}

// overCONS makes a rig whose network has connections.
func overCONS(t *testing.T, class int, config Config) *rig {
	config.Network.ConnectionMode = true
	b := newRig(t, config)
	b.class = class
	return b
}

func (b *rig) take(outputs []entity.Output) *rig {
	b.last = outputs
	b.log = append(b.log, outputs...)
	for _, o := range outputs {
		switch {
		case o.Kind == entity.StartTimer:
			b.timers[o.Timer()] = runningTimer{o.Subject, b.now + o.Duration}
		case o.Kind == entity.StopTimer:
			delete(b.timers, o.Timer())
		case o.Primitive() == vocab.NConnectRequest || o.Primitive() == vocab.NConnectResponse || o.Kind == entity.Assignment && o.Name == entity.Assigned:
			b.nc = o.NC
		}
	}
	return b
}

func (b *rig) network(primitive vocab.Primitive, data []byte) *rig {
	return b.take(b.entity.Network(b.now, entity.Indication{Name: string(primitive), NC: b.nc, Peer: "B", Octets: data}))
}

func octetsOf(tpdus ...tpdu.TPDU) (octets []byte) {
	for _, t := range tpdus {
		octets = t.Append(octets)
	}
	return octets
}

func (b *rig) nconf(data ...tpdu.TPDU) *rig {
	return b.network(vocab.NConnectConfirm, octetsOf(data...))
}
func (b *rig) nrst() *rig { return b.network(vocab.NResetIndication, nil) }
func (b *rig) ndis(data ...tpdu.TPDU) *rig {
	return b.network(vocab.NDisconnectIndication, octetsOf(data...))
}

// call is the peer's opening a network connection.
func (b *rig) call(data ...tpdu.TPDU) *rig {
	return b.take(b.entity.Network(b.now, entity.Indication{Name: string(vocab.NConnectIndication), Peer: "B", Octets: octetsOf(data...)}))
}

// spare gives the entity an open network connection of its own besides the one in use.
func (b *rig) spare() *rig {
	inUse := b.nc
	b.take(b.entity.OpenNetwork(b.now, "B")).nconf()
	b.nc = inUse
	return b
}

func (b *rig) connect() *rig {
	return b.take(b.entity.Connect(b.now, Request{Peer: "B", Class: b.class, Credit: 4}))
}

func (b *rig) accept() *rig { return b.take(b.entity.Accept(b.now, ours, 4, nil)) }
func (b *rig) disconnect()  { b.take(b.entity.Disconnect(b.now, ours, nil)) }

func (b *rig) send(text string) *rig { return b.take(b.entity.Send(b.now, ours, []byte(text))) }
func (b *rig) expedite(text string) *rig {
	return b.take(b.entity.Expedite(b.now, ours, []byte(text)))
}
func (b *rig) grant(credit int) *rig { return b.take(b.entity.SetCredit(b.now, ours, credit)) }

// get delivers TPDUs in one NSDU.
func (b *rig) get(tpdus ...tpdu.TPDU) *rig { return b.getOctets(octetsOf(tpdus...)) }

// getOctets lets the peer open a network connection first if it needs one.
func (b *rig) getOctets(nsdu []byte) *rig {
	if b.entity.config.Network.ConnectionMode && b.entity.networks.byID(b.nc) == nil {
		b.call()
	}
	return b.network(vocab.NDataIndication, nsdu)
}

func (b *rig) expire(t timer) *rig {
	b.t.Helper()
	return b.expireNamed(timerDefinitions[t].name)
}

func (b *rig) expireNamed(name vocab.Timer) *rig {
	b.t.Helper()
	t, running := b.timers[name]
	if !running {
		b.t.Fatalf("%s is not running", name)
	}
	delete(b.timers, name)
	b.now = max(b.now, t.deadline)
	return b.take(b.entity.Expire(b.now, t.of, string(name)))
}

// open makes the entity the initiator of an open connection that has the options it proposed.
func (b *rig) open(credit uint8) *rig {
	c := cc(b.entity.config.Propose.Additional)
	c.Credit = credit
	c.Extended = b.entity.config.Propose.Extended
	return b.connect().get(c)
}

func (b *rig) sent() []tpdu.TPDU {
	var sent []tpdu.TPDU
	for _, o := range b.last {
		if o.Kind == entity.Transmit {
			p, _ := tpdu.Parse(o.Octets)
			sent = append(sent, p.TPDU)
		}
	}
	return sent
}

var abbreviations = map[vocab.Primitive]string{
	vocab.TConnectIndication: "TCONind", vocab.TConnectConfirm: "TCONconf", vocab.TDataIndication: "TDTind",
	vocab.TExpeditedIndication: "TEXind", vocab.TDisconnectIndication: "TDISind",
	vocab.NConnectRequest: "NCONreq", vocab.NConnectResponse: "NCONresp", vocab.NDisconnectRequest: "NDISreq",
	vocab.NResetRequest: "NRSTreq", vocab.NResetResponse: "NRSTresp", vocab.NAcknowledgeRequest: "NACKreq",
}

// want compares what the last input made the user, the network and the peer see.
func (b *rig) want(want string) *rig {
	b.t.Helper()
	var seen []string
	for _, o := range b.last {
		switch o.Kind {
		case entity.Indicate:
			seen = append(seen, strings.TrimSpace(abbreviations[o.Primitive()]+" "+string(o.Octets)))
		case entity.Request:
			said := abbreviations[o.Primitive()]
			if parts, _ := tpdu.Separate(nil, o.Octets); len(o.Octets) > 0 {
				said += " " + brief(parts[len(parts)-1].TPDU)
			}
			seen = append(seen, said)
		case entity.Transmit:
			p, _ := tpdu.Parse(o.Octets)
			seen = append(seen, brief(p.TPDU))
		}
	}
	if got := strings.Join(seen, ", "); got != want {
		b.t.Fatalf("got %q, want %q (%s)", got, want, b.last[0].Why.Key)
	}
	return b
}

func (b *rig) because(why reason.Reason) *rig {
	b.t.Helper()
	if got := b.last[0].Why; got.Key != why.Key {
		b.t.Fatalf("because %v, want %v", got, why)
	}
	return b
}

// sentBecause checks the reason and the clause of the first TPDU that the last input caused.
func (b *rig) sentBecause(why reason.Reason) {
	b.t.Helper()
	at := slices.IndexFunc(b.last, func(o entity.Output) bool { return o.Kind == entity.Transmit })
	if at < 0 || b.last[at].Why != why {
		b.t.Fatalf("got %+v, want a TPDU because %v", b.last, why)
	}
}

// running lists the timers that are, in a fixed order.
func (b *rig) running() string {
	var names []string
	for t := range connectionTimers {
		if _, ok := b.timers[timerDefinitions[t].name]; ok {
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

// state gives that of the connection under test.
func (b *rig) state() state {
	c := b.entity.connections.find(ours)
	if c == nil {
		return closed
	}
	return c.state
}

func (b *rig) wantState(want state) {
	b.t.Helper()
	if got := b.state(); got != want {
		b.t.Fatalf("in %v, want %v", got, want)
	}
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
	case tpdu.RJ:
		return fmt.Sprintf("RJ%d/%d", t.Next, t.Credit)
	case tpdu.NCM:
		return [...]string{"NEW", "MY", "YOURS"}[t.Source]
	case tpdu.DIAG:
		return fmt.Sprint("DIAG", t.Code)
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
