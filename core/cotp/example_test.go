package cotp_test

import (
	"fmt"
	"log"
	"math"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A sends B one TSDU in class 4, on a simulated clock. The network takes 40 ms and loses the first DT, which A sends
// again when T1 runs out.
func Example() {
	// Always set Transit and Lifetime. With Transit at zero, T1 is 10 ms on any network.
	config := cotp.Config{Network: cotp.Network{Transit: 50 * time.Millisecond, Lifetime: time.Second}}
	if err := config.Validate(); err != nil {
		log.Fatal(err)
	}
	entities := map[string]*cotp.Entity{"A": cotp.New(config), "B": cotp.New(config)}

	type nsdu struct {
		arrives  time.Duration
		from, to string
		octets   []byte
	}
	var inTransit []nsdu
	var now time.Duration
	lostOne := false

	// carryOut plays the network and the user for one entity.
	carryOut := func(name string, outputs []entity.Output) {
		e := entities[name]
		// The entity reuses its slice in the next call, so the outputs wait in a copy.
		for queue := slices.Clone(outputs); len(queue) > 0; queue = queue[1:] {
			o := queue[0]
			switch {
			case o.Kind == entity.Transmit && tpdu.TypeOf(o.Octets) == tpdu.TypeDT && !lostOne:
				lostOne = true
				fmt.Println(now, name, "sends DT, which is lost")
			case o.Kind == entity.Transmit:
				fmt.Println(now, name, "sends", tpdu.TypeOf(o.Octets))
				inTransit = append(inTransit, nsdu{now + 40*time.Millisecond, name, o.Peer, o.Octets})
			case o.Primitive() == vocab.TConnectIndication:
				queue = append(queue, e.Accept(now, o.Ref, 4, nil)...)
			case o.Primitive() == vocab.TConnectConfirm:
				terms, timers, _ := e.Terms(o.Ref)
				fmt.Println(now, name, "has class", terms.Class, "with TPDUs of", terms.Size, "octets and T1 =", timers.T1)
				queue = append(queue, e.Send(now, o.Ref, []byte("hello"))...)
			case o.Primitive() == vocab.TDataIndication:
				fmt.Printf("%v %s delivers %q\n", now, name, o.Octets)
				queue = append(queue, e.Disconnect(now, o.Ref, nil)...)
			}
		}
	}

	carryOut("A", entities["A"].Connect(now, cotp.Request{Peer: "B", Class: 4, Credit: 4}))
	for {
		// The clock moves on to the next deadline or arrival. When there is neither, the run is over.
		const never = math.MaxInt64
		now = never
		for _, e := range entities {
			if deadline, ok := e.Deadline(); ok {
				now = min(now, deadline)
			}
		}
		if len(inTransit) > 0 && inTransit[0].arrives <= now {
			n := inTransit[0]
			inTransit = inTransit[1:]
			now = n.arrives
			in := entity.Indication{Name: string(vocab.NDataIndication), Peer: n.from, Octets: n.octets}
			carryOut(n.to, entities[n.to].Network(now, in))
		}
		if now == never {
			break
		}
		carryOut("A", entities["A"].ExpireDue(now))
		carryOut("B", entities["B"].ExpireDue(now))
	}
	// Output:
	// 0s A sends CR
	// 40ms B sends CC
	// 80ms A has class 4 with TPDUs of 128 octets and T1 = 110ms
	// 80ms A sends AK
	// 80ms A sends DT, which is lost
	// 190ms A sends DT
	// 230ms B delivers "hello"
	// 230ms B sends AK
	// 230ms B sends DR
	// 270ms A sends DC
}

func ExampleConfig_Validate() {
	fmt.Println(cotp.Config{Size: 1500}.Validate())
	// Output:
	// cotp: Network.Transit is zero, so T1 is 10ms however slow the network is; set it to the longest usual one-way delay, or set Timers.T1
	// cotp: Network.Lifetime is zero, so an old TPDU may be taken for a new one; set it to the longest that an NSDU can stay in the network, or set Timers.L
	// cotp: Size is 1500; a TPDU size is a multiple of 128, such as 1408
}
