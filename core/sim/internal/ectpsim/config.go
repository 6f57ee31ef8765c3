package ectpsim

import (
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/network"
	"example.com/tpdu-explorer/core/scenario"
)

// The ports of a simulated connection. Each node's own port is firstPort plus its index.
const (
	dataPort     = 5000
	controlPort  = 5001
	firstPort    = 6000
	connectionID = 0x0ec79001
)

// The IP addresses of the TO and of the multicast group, from the ranges that are kept for examples (RFC 5737, RFC 5771).
var (
	topAddress   = [4]byte{192, 0, 2, 1}
	groupAddress = [4]byte{233, 252, 0, 1}
)

// The tree options in which an LO may be a parent. In the first every LO is a child of the TO, and in the second it may
// be the child of another LO.
const (
	twoLevelTree = 2
	generalTree  = 3
)

// entityConfigs tells each node what X.606 8.1 expects it to know before the connection is created.
func entityConfigs(s *scenario.Scenario, t *network.Topology) []ectp.Config {
	common := commonConfig(s, t)
	top := &s.Nodes[t.Top].Member.Top
	subnets := subnetOwners{}
	configs := make([]ectp.Config, len(s.Nodes))
	for i := range s.Nodes {
		member := &s.Nodes[i].Member
		c := &configs[i]
		*c = common
		c.Role = role(member.Role)
		c.Late = member.Late
		c.Without = s.Without(i)
		c.Addresses.Port = firstPort + uint16(i)
		if i == t.Top {
			continue
		}
		if onlyChildOfTop(top, member) {
			c.Owners = []string{common.Top}
			continue
		}
		near := t.Near[i]
		c.Hops = t.Depth[near]
		c.Owners = subnets.of(s, t, near).names
		if member.Role == scenario.LO {
			c.Owners = appendExcept(nil, c.Owners, s.Nodes[i].Name)
		}
	}

	// An LO tries its planned parent first, and that parent keeps a place for it.
	for i, parent := range planTree(s, t, subnets) {
		if parent != noParent {
			name := s.Nodes[parent].Name
			configs[i].Owners = appendExcept([]string{name}, configs[i].Owners, name)
			configs[parent].Reserve++
		}
	}
	return configs
}

// commonConfig is the part of the configuration that is the same for every node.
func commonConfig(s *scenario.Scenario, t *network.Topology) ectp.Config {
	top := &s.Nodes[t.Top].Member.Top
	isOwner := map[string]bool{}
	for i := range s.Nodes {
		isOwner[s.Nodes[i].Name] = s.Nodes[i].Member.Role != scenario.LE
	}
	transit := t.Transit(s)
	return ectp.Config{
		Top:        s.Nodes[t.Top].Name,
		IsOwner:    func(name string) bool { return isOwner[name] },
		Addresses:  addresses(&s.Network, t.Top),
		Timers:     ectp.Timers(top.Timers).WithDefaults(transit),
		Transit:    transit,
		Info:       packet.Info{Tree: uint8(top.Tree), MTL: uint8(top.MaxLevels), MCN: uint8(top.MaxChildren), Words: uint8(top.Bitmap)},
		ISN:        packet.Number(top.ISN),
		PacketSize: top.PacketSize,
		Interval:   dataInterval(top),
		RefuseLate: top.RefuseLate,
	}
}

func addresses(net *scenario.Network, topIndex int) ectp.Addresses {
	a := ectp.Addresses{
		TopPort:     firstPort + uint16(topIndex),
		DataPort:    dataPort,
		ControlPort: controlPort,
		Top:         topAddress,
		Group:       groupAddress,
	}
	if net.Service == scenario.UDP {
		a.ConnectionID = connectionID
	}
	if net.Addresses == scenario.Shared {
		a.ControlPort = dataPort
	}
	return a
}

// dataInterval is the time from one DT to the next at the TO's rate, rounded up to the clock's microsecond.
func dataInterval(top *scenario.Top) time.Duration {
	if top.Rate <= 0 {
		return packet.Tick
	}
	bits := 8 * int64(top.PacketSize)
	return time.Duration((1e6*bits+top.Rate-1)/top.Rate) * time.Microsecond
}

func role(name string) ectp.Role {
	switch name {
	case scenario.TO:
		return ectp.TO
	case scenario.LO:
		return ectp.LO
	default:
		return ectp.LE
	}
}

// onlyChildOfTop reports whether the tree's shape leaves a receiver no other parent than the TO.
func onlyChildOfTop(top *scenario.Top, member *scenario.Member) bool {
	if top.Levels() == 1 {
		return true
	}
	return top.Tree == twoLevelTree && member.Role == scenario.LO
}

// An ownerList is the possible parents of a subnet's nodes, the nearest first, by index and by name.
type ownerList struct {
	indexes []int
	names   []string
}

// subnetOwners holds the ownerList of each subnet, by the index of its owner. All of a subnet's leaves share the one list.
type subnetOwners map[int]*ownerList

func (lists subnetOwners) of(s *scenario.Scenario, t *network.Topology, subnet int) *ownerList {
	list := lists[subnet]
	if list == nil {
		list = &ownerList{indexes: t.OwnersFrom(subnet)}
		for _, owner := range list.indexes {
			list.names = append(list.names, s.Nodes[owner].Name)
		}
		lists[subnet] = list
	}
	return list
}

// appendExcept appends all but one of some names to a list.
func appendExcept(list, names []string, except string) []string {
	for _, name := range names {
		if name != except {
			list = append(list, name)
		}
	}
	return list
}

// Bounds gives the RXT of a scenario's entities, and the lifetime of a packet that they count on.
func Bounds(s *scenario.Scenario) (retry, lifetime time.Duration) {
	c := commonConfig(s, network.NewTopology(s))
	return c.Timers.RXT, max(time.Second, 10*c.Transit)
}
