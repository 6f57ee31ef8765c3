package sim

import (
	"cmp"
	"slices"
	"time"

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
	net := cotp.Network{MaxNSDU: s.Network.MaxNSDU}
	net.Transit, net.Lifetime = network.Bounds(&s.Network, credit*size)

	var configs []cotp.Config
	for i, n := range s.Nodes {
		t := n.Timers
		c := cotp.Config{
			Propose: options(n.Options), Decline: options(n.Declines),
			Size: n.TPDUSize, Selector: n.TSAP.Octets(), EarlyDR: n.EarlyDR,
			// 0a01 for the first node and 0b01 for the second are easy to spot among the octets.
			FirstReference: tpdu.Reference(cmp.Or(n.Reference, (0x0a+i)%0x100<<8+1)),
			References:     n.References,
			Timers:         cotp.Timers{T1: t.T1, N: t.N, W: t.W, I: t.I, L: t.L, AL: t.AL},
			Network:        net,
		}
		// No parameter announces W, so a node is told here to outwait its peers'.
		if t.I == 0 && slowestW > 0 {
			c.Timers.I = c.Timers.DefaultI(net, slowestW)
		}
		for class := range c.Unsupported {
			c.Unsupported[class] = !slices.Contains(n.Classes, class)
		}
		configs = append(configs, c)
	}
	return configs
}

func options(names []string) cotp.Options {
	o := cotp.Options{Extended: slices.Contains(names, "extended")}
	for i, name := range tpdu.Options(0xff).Names() {
		if slices.Contains(names, name) {
			o.Additional |= 1 << i
		}
	}
	return o
}
