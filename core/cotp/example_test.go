package cotp_test

import (
	"fmt"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

// Two entities of class 4 on a network that takes no time and loses nothing, so that no timer ever runs out.
func Example() {
	entities := map[string]*cotp.Entity{"A": cotp.New(cotp.Config{}), "B": cotp.New(cotp.Config{})}
	// An entity reuses its outputs, so the next input waits here until they have been dealt with.
	var inputs []func()
	var carryOut func(node string, outputs []entity.Output)
	carryOut = func(node string, outputs []entity.Output) {
		for _, o := range outputs {
			switch {
			case o.Kind == entity.Transmit:
				fmt.Println(node, "sends", tpdu.TypeOf(o.Octets))
				in := entity.Indication{Name: entity.NDataIndication, Peer: node, Octets: o.Octets}
				inputs = append(inputs, func() { carryOut(o.Peer, entities[o.Peer].Network(0, in)) })
			case o.Name == entity.ConnectIndication:
				inputs = append(inputs, func() { carryOut(node, entities[node].Accept(0, o.Ref, 4, nil)) })
			case o.Name == entity.ConnectConfirm:
				inputs = append(inputs, func() { carryOut(node, entities[node].Send(0, o.Ref, []byte("hello"))) })
			case o.Name == entity.DataIndication:
				fmt.Printf("%s's user gets %q\n", node, o.Octets)
			}
		}
	}
	carryOut("A", entities["A"].Connect(0, cotp.Request{Peer: "B", Class: 4, Credit: 4}))
	for ; len(inputs) > 0; inputs = inputs[1:] {
		inputs[0]()
	}
	// Output:
	// A sends CR
	// B sends CC
	// A sends AK
	// A sends DT
	// B's user gets "hello"
	// B sends AK
}
