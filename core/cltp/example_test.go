package cltp_test

import (
	"bytes"
	"fmt"
	"testing"

	"example.com/tpdu-explorer/core/cltp"
	"example.com/tpdu-explorer/core/entity"
)

func Example() {
	sender, receiver := cltp.New(cltp.Config{}), cltp.New(cltp.Config{Selector: []byte("B")})
	for _, sent := range sender.Send(0, cltp.Request{Peer: "there", Source: []byte("A"), Destination: []byte("B"), Data: []byte("hi")}) {
		if sent.Kind != entity.Transmit {
			continue
		}
		fmt.Printf("% x\n", sent.Octets)
		for _, o := range receiver.Network(0, entity.Indication{Name: entity.NDataIndication, Peer: "here", Octets: sent.Octets}) {
			if o.Kind == entity.Indicate {
				fmt.Printf("%s %q\n", o.Name, o.Octets)
			}
		}
	}
	// Output:
	// 07 40 c1 01 41 c2 01 42 68 69
	// T-UNITDATA.indication "hi"
}

func FuzzNetwork(f *testing.F) {
	f.Add([]byte("\x07\x40\xc1\x01A\xc2\x01Bhi"), []byte("\x03\x01\x02\x00"), true)
	f.Add([]byte("\x01\x40hi"), []byte{}, false)
	f.Fuzz(func(t *testing.T, nsdu, call []byte, connectionMode bool) {
		e, in := cltp.New(cltp.Config{ConnectionMode: connectionMode}), entity.Indication{Name: entity.NDataIndication, Peer: "A", Octets: nsdu}
		if connectionMode {
			in.NC = e.Network(0, entity.Indication{Name: entity.NConnectIndication, Peer: "A", Octets: call})[0].NC
		}
		for _, o := range e.Network(0, in) {
			if o.Kind == entity.Transmit || o.Kind == entity.Indicate && !bytes.HasSuffix(nsdu, o.Octets) {
				t.Errorf("%+v", o)
			}
		}
	})
}
