package cotp

import (
	"fmt"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// BenchmarkDTAndAK measures one DT from the request to the indication, and the AK that answers it if the class has one.
func BenchmarkDTAndAK(b *testing.B) {
	for class := range 5 {
		b.Run(fmt.Sprint("class ", class), func(b *testing.B) {
			// Extended numbers do not wrap, so none is frozen while the clock stands still.
			config := Config{Network: Network{ConnectionMode: true}, Propose: Options{Extended: true}}
			initiator := New(config)
			responder := New(config)
			// pass gives an entity the TPDUs among its peer's outputs. No input here causes more than one.
			pass := func(outputs []entity.Output, to *Entity) []entity.Output {
				for i := range outputs {
					if outputs[i].Kind == entity.Transmit {
						return to.Network(0, entity.Indication{Name: string(vocab.NDataIndication), NC: 1, Octets: outputs[i].Octets})
					}
				}
				return nil
			}
			initiator.Connect(0, Request{Peer: "B", Class: class, Credit: 4})
			responder.Network(0, entity.Indication{Name: string(vocab.NConnectIndication), Peer: "A"})
			pass(initiator.Network(0, entity.Indication{Name: string(vocab.NConnectConfirm), NC: 1}), responder)
			pass(pass(responder.Accept(0, 1, 4, nil), initiator), responder)

			tsdu := make([]byte, tpdu.MinSize/2)
			b.ReportAllocs()
			for b.Loop() {
				arrival := pass(initiator.Send(0, 1, tsdu), responder)
				if arrival == nil {
					b.Fatal("no DT was sent")
				}
				pass(arrival, initiator)
			}
		})
	}
}
