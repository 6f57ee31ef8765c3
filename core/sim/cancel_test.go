package sim

import (
	"testing"

	"example.com/tpdu-explorer/core/trace"
)

func TestACancelledRunGivesNoMoreEvents(t *testing.T) {
	for name, source := range map[string]string{
		"data":        twoNodes + "script: [{node: A, do: connect}, {node: A, do: send, bytes: 50, count: 500}]",
		"keep-alives": twoNodes + "script: [{node: A, do: connect}, {at: 1h, node: A, do: send, bytes: 50}]",
		"ECTP":        "protocol: ectp\nnodes: {S: {role: TO}, R: {count: 20}}\nscript: [{node: S, do: create}, {node: S, do: send, bytes: 9, count: 50}]",
	} {
		s := parse(t, source)
		whole := len(trace.Collect(Run(s, Options{})).Events)
		var calls, given int
		givenWhenCancelled := -1
		cancel := func() bool {
			calls++
			if calls == 3 {
				givenWhenCancelled = given
			}
			return calls == 3
		}
		for range Run(s, Options{Cancel: cancel}) {
			given++
		}
		if given != givenWhenCancelled || given >= whole {
			t.Errorf("%s: %d of %d events were given, %d of them before the run was cancelled", name, given, whole, givenWhenCancelled)
		}
	}
}
