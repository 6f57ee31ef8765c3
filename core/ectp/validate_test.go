package ectp

import (
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/ectp/packet"
)

func TestValidateNamesTheOneFieldThatIsWrong(t *testing.T) {
	for _, c := range []struct {
		name   string
		change func(*Config)
		// field is empty if the configuration is sound.
		field string
	}{
		{"a whole TO", func(*Config) {}, ""},
		{"an LE needs none of the TO's settings", func(c *Config) { *c = Config{Transit: c.Transit, Timers: c.Timers} }, ""},
		{"no transit", func(c *Config) { c.Transit = 0 }, "Transit"},
		{"RXT in place of the transit", func(c *Config) { c.Transit, c.Timers.RXT = 0, time.Second }, ""},
		{"no retransmission", func(c *Config) { c.Timers.MRN = 0 }, "Timers.MRN"},
		{"no failure threshold", func(c *Config) { c.Timers.NFT = 0 }, "Timers.NFT"},
		{"two levels", func(c *Config) { c.Info.Tree = 2 }, "IsOwner"},
		{"an LO", func(c *Config) { c.Role = LO }, "IsOwner"},
		{"no tree option", func(c *Config) { c.Info.Tree = 0 }, "Info.Tree"},
		{"no room for a child", func(c *Config) { c.Info.MCN = 0 }, "Info.MCN"},
		{"no bitmap", func(c *Config) { c.Info.Words = 0 }, "Info.Words"},
		{"too long a bitmap", func(c *Config) { c.Info.Words = packet.MaxWords + 1 }, "Info.Words"},
		{"sequence number zero", func(c *Config) { c.ISN = 0 }, "ISN"},
		{"no room for data", func(c *Config) { c.PacketSize = 0 }, "PacketSize"},
	} {
		config := Config{
			Role: TO, Transit: 10 * time.Millisecond, Timers: Timers{MRN: 3, NFT: 3},
			Info: packet.Info{Tree: 1, MCN: 4, Words: 1}, ISN: 1, PacketSize: 512,
		}
		c.change(&config)
		err := config.Validate()
		switch {
		case c.field == "" && err != nil:
			t.Errorf("%s: %v", c.name, err)
		case c.field != "" && (err == nil || !strings.HasPrefix(err.Error(), "ectp: "+c.field+" is ") || strings.Contains(err.Error(), "\n")):
			t.Errorf("%s: got %v, want one line about %s", c.name, err, c.field)
		}
	}
}
