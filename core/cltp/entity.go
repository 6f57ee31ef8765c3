// Package cltp is the connectionless-mode transport entity of X.234. Package entity says how an entity is driven.
package cltp

import (
	"bytes"
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// Config is what an entity knows before any transfer. The zero value of each field is its default.
type Config struct {
	// Checksum puts one in every UD that the entity sends.
	Checksum bool
	// Selector is the only transport selector that the entity delivers to. Nil delivers to any.
	Selector []byte
	// MaxNSDU is the most that the network carries at once. By default it is the 64,512 octets of X.213.
	MaxNSDU int

	// ConnectionMode is set for CONS, which the other fields are for.
	ConnectionMode bool
	// Transaction is how long a network connection is kept after the last UD. By default it is 10 s.
	Transaction time.Duration
	// Room is how many NSDUs a network connection takes before it must say that it is ready. Zero is no limit.
	Room int
	// MaxConnections limits the network connections that the entity accepts.
	MaxConnections tpdu.Optional[int]
	// Abandon discards what still waits when an open network connection fails, instead of opening another.
	Abandon bool
}

const (
	largestNSDU        = 64512
	defaultTransaction = 10 * time.Second
	transactionTimer   = "transaction"
)

// An Entity is the transport layer of one system.
type Entity struct {
	config Config
	links  []*link
	lastNC entity.NC
	out    []entity.Output
}

// New makes an entity.
func New(config Config) *Entity {
	config.MaxNSDU, config.Transaction = cmp.Or(config.MaxNSDU, largestNSDU), cmp.Or(config.Transaction, defaultTransaction)
	return &Entity{config: config}
}

// A link is the way to one peer, and has the state of table A.4. Over CONS it holds one network connection.
type link struct {
	*Entity
	peer    string
	pending bool
	nc      entity.NC
	// queue holds the UDs that wait for the network connection, or for room on it.
	queue  [][]byte
	sent   int // NSDUs that the peer has not taken yet
	timing bool
}

// A Request holds the parameters of a T-UNITDATA request.
type Request struct {
	Peer                string
	Source, Destination []byte
	Data                []byte
}

// maxSelectors is the room that a header of 254 octets leaves for both selectors.
const maxSelectors = 245

// Send is T-UNITDATA request.
func (e *Entity) Send(_ time.Duration, r Request) []entity.Output {
	e.begin(0)
	// Both selectors must be there, even if they are empty (7.2.4.1).
	ud := tpdu.UD{Source: append([]byte{}, r.Source...), Destination: append([]byte{}, r.Destination...), Checksum: e.config.Checksum, Data: r.Data}.Append(nil)
	if len(ud) > e.config.MaxNSDU || len(r.Source)+len(r.Destination) > maxSelectors {
		e.out[0].Why = reason.UDOversize
		return append(e.out, entity.Output{Kind: entity.Report, Name: "oversize-tsdu", Peer: r.Peer, Why: entity.Why{Clause: reason.UDOversize.Clause}})
	}
	l := e.find(func(l *link) bool { return l.peer == r.Peer })
	if l == nil {
		l = &link{Entity: e, peer: r.Peer}
	}
	l.fire(unitdataReq, ud)
	return e.out
}

// Network gives the entity a primitive of the network service.
func (e *Entity) Network(_ time.Duration, in entity.Indication) []entity.Output {
	e.begin(in.NC)
	l := e.find(func(l *link) bool { return l.nc == in.NC })
	switch {
	case in.Name == entity.NDataIndication && !e.config.ConnectionMode:
		(&link{Entity: e, peer: in.Peer}).receive(in.Octets)
	case in.Name == entity.NConnectIndication && e.config.ConnectionMode:
		e.called(in.Peer, in.Octets)
	case l == nil:
	case in.Name == entity.NDataIndication:
		if in.Confirm {
			l.ask(entity.NAcknowledgeRequest, nil, entity.Why{})
		}
		l.receive(in.Octets)
	case in.Name == entity.NConnectConfirm:
		l.fire(nconConf, nil)
	case in.Name == entity.NResetIndication:
		l.fire(nrstInd, nil)
	case in.Name == entity.NDisconnectIndication:
		l.fire(ndisInd, nil)
	case in.Name == entity.NReady:
		e.out[0].Why, l.sent = reason.UDReady, max(l.sent-1, 0)
		flush(l, &input{why: reason.UDSendQueued})
	}
	return e.out
}

// Expire tells the entity that a transaction timer has run out. One that is not running is ignored.
func (e *Entity) Expire(_ time.Duration, of entity.Subject, name string) []entity.Output {
	e.begin(of.NC)
	if l := e.find(func(l *link) bool { return l.nc == of.NC }); l != nil && l.timing && name == transactionTimer {
		l.timing = false
		l.fire(timerExpiry, nil)
	}
	return e.out
}

func (e *Entity) begin(nc entity.NC) {
	e.out = append(e.out[:0], entity.Output{Kind: entity.Handled, Subject: entity.Subject{NC: nc}})
}

func (e *Entity) find(is func(*link) bool) *link {
	if i := slices.IndexFunc(e.links, is); i >= 0 {
		return e.links[i]
	}
	return nil
}

// called is N-CONNECT indication. Only a connection that is named as being for this protocol will do (8.3).
func (e *Entity) called(peer string, data []byte) {
	e.lastNC++
	l := &link{Entity: e, peer: peer, nc: e.lastNC}
	answer, why := entity.NDisconnectRequest, reason.UDNotForUDs
	if un, _ := tpdu.Find[tpdu.UN](data); un.Protocol == tpdu.ProtocolX234 {
		if limit := e.config.MaxConnections; limit.Present && len(e.links) >= limit.Value {
			why = reason.UDRefuse
		} else {
			answer, why, e.links = entity.NConnectResponse, reason.UDAccept, append(e.links, l)
		}
	}
	e.out[0].NC, e.out[0].Why = l.nc, why
	l.ask(answer, nil, why)
}

// receive passes on a UD that is acceptable. Nothing is ever sent about one that is not (6.2.4.2, 7.1.3).
func (l *link) receive(nsdu []byte) {
	p, err := tpdu.Parse(nsdu)
	ud, isUD := p.TPDU.(tpdu.UD)
	_, invalid := p.Invalid()
	switch verdict := &l.out[0]; {
	case err != nil || !isUD:
		verdict.Why = reason.UDUndecodable
	case p.Checksum == tpdu.Wrong:
		verdict.Why = reason.UDWrongChecksum
	case invalid:
		verdict.Why = reason.UDInvalid
	case l.config.Selector != nil && !bytes.Equal(ud.Destination, l.config.Selector):
		verdict.Why = reason.UDNoUser
	default:
		l.fire(gotUD, ud.Data)
	}
}

func (l *link) emit(o entity.Output) {
	o.NC, o.Peer = l.nc, l.peer
	l.out = append(l.out, o)
}

func (l *link) ask(primitive string, data []byte, why entity.Why) {
	l.emit(entity.Output{Kind: entity.Request, Name: primitive, Octets: data, Why: why})
}
