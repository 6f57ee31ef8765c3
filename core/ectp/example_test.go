package ectp_test

import (
	"fmt"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

// A sender calls its group, and a receiver's user hears of it.
func Example() {
	config := ectp.Config{
		Role: ectp.TO, Top: "S", Owners: []string{"S"}, Transit: 10 * time.Millisecond,
		Timers: ectp.Timers{AGT: time.Second, CCT: time.Second, HGT: time.Second, IAT: time.Minute, NDT: time.Second, RBT: time.Second, RXT: time.Second, MRN: 3, NFT: 3},
		Info:   packet.Info{Tree: 1, MCN: 4, Words: 1}, ISN: 1, PacketSize: 512,
	}
	sender := ectp.New(config)
	config.Role = ectp.LE
	receiver := ectp.New(config)
	for _, sent := range sender.Create(0) {
		if sent.Kind != entity.Transmit || sent.Peer != ectp.ToAll {
			continue
		}
		fmt.Println("S multicasts", sent.Name)
		for _, o := range receiver.Receive(config.Transit, "S", sent.Octets) {
			if o.Kind == entity.Indicate {
				fmt.Println("the receiver's user gets", o.Name)
			}
		}
	}
	// Output:
	// S multicasts CR
	// the receiver's user gets T-CREATE.indication
}
