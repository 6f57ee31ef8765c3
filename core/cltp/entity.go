package cltp

import (
	"cmp"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/internal/rule"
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
)

// An Entity is the transport layer of one system. Make one with [New], and use it from one goroutine at a time.
type Entity struct {
	config Config
	// connected holds the machines that have a network connection, open or opening, the oldest first.
	connected []*machine
	lastNC    entity.NC
	// timerStarts counts how often a timer has been started.
	timerStarts uint64

	// now and out are the time and the outputs of the input that is being handled.
	now time.Duration
	out []entity.Output
}

// New makes an entity.
func New(config Config) *Entity {
	config.MaxNSDU = cmp.Or(config.MaxNSDU, largestNSDU)
	config.Transaction = cmp.Or(config.Transaction, defaultTransaction)
	return &Entity{config: config}
}

// begin starts on an input.
func (e *Entity) begin(now time.Duration, nc entity.NC) {
	e.now = now
	e.out = append(e.out[:0], entity.Output{Kind: entity.Handled, Subject: entity.Subject{NC: nc}})
}

// heading returns the Handled output of the input.
func (e *Entity) heading() *entity.Output { return &e.out[0] }

// scope gives the network service, which decides the clause of every reason that goes into an output.
func (e *Entity) scope() rule.Scope {
	if e.config.ConnectionMode {
		return rule.UnitdataCONS
	}
	return rule.UnitdataCLNS
}

// explain says what became of the input.
func (e *Entity) explain(why reason.Reason) { e.heading().Why = why.In(e.scope()) }

// A machine runs table A.4 towards one peer. Over CONS it has one network connection, and lasts as long as that does.
// Over CLNS it has nothing to remember, and lasts for one input.
type machine struct {
	entity *Entity
	peer   string
	state  state
	// nc is zero if there is no network connection.
	nc entity.NC
	// retained holds the UDs that wait for the network connection, or for room on it.
	retained [][]byte
	// inTransit counts the NSDUs that the peer has not taken yet.
	inTransit int
	timer     transactionTimer
}

// machineFor returns the machine that has a network connection to a peer, or else a new one.
func (e *Entity) machineFor(peer string) *machine {
	for _, m := range e.connected {
		if m.peer == peer {
			return m
		}
	}
	return &machine{entity: e, peer: peer}
}

// machineOn returns the machine that has a network connection, or nil.
func (e *Entity) machineOn(nc entity.NC) *machine {
	for _, m := range e.connected {
		if m.nc == nc {
			return m
		}
	}
	return nil
}

// emit adds an output about the machine. The caller fills in what else its kind has.
func (m *machine) emit(kind entity.Kind, name string, why reason.Reason) *entity.Output {
	e := m.entity
	e.out = append(e.out, entity.Output{Kind: kind, Subject: entity.Subject{NC: m.nc}, Peer: m.peer, Name: name, Why: why.In(e.scope())})
	return &e.out[len(e.out)-1]
}
