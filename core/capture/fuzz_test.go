package capture

import (
	"slices"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// The input is a carrier, and then NSDUs. Each has one octet before it, with its sender in the top bit and its length in the rest.
func FuzzTrace(f *testing.F) {
	for class := range uint8(5) {
		window := tpdu.Window{Dst: refA, Next: 1, Credit: 3}
		input := []byte{class}
		for _, o := range append(opening(class),
			dtFromA(0, "a", true), class0DTFromA("b", false), fromA(tpdu.ED{Dst: refB, Data: []byte{1}}), fromB(tpdu.EA{Dst: refA}),
			fromB(tpdu.AK{Window: window, Subsequence: 1, Selective: []tpdu.Block{{First: 2, Last: 3}}}), fromB(tpdu.RJ{Window: window}),
			fromB(tpdu.ER{Dst: refA}), fromA(tpdu.DR{Dst: refB, Src: refA}), fromB(tpdu.DC{Dst: refA, Src: refB})) {
			head := byte(len(o.Octets))
			if o.From == "B" {
				head |= 0x80
			}
			input = append(append(input, head), o.Octets...)
		}
		f.Add(input)
	}
	f.Fuzz(func(t *testing.T, input []byte) {
		var observations []*Observation
		for rest := input[min(1, len(input)):]; len(rest) > 0; {
			end := min(1+int(rest[0]&0x7f), len(rest))
			o := &Observation{From: "A", To: "B", Carrier: Carrier(input[0]) % (Pasted + 1), Octets: rest[1:end]}
			o.At = time.Duration(len(observations)) * time.Second
			if rest[0]&0x80 != 0 {
				o.From, o.To = o.To, o.From
			}
			observations = append(observations, o)
			rest = rest[end:]
		}
		for e := range Trace(slices.Values(observations)) {
			if e.Severity == trace.Error || e.Cause >= e.Seq {
				t.Fatalf("%+v", e)
			}
			if w := e.Edges; w != nil && max(w.Lower, w.Upper, w.Next) >= w.Modulus {
				t.Fatalf("a window of %+v", w)
			}
		}
	})
}
