package cotp

import (
	"errors"
	"fmt"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

// Validate reports the settings that an entity would run with, but not as they were meant. Its error has a line for
// each, which names the field and says what to do. Call it before [New], which accepts any configuration.
func (c Config) Validate() error {
	var found mistakes
	found.checkDelays(&c)
	found.checkDurations(&c)
	found.checkCounts(&c)
	found.checkSizes(&c)
	found.checkService(&c)
	return errors.Join(found...)
}

// mistakes collects what is wrong with a Config.
type mistakes []error

func (m *mistakes) add(format string, values ...any) {
	*m = append(*m, fmt.Errorf("cotp: "+format, values...))
}

// checkDelays checks the two bounds that the entity cannot guess. Each may be left out if the timer that rests on it is set.
func (m *mistakes) checkDelays(c *Config) {
	network := c.Network
	if network.Transit == 0 && c.Timers.T1 == 0 {
		m.add("Network.Transit is zero, so T1 is %v however slow the network is; set it to the longest usual one-way delay, or set Timers.T1",
			c.Timers.T1For(network, c.Timers.AL))
	}
	switch {
	case network.Lifetime == 0 && c.Timers.L == 0:
		m.add("Network.Lifetime is zero, so an old TPDU may be taken for a new one; set it to the longest that an NSDU can stay in the network, or set Timers.L")
	case network.Lifetime > 0 && network.Lifetime < network.Transit:
		m.add("Network.Lifetime is %v, which is less than Network.Transit; set it to %v or more", network.Lifetime, network.Transit)
	}
}

// checkDurations finds a time that is negative, or that was written without its unit.
func (m *mistakes) checkDurations(c *Config) {
	t := &c.Timers
	for _, field := range []struct {
		name  string
		value time.Duration
	}{
		{"Network.Transit", c.Network.Transit}, {"Network.Lifetime", c.Network.Lifetime},
		{"Timers.T1", t.T1}, {"Timers.W", t.W}, {"Timers.I", t.I}, {"Timers.L", t.L}, {"Timers.AL", t.AL},
		{"Timers.TTR", t.TTR}, {"Timers.TWR", t.TWR}, {"Timers.TS1", t.TS1}, {"Timers.TS2", t.TS2}, {"Timers.Idle", t.Idle},
	} {
		switch {
		case field.value < 0:
			m.add("%s is %v; it cannot be negative", field.name, field.value)
		case field.value > 0 && field.value < time.Microsecond:
			m.add("%s is %v; give it a unit, as in %d * time.Millisecond", field.name, field.value, field.value)
		}
	}
}

func (m *mistakes) checkCounts(c *Config) {
	for _, field := range []struct {
		name  string
		value int
	}{
		{"Size", c.Size}, {"References", c.References}, {"Timers.N", c.Timers.N}, {"Network.MaxNSDU", c.Network.MaxNSDU},
		{"Network.Room", c.Network.Room}, {"Network.MaxConnections", c.Network.MaxConnections.Value},
	} {
		if field.value < 0 {
			m.add("%s is %d; it cannot be negative", field.name, field.value)
		}
	}
}

// checkSizes applies the rule that a maximum TPDU size is a multiple of 128 octets, and never less (13.3.4 b and c).
func (m *mistakes) checkSizes(c *Config) {
	if c.Size > 0 && c.Size%tpdu.MinSize != 0 {
		m.add("Size is %d; a TPDU size is a multiple of %d, such as %d", c.Size, tpdu.MinSize, max(c.Size/tpdu.MinSize, 1)*tpdu.MinSize)
	}
	if c.Network.MaxNSDU > 0 && c.Network.MaxNSDU < tpdu.MinSize {
		m.add("Network.MaxNSDU is %d; the network must carry a TPDU of %d octets", c.Network.MaxNSDU, tpdu.MinSize)
	}
}

// checkService finds a setting that is for network connections in an entity whose network has none.
func (m *mistakes) checkService(c *Config) {
	if c.Network.ConnectionMode {
		return
	}
	for _, field := range []struct {
		name string
		set  bool
	}{
		{"Network.TPKT", c.Network.TPKT}, {"Network.Room", c.Network.Room > 0},
		{"Network.MaxConnections", c.Network.MaxConnections.Present}, {"Management", c.Management != nil},
	} {
		if field.set {
			m.add("%s is for a network with connections; set Network.ConnectionMode, or leave it out", field.name)
		}
	}
}
