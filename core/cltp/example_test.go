package cltp_test

import (
	"fmt"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// One TSDU crosses a connectionless network.
func Example() {
	sender := cltp.New(cltp.Config{})
	receiver := cltp.New(cltp.Config{Selector: []byte("B")})
	request := cltp.Request{Peer: "there", Source: []byte("A"), Destination: []byte("B"), Data: []byte("hi")}
	for _, sent := range sender.Send(0, request) {
		if sent.Kind != entity.Transmit {
			continue
		}
		fmt.Printf("% x\n", sent.Octets)
		arrival := entity.Indication{Name: string(vocab.NDataIndication), Peer: "here", Octets: sent.Octets}
		for _, o := range receiver.Network(0, arrival) {
			if o.Kind == entity.Indicate {
				fmt.Printf("%s %q\n", o.Primitive(), o.Octets)
			}
		}
	}
	// Output:
	// 07 40 c1 01 41 c2 01 42 68 69
	// T-UNITDATA.indication "hi"
}
