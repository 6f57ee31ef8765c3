package cotp

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
)

func validConfig() Config {
	return Config{Network: Network{Transit: 50 * time.Millisecond, Lifetime: time.Second}}
}

func TestValidateNamesEachMistake(t *testing.T) {
	for want, change := range map[string]func(*Config){
		// T1 is 0 + 0 + AL + 10 ms.
		"Network.Transit is zero, so T1 is 10ms ":                      func(c *Config) { c.Network.Transit = 0 },
		"Network.Lifetime is zero":                                     func(c *Config) { c.Network.Lifetime = 0 },
		"Network.Lifetime is 49ms, which is less":                      func(c *Config) { c.Network.Lifetime = 49 * time.Millisecond },
		"Network.Transit is 50ns; give it a unit, as in 50 *":          func(c *Config) { c.Network.Transit = 50 },
		"Size is 1500; a TPDU size is a multiple of 128, such as 1408": func(c *Config) { c.Size = 1500 },
		"Size is 100; a TPDU size is a multiple of 128, such as 128":   func(c *Config) { c.Size = 100 },
		"Size is -1; it cannot":                                        func(c *Config) { c.Size = -1 },
		"References is -1; it cannot":                                  func(c *Config) { c.References = -1 },
		"Network.MaxNSDU is 127":                                       func(c *Config) { c.Network.MaxNSDU = 127 },
		"Network.MaxConnections is -1": func(c *Config) {
			c.Network = Network{ConnectionMode: true, Transit: time.Second, Lifetime: time.Second, MaxConnections: tpdu.Some(-1)}
		},
		"Network.TPKT is for a network with": func(c *Config) { c.Network.TPKT = true },
		"Network.Room is for a network with": func(c *Config) { c.Network.Room = 1 },
		"Network.MaxConnections is for":      func(c *Config) { c.Network.MaxConnections = tpdu.Some(0) },
		"Management is for a network with":   func(c *Config) { c.Management = &Management{} },
	} {
		config := validConfig()
		change(&config)
		wantOneMistake(t, config, want)
	}
}

func wantOneMistake(t *testing.T, config Config, start string) {
	t.Helper()
	err := config.Validate()
	if err == nil || !strings.HasPrefix(err.Error(), "cotp: "+start) || strings.Contains(err.Error(), "\n") {
		t.Errorf("got %v, want only %q", err, start)
	}
}

// The fields are found by reflection, so that a new one cannot be forgotten.
func TestValidateRefusesEveryNegativeTimeAndCount(t *testing.T) {
	for _, part := range []string{"Timers", "Network"} {
		for field := range reflect.ValueOf(Config{}).FieldByName(part).Type().Fields() {
			config := validConfig()
			value := reflect.ValueOf(&config).Elem().FieldByName(part).FieldByName(field.Name)
			if value.CanInt() {
				value.SetInt(-1)
				wantOneMistake(t, config, part+"."+field.Name+" is -1")
			}
		}
	}
}

func TestValidateAcceptsSoundConfigurations(t *testing.T) {
	overTCP := Network{ConnectionMode: true, TPKT: true, Transit: time.Second, Lifetime: time.Second, Room: 4, MaxNSDU: 128}
	for _, config := range []Config{
		validConfig(),
		{Timers: Timers{T1: time.Second, L: time.Minute}},
		{Size: 1408, Management: &Management{}, Network: overTCP},
	} {
		if err := config.Validate(); err != nil {
			t.Errorf("%+v: %v", config, err)
		}
	}
}
