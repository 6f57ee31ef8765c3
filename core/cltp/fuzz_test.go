package cltp

import (
	"bytes"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// Whatever arrives, the entity sends no UD, and delivers only octets that came.
func FuzzNetwork(f *testing.F) {
	f.Add([]byte("\x07\x40\xc1\x01A\xc2\x01Bhi"), []byte("\x03\x01\x02\x00"), true)
	f.Add([]byte("\x01\x40hi"), []byte{}, false)
	f.Fuzz(func(t *testing.T, nsdu, call []byte, connectionMode bool) {
		e := New(Config{ConnectionMode: connectionMode})
		in := entity.Indication{Name: string(vocab.NDataIndication), Peer: "A", Octets: nsdu}
		if connectionMode {
			in.NC = e.Network(0, entity.Indication{Name: string(vocab.NConnectIndication), Peer: "A", Octets: call})[0].NC
		}
		for _, o := range e.Network(0, in) {
			if o.Kind == entity.Transmit || o.Kind == entity.Indicate && !bytes.HasSuffix(nsdu, o.Octets) {
				t.Errorf("%+v", o)
			}
		}
	})
}
