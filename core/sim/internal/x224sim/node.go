package x224sim

import (
	"time"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim/internal/engine"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A transportEntity is the side of an entity that faces the network and the clock. X.224 and X.234 have it in common.
type transportEntity interface {
	Network(now time.Duration, in entity.Indication) []entity.Output
	Expire(now time.Duration, of entity.Subject, name string) []entity.Output
}

// A node is one system: an entity, with its user, its timers and its ends of network connections.
type node struct {
	*scenario.Node
	index  int
	sim    *simulation
	engine *engine.Engine

	// entity is either cotp or cltp, whichever the scenario's protocol has. The other is nil.
	entity transportEntity
	cotp   *cotp.Entity
	cltp   *cltp.Entity

	user    user
	timers  []*timer
	crashed bool

	// These translate the entity's names for its connections into the trace's.
	numbers   connectionNumbers
	endpoints map[entity.NC]*endpoint
}

func newNode(s *simulation, index int, config *cotp.Config) *node {
	n := &node{
		Node:      &s.engine.Scenario.Nodes[index],
		index:     index,
		sim:       s,
		engine:    s.engine,
		numbers:   connectionNumbers{byRef: map[tpdu.Reference]int32{}},
		endpoints: map[entity.NC]*endpoint{},
	}
	n.user.credit = n.Credit
	n.user.data.Node = index
	if s.engine.Scenario.Protocol == scenario.X234 {
		n.cltp = cltp.New(unitdataConfig(n.Node, config))
		n.entity = n.cltp
	} else {
		n.cotp = cotp.New(*config)
		n.entity = n.cotp
	}
	return n
}

// describeSubject fills in the node and the connections that an event concerns. It leaves alone the number of
// a connection that the subject does not name.
func (n *node) describeSubject(e *trace.Event, subject entity.Subject) {
	e.Node = n.Name
	e.Ref = uint16(subject.Ref)
	e.NCRef = subject.NCRef
	if subject.Ref != 0 {
		e.Connection = n.numbers.get(subject.Ref)
	}
	if subject.NC != 0 && n.endpoints[subject.NC] != nil {
		e.NC = n.endpoints[subject.NC].number
	}
}

// numberNewConnection gives a connection that a CR has just created the number that it has at the CR's sender.
// An injected CR has no number, so its connection gets the next one.
func (n *node) numberNewConnection(handled *entity.Output, number int32) {
	if handled.Ref == 0 || !handled.NewConnection {
		return
	}
	if number == 0 {
		number = n.sim.nextConnectionNumber()
	}
	n.numbers.set(handled.Ref, number)
}

// connectionNumbers holds the number of the latest transport connection to have had each of a node's references.
type connectionNumbers struct {
	byRef map[tpdu.Reference]int32
	// Events come in runs about the same connection, so the last answer is cached.
	lastRef    tpdu.Reference
	lastNumber int32
}

func (c *connectionNumbers) get(ref tpdu.Reference) int32 {
	if ref != c.lastRef {
		c.lastRef, c.lastNumber = ref, c.byRef[ref]
	}
	return c.lastNumber
}

func (c *connectionNumbers) set(ref tpdu.Reference, number int32) {
	c.byRef[ref] = number
	c.lastRef, c.lastNumber = ref, number
}
