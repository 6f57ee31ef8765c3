package sim

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
)

// The addresses of a simulated group, from the ranges that are kept for examples (RFC 5737, RFC 5771).
const (
	dataPort     = 5000
	controlPort  = 5001
	firstPort    = 6000
	connectionID = 0x0ec79001
)

var topAddress, groupAddress = [4]byte{192, 0, 2, 1}, [4]byte{233, 252, 0, 1}

// enrol tells each node of an ECTP scenario what it has to know before the connection is created (X.606 8.1).
func enrol(s *scenario.Scenario, t *network.Topology) []ectp.Config {
	top := &s.Nodes[t.Top].Member.Top
	owners := map[string]bool{}
	common := ectp.Config{
		Top: s.Nodes[t.Top].Name, IsOwner: func(name string) bool { return owners[name] }, Transit: t.Transit(s),
		Addresses: ectp.Addresses{TopPort: firstPort + uint16(t.Top), DataPort: dataPort, ControlPort: controlPort, Top: topAddress, Group: groupAddress},
		Info:      packet.Info{Tree: uint8(top.Tree), MTL: uint8(top.MaxLevels), MCN: uint8(top.MaxChildren), Words: uint8(top.Bitmap)},
		ISN:       packet.Number(top.ISN), PacketSize: top.PacketSize, Interval: packet.Tick, RefuseLate: top.RefuseLate,
	}
	if common.Timers = ectp.Timers(top.Timers).WithDefaults(common.Transit); top.Rate > 0 {
		common.Interval = time.Duration((8e6*int64(top.PacketSize)+top.Rate-1)/top.Rate) * time.Microsecond
	}
	if s.Network.Service == scenario.UDP {
		common.Addresses.ConnectionID = connectionID
	}
	if s.Network.Addresses == scenario.Shared {
		common.Addresses.ControlPort = dataPort
	}

	// Every node of a subnet has the same parent list, less itself.
	lists, names := map[int][]int{}, map[int][]string{}
	configs := make([]ectp.Config, len(s.Nodes))
	for i := range s.Nodes {
		c, m, near := &configs[i], &s.Nodes[i].Member, t.Near[i]
		*c, owners[s.Nodes[i].Name] = common, m.Role != scenario.LE
		c.Role = map[string]ectp.Role{scenario.TO: ectp.TO, scenario.LO: ectp.LO, scenario.LE: ectp.LE}[m.Role]
		c.Without = s.Without(i)
		if c.Late, c.Addresses.Port = m.Late, firstPort+uint16(i); near < 0 {
			continue
		}
		if top.Levels() == 1 || top.Tree == 2 && m.Role == scenario.LO {
			c.Owners = []string{common.Top}
			continue
		}
		if lists[near] == nil {
			lists[near] = t.OwnersFrom(near)
			for _, owner := range lists[near] {
				names[near] = append(names[near], s.Nodes[owner].Name)
			}
		}
		if c.Owners, c.Hops = names[near], t.Depth[near]; m.Role == scenario.LO {
			c.Owners = slices.DeleteFunc(slices.Clone(c.Owners), func(name string) bool { return name == s.Nodes[i].Name })
		}
	}
	parents, fits := plan(s, t, lists, false)
	if !fits {
		parents, _ = plan(s, t, lists, true)
	}
	for i := range configs {
		if parent, planned := parents[i]; planned {
			c, name := &configs[i], s.Nodes[parent].Name
			c.Owners = append([]string{name}, slices.DeleteFunc(c.Owners, func(other string) bool { return other == name })...)
			configs[parent].Reserve++
		}
	}
	return configs
}

// plan chooses a parent for each LO, so that the parents can keep those places free (8.2.2 c). It takes the nearest with room,
// or if shallow is set the highest. It reports whether that leaves a place for every receiver.
func plan(s *scenario.Scenario, t *network.Topology, lists map[int][]int, shallow bool) (parents map[int]int, fits bool) {
	top, levels, taken := &s.Nodes[t.Top].Member.Top, map[int]int{t.Top: 0}, map[int]int{}
	parents, free := map[int]int{}, top.MaxChildren
	for _, i := range slices.SortedStableFunc(slices.Values(t.Walk(t.Top)[1:]), func(a, b int) int { return t.Depth[a] - t.Depth[b] }) {
		m := &s.Nodes[i].Member
		if m.Late {
			continue
		}
		if free--; m.Role != scenario.LO {
			continue
		}
		candidates := []int{t.Top}
		if top.Tree == 3 && top.Levels() > 1 {
			candidates = lists[t.Near[i]]
		}
		best := -1
		for _, owner := range candidates {
			level, placed := levels[owner]
			if placed && level < top.Levels() && taken[owner] < top.MaxChildren && (best < 0 || shallow && level < levels[best]) {
				best = owner
			}
		}
		if best < 0 {
			continue
		}
		taken[best]++
		if parents[i], levels[i] = best, levels[best]+1; levels[i] < top.Levels() {
			free += top.MaxChildren
		}
	}
	return parents, free >= 0
}
