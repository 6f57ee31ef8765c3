package network

import (
	"fmt"
	"testing"
	"time"
)

const ms = time.Millisecond

func TestWhatMayOvertakeOnANetworkConnection(t *testing.T) {
	// Left alone, the five would arrive at 90, 60, 70, 50 and 50 ms.
	for networkType, want := range map[string]string{
		"A": "data [90ms] [90ms], expedited [70ms], data [90ms], primitive 90ms",
		"C": "data [90ms] [60ms], expedited [70ms], data [70ms], primitive 90ms",
	} {
		n := network(t, "network: {type: "+networkType+"}")
		var c Channel
		first := []time.Duration{90 * ms}
		second := []time.Duration{60 * ms}
		expedited := []time.Duration{70 * ms}
		third := []time.Duration{50 * ms}
		n.Keep(&c, first)
		n.Keep(&c, second)
		c.Expedite(expedited)
		n.Keep(&c, third)
		primitive := n.Signal(0, 0, 1, &c)
		got := fmt.Sprintf("data %v %v, expedited %v, data %v, primitive %v", first, second, expedited, third, primitive)
		if got != want {
			t.Errorf("type %s:\ngot  %s\nwant %s", networkType, got, want)
		}
	}
}
