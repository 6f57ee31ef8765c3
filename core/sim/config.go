package sim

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

// entityConfigs translates each node of a scenario for its entity.
func entityConfigs(s *scenario.Scenario) []cotp.Config {
	credit, size, slowestW := 1, tpdu.MinSize, time.Duration(0)
	for _, n := range s.Nodes {
		credit, size, slowestW = max(credit, n.Credit), max(size, n.TPDUSize), max(slowestW, n.Timers.W)
	}
	for _, a := range s.Script {
		credit = max(credit, a.Credit)
	}
	net := cotp.Network{ConnectionMode: s.Network.Service == scenario.CONS, MaxNSDU: s.Network.MaxNSDU, Room: s.Network.Window}
	net.Transit, net.Lifetime = network.Bounds(&s.Network, credit*size)

	var configs []cotp.Config
	for i, n := range s.Nodes {
		t := n.Timers
		c := cotp.Config{
			Propose: options(n.Options), Decline: options(n.Declines),
			Size: n.TPDUSize, Selector: n.TSAP.Octets(), EarlyDR: n.EarlyDR, Abandon: n.Abandon,
			Alternatives: tpdu.ClassesOf(n.Alternatives...), OfferClass0: n.OfferClass0, Unsupported: 0x1f &^ tpdu.ClassesOf(n.Classes...),
			NoMultiplexing: !n.Multiplex, Concatenate: n.Concatenate, Quality: quality(n.Quality), Management: management(n.NCMS),
			// 0a01 for the first node and 0b01 for the second are easy to spot among the octets.
			FirstReference: tpdu.Reference(cmp.Or(n.Reference, (0x0a+i)%0x100<<8+1)),
			References:     n.References,
			Timers:         cotp.Timers{T1: t.T1, N: t.N, W: t.W, I: t.I, L: t.L, AL: t.AL, TTR: t.TTR, TWR: t.TWR, TS1: t.TS1, TS2: t.TS2, Idle: t.Idle},
			Network:        net,
			Without:        s.Without(i),
		}
		// No parameter announces W, so a node is told here to outwait its peers'.
		if t.I == 0 && slowestW > 0 {
			c.Timers.I = c.Timers.DefaultI(net, slowestW)
		}
		if n.MaxNC >= 0 {
			c.Network.MaxConnections = tpdu.Some(n.MaxNC)
		}
		configs = append(configs, c)
	}
	return configs
}

var optionNames = tpdu.Options(0xff).Names()

func options(names []string) cotp.Options {
	o := cotp.Options{Extended: slices.Contains(names, "extended"), NoFlowControl: slices.Contains(names, "no-flow-control")}
	for i, name := range optionNames {
		if slices.Contains(names, name) {
			o.Additional |= 1 << i
		}
	}
	return o
}

// quality asks the same of both directions. A target alone is also the worst that is acceptable, and the other way round.
func quality(q scenario.Quality) tpdu.Quality {
	both := func(target, worst uint32) tpdu.Targets {
		target, worst = cmp.Or(target, worst), cmp.Or(worst, target)
		return tpdu.Targets{Target: target, Worst: worst, BackTarget: target, BackWorst: worst}
	}
	var wire tpdu.Quality
	if t := both(uint32(q.Throughput), uint32(q.LeastThroughput)); t.Target > 0 {
		wire.Throughput = []tpdu.Targets{t}
	}
	if t := both(uint32(q.Delay.Milliseconds()), uint32(q.MostDelay.Milliseconds())); t.Target > 0 {
		wire.TransitDelay = tpdu.Some(t)
	}
	if t := both(uint32(q.ErrorRate), uint32(q.WorstErrorRate)); t.Target > 0 {
		wire.ErrorRate = tpdu.Some(tpdu.ErrorRate{Target: uint8(t.Target), Worst: uint8(t.Worst), SizeCode: 7})
	}
	if q.Priority >= 0 {
		wire.Priority = tpdu.Some(uint16(q.Priority))
	}
	return wire
}

func management(m scenario.Management) *cotp.Management {
	if m.Right == "" {
		return nil
	}
	return &cotp.Management{
		Right:         map[string]tpdu.Right{"SA": tpdu.RightSender, "RA": tpdu.RightReceiver, "AA": tpdu.RightAll}[m.Right],
		Preference:    map[string]uint8{"high": 0, "medium": 1, "low": 3}[m.Preference],
		PleaseRecover: m.PleaseRecover,
	}
}

// datagramConfig is for a node of X.234, which assumes of the network what a node of X.224 would.
func datagramConfig(n *scenario.Node, c cotp.Config) cltp.Config {
	return cltp.Config{
		Checksum: n.Checksum, Selector: c.Selector, MaxNSDU: c.Network.MaxNSDU, Abandon: n.Abandon,
		ConnectionMode: c.Network.ConnectionMode, Room: c.Network.Room, MaxConnections: c.Network.MaxConnections,
		Transaction: cmp.Or(n.Timers.Transaction, max(10*time.Second, 4*c.Network.Transit)),
	}
}

// Bounds gives the longest time after which a scenario's entities ask again, and the lifetime of an NSDU that they count on.
func Bounds(s *scenario.Scenario) (retry, lifetime time.Duration) {
	if s.Protocol == scenario.ECTP {
		c := enrol(s, network.NewTopology(s))[0]
		return c.Timers.RXT, max(time.Second, 10*c.Transit)
	}
	configs, ackTime := entityConfigs(s), time.Duration(0)
	for _, c := range configs {
		ackTime = max(ackTime, c.Timers.AL)
	}
	for _, c := range configs {
		retry = max(retry, c.Timers.T1For(c.Network, ackTime))
	}
	return retry, configs[0].Network.Lifetime
}
