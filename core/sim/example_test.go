package sim_test

import (
	"fmt"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

func Example() {
	s, err := scenario.Parse("example", []byte(`
nodes: {A: {timers: {T1: 300ms}}, B: {}}
script: [{node: A, do: connect}]
faults: [{do: drop, pdu: CR}]`))
	if err != nil {
		fmt.Println(err)
		return
	}
	for e := range sim.Run(s, sim.Options{}) {
		if e.Kind == trace.Send {
			fmt.Println(e.T, e.Node, e.Name)
		}
	}
	// Output:
	// 0s A CR
	// 300ms A CR
	// 350ms B CC
	// 400ms A AK
}
