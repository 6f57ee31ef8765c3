package ectp_test

import (
	"fmt"
	"log"
	"time"

	"example.com/tpdu-explorer/core/ectp"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/entity"
)

// The top owner creates a connection, and a receiver's user is told of it.
func Example() {
	config := ectp.Config{
		Role: ectp.TO, Top: "S", Owners: []string{"S"}, Transit: 10 * time.Millisecond,
		Timers: ectp.Timers{MRN: 3, NFT: 3},
		Info:   packet.Info{Tree: 1, MCN: 4, Words: 1}, ISN: 1, PacketSize: 512,
	}
	if err := config.Validate(); err != nil {
		log.Fatal(err)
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
				fmt.Println("the receiver's user gets", o.Primitive())
			}
		}
	}
	// Output:
	// S multicasts CR
	// the receiver's user gets T-CREATE.indication
}

// The top owner's timers send its heartbeats, and end the creation of the connection.
func ExampleEntity_ExpireDue() {
	sender := ectp.New(ectp.Config{
		Role: ectp.TO, Top: "S", Transit: 10 * time.Millisecond,
		Timers: ectp.Timers{HGT: 400 * time.Millisecond, CCT: time.Second, MRN: 3, NFT: 3},
		Info:   packet.Info{Tree: 1, MCN: 4, Words: 1}, ISN: 1, PacketSize: 512,
	})
	sender.Create(0)
	for {
		// A real program waits here for the deadline or for a packet, whichever comes first.
		now, running := sender.Deadline()
		if !running || now > time.Second {
			return
		}
		for _, o := range sender.ExpireDue(now) {
			if o.Kind == entity.Transmit || o.Kind == entity.Indicate {
				fmt.Println(now, o.Name)
			}
		}
	}
	// Output:
	// 400ms HB
	// 800ms HB
	// 1s T-CREATE.confirm
}
