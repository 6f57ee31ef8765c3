package x224sim

import (
	"cmp"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
)

// allClasses is the set of classes 0 to 4.
const allClasses = 0x1f

// entityConfigs translates each node of a scenario for its entity.
func entityConfigs(s *scenario.Scenario) []cotp.Config {
	net := networkConfig(s)
	var longestW time.Duration
	for i := range s.Nodes {
		longestW = max(longestW, s.Nodes[i].Timers.W)
	}

	configs := make([]cotp.Config, len(s.Nodes))
	for i := range s.Nodes {
		n := &s.Nodes[i]
		t := &n.Timers
		c := &configs[i]
		*c = cotp.Config{
			Propose:        options(n.Options),
			Decline:        options(n.Declines),
			Size:           n.TPDUSize,
			Selector:       n.TSAP.Octets(),
			EarlyDR:        n.EarlyDR,
			Abandon:        n.Abandon,
			Alternatives:   tpdu.ClassesOf(n.Alternatives...),
			OfferClass0:    n.OfferClass0,
			Unsupported:    allClasses &^ tpdu.ClassesOf(n.Classes...),
			NoMultiplexing: !n.Multiplex,
			Concatenate:    n.Concatenate,
			Quality:        quality(&n.Quality),
			Management:     management(n.NCMS),
			FirstReference: firstReference(n, i),
			References:     n.References,
			Network:        net,
			Without:        s.Without(i),
			Timers: cotp.Timers{
				T1: t.T1, N: t.N, W: t.W, I: t.I, L: t.L, AL: t.AL,
				TTR: t.TTR, TWR: t.TWR, TS1: t.TS1, TS2: t.TS2, Idle: t.Idle, NoReassignment: t.NoReassignment,
			},
		}
		// No parameter announces W, so a node is told here to make its I outlast the W of every peer.
		if t.I == 0 && longestW > 0 {
			c.Timers.I = c.Timers.DefaultI(net, longestW)
		}
		if n.MaxNC >= 0 {
			c.Network.MaxConnections = tpdu.Some(n.MaxNC)
		}
	}
	return configs
}

// networkConfig is what every entity assumes of the network. Its delays allow for the largest window of the scenario
// being sent in one burst.
func networkConfig(s *scenario.Scenario) cotp.Network {
	credit := 1
	size := tpdu.MinSize
	for i := range s.Nodes {
		credit = max(credit, s.Nodes[i].Credit)
		size = max(size, s.Nodes[i].TPDUSize)
	}
	for i := range s.Script {
		credit = max(credit, s.Script[i].Credit)
	}
	net := cotp.Network{ConnectionMode: s.Network.Service == scenario.CONS, MaxNSDU: s.Network.MaxNSDU, Room: s.Network.Window}
	net.Transit, net.Lifetime = network.Bounds(&s.Network, credit*size)
	return net
}

// firstReference gives the one that the scenario names. Otherwise it is 0a01 for the first node, 0b01 for the second
// and so on, which are easy to spot among the octets.
func firstReference(n *scenario.Node, index int) tpdu.Reference {
	if n.Reference != 0 {
		return tpdu.Reference(n.Reference)
	}
	highOctet := (0x0a + index) % 0x100
	return tpdu.Reference(highOctet<<8 | 0x01)
}

// additionalOptions names the bits of the additional option selection, the lowest first.
var additionalOptions = tpdu.Options(0xff).Names()

func options(names []string) cotp.Options {
	o := cotp.Options{
		Extended:      slices.Contains(names, "extended"),
		NoFlowControl: slices.Contains(names, "no-flow-control"),
	}
	for bit, name := range additionalOptions {
		if slices.Contains(names, name) {
			o.Additional |= 1 << bit
		}
	}
	return o
}

// quality gives the quality of service parameters. It leaves out each one for which the scenario has no value.
func quality(q *scenario.Quality) tpdu.Quality {
	var wire tpdu.Quality
	throughput := bothWays(uint32(q.Throughput), uint32(q.LeastThroughput))
	if throughput.Target > 0 {
		wire.Throughput = []tpdu.Targets{throughput}
	}
	delay := bothWays(uint32(q.Delay.Milliseconds()), uint32(q.MostDelay.Milliseconds()))
	if delay.Target > 0 {
		wire.TransitDelay = tpdu.Some(delay)
	}
	errorRate := bothWays(uint32(q.ErrorRate), uint32(q.WorstErrorRate))
	if errorRate.Target > 0 {
		wire.ErrorRate = tpdu.Some(tpdu.ErrorRate{Target: uint8(errorRate.Target), Worst: uint8(errorRate.Worst), SizeCode: 7})
	}
	if q.Priority >= 0 {
		wire.Priority = tpdu.Some(uint16(q.Priority))
	}
	return wire
}

// bothWays asks the same of both directions. A target alone is also the worst that is acceptable, and the other way round.
func bothWays(target, worst uint32) tpdu.Targets {
	target = cmp.Or(target, worst)
	worst = cmp.Or(worst, target)
	return tpdu.Targets{Target: target, Worst: worst, BackTarget: target, BackWorst: worst}
}

// management configures the network connection management of Annex B. It gives nil for a node that does without.
func management(m scenario.Management) *cotp.Management {
	if m.Right == "" {
		return nil
	}
	config := &cotp.Management{PleaseRecover: m.PleaseRecover}
	switch m.Right {
	case "SA":
		config.Right = tpdu.RightSender
	case "RA":
		config.Right = tpdu.RightReceiver
	case "AA":
		config.Right = tpdu.RightAll
	}
	switch m.Preference {
	case "high":
		config.Preference = 0
	case "medium":
		config.Preference = 1
	case "low":
		config.Preference = 3
	}
	return config
}

// unitdataConfig is for a node of X.234, which assumes of the network what a node of X.224 would.
func unitdataConfig(n *scenario.Node, c *cotp.Config) cltp.Config {
	return cltp.Config{
		Checksum:       n.Checksum,
		Selector:       c.Selector,
		Abandon:        n.Abandon,
		MaxNSDU:        c.Network.MaxNSDU,
		ConnectionMode: c.Network.ConnectionMode,
		Room:           c.Network.Room,
		MaxConnections: c.Network.MaxConnections,
		Transaction:    cmp.Or(n.Timers.Transaction, max(10*time.Second, 4*c.Network.Transit)),
	}
}

// Bounds gives the longest T1 of a scenario's entities, and the lifetime of an NSDU that they count on.
func Bounds(s *scenario.Scenario) (retry, lifetime time.Duration) {
	configs := entityConfigs(s)
	var longestAL time.Duration
	for i := range configs {
		longestAL = max(longestAL, configs[i].Timers.AL)
	}
	for i := range configs {
		c := &configs[i]
		retry = max(retry, c.Timers.T1For(c.Network, longestAL))
	}
	return retry, configs[0].Network.Lifetime
}
