package ectp

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// These tests hold Config's comments to what the entity does with a field that is left at zero.

func TestTheTimesThatAreDerivedFromNoTransit(t *testing.T) {
	const ms = time.Millisecond
	want := Timers{RXT: 10 * ms, AGT: 200 * ms, HGT: 200 * ms, NDT: 400 * ms, CCT: time.Second, IAT: 10 * time.Second}
	if got := (Timers{}).WithDefaults(0); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestWithoutNFTAChildIsEjectedAsSoonAsItHasJoined(t *testing.T) {
	config := rigConfig(TO)
	config.Timers.NFT = 0
	r := newRig(t, config)
	r.Create(0)
	r.receive("P", tj, "P:TC")
	r.want(r.ExpireDue(0), "P:LR")
}

func TestWithoutMRNNothingIsRepaired(t *testing.T) {
	r := sendingTO(t)
	r.config.Timers.MRN = 0
	r.receive("P", ack(15, 2, 0b0100_0000), "")
	r.expire(timerHGT, "children:HB 16")
}

func TestReceiversDiscardACRThatHasAParameterLeftAtZero(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*Config)
		want   entity.Why
	}{
		"none":  {func(*Config) {}, reason.ECTPCalled},
		"Tree":  {func(c *Config) { c.Info.Tree = 0 }, reason.ECTPInvalid},
		"Words": {func(c *Config) { c.Info.Words = 0 }, reason.ECTPInvalid},
		"ISN":   {func(c *Config) { c.ISN = 0 }, reason.ECTPInvalid},
	} {
		config := rigConfig(TO)
		c.change(&config)
		outputs := New(config).Create(0)
		sent := outputs[slices.IndexFunc(outputs, func(o entity.Output) bool { return o.Kind == entity.Transmit })]
		if got := New(rigConfig(LE)).Receive(0, "S", sent.Octets)[0].Why; got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
