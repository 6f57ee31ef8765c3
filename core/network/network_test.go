package network

import (
	"bytes"
	"fmt"
	"math/bits"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
)

func network(t *testing.T, source string) *Network {
	t.Helper()
	s, err := scenario.Parse("test", []byte("nodes: {A: {}, B: {}}\nscript: []\n"+source))
	if err != nil {
		t.Fatal(err)
	}
	return New(s)
}

var dt = []string{tpdu.TypeDT.String()}

// The values are the first outputs of SplitMix64 from state 0, as published with the algorithm.
func TestTheGeneratorIsSplitMix64(t *testing.T) {
	first := mix(0)
	second := mix(0x9e3779b97f4a7c15)
	if first != 0xe220a8397b1dcdaf || second != 0x6e789e6aa1b965f4 {
		t.Errorf("%x, %x", first, second)
	}
}

func TestRandomFaultsAndJitterHaveTheirProbabilities(t *testing.T) {
	n := network(t, "network: {delay: 10ms, jitter: 5ms, loss: 20%, duplicate: 10%, corrupt: 5%}")
	hits := map[string]int{}
	nsdu := []byte{0, 0, 0}
	var total time.Duration
	for range 20000 {
		outcome := n.Send(0, 0, 1, dt, nsdu)
		flipped := 0
		for _, h := range outcome.Hits {
			hits[h.Name]++
			if h.Name == scenario.Corrupt {
				flipped = 1
			}
		}
		got := 0
		for _, octet := range outcome.Octets {
			got += bits.OnesCount8(octet)
		}
		if got != flipped {
			t.Fatalf("%d bits flipped by %v", got, outcome.Hits)
		}
		if len(outcome.Arrivals) > 0 {
			total += outcome.Arrivals[0]
			if outcome.Arrivals[0] < 10*time.Millisecond || outcome.Arrivals[0] > 15*time.Millisecond {
				t.Fatalf("arrives at %v", outcome.Arrivals[0])
			}
		}
	}
	// Only the 80% that are not lost can be doubled or damaged. Each bound is over three standard deviations.
	for name, want := range map[string]int{scenario.Drop: 4000, scenario.Duplicate: 1600, scenario.Corrupt: 800} {
		if got := hits[name]; got < want*89/100 || got > want*111/100 {
			t.Errorf("%d × %s, want about %d", got, name, want)
		}
	}
	mean := total / time.Duration(20000-hits[scenario.Drop])
	if mean.Round(100*time.Microsecond) != 12500*time.Microsecond {
		t.Errorf("mean delay %v", mean)
	}
}

func TestArrivals(t *testing.T) {
	for source, want := range map[string]string{
		"":                          "[50ms][50ms][50ms]",
		"network: {rate: 80kbit/s}": "[70ms][90ms][110ms]", // 200 octets take 20 ms
		"network: {max-nsdu: 199}":  "[][][]",
		"faults: [{do: drop, pdu: DT, nth: [1, 3]}]":               "[][50ms][]",
		"faults: [{do: drop, pdu: AK, nth: all}]":                  "[50ms][50ms][50ms]",
		"faults: [{do: drop, from: B, nth: all}]":                  "[50ms][50ms][50ms]",
		"faults: [{do: delay, to: B, nth: 2, by: 1s}]":             "[50ms][1.05s][50ms]",
		"faults: [{do: duplicate, by: 5ms}, {do: delay, by: 1ms}]": "[51ms 56ms][50ms][50ms]",
		"faults: [{do: duplicate}, {do: drop}]":                    "[][50ms][50ms]",
		"faults: [{do: partition, for: 1us}]":                      "[][][]",
		"faults: [{do: partition, from: B}]":                       "[50ms][50ms][50ms]",
	} {
		n := network(t, source)
		got := ""
		for range 3 {
			got += fmt.Sprint(n.Send(0, 0, 1, dt, make([]byte, 200)).Arrivals)
		}
		if got != want {
			t.Errorf("%s: %s, want %s", source, got, want)
		}
	}
}

func TestAChosenBitIsFlippedInACopy(t *testing.T) {
	nsdu := []byte{0, 0}
	got := network(t, "faults: [{do: corrupt, bit: 10}]").Send(0, 0, 1, dt, nsdu).Octets
	if !bytes.Equal(got, []byte{0, 0x40}) || nsdu[1] != 0 {
		t.Errorf("% x from % x", got, nsdu)
	}
}
