package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// sendDTs has A send the DTs of a class below 4, from 0 to last.
func (r *run) sendDTs(format tpdu.Format, last uint32) {
	for number := range last + 1 {
		r.send("A", plainDT(format, number))
	}
}

func TestATPDUIsWellFormedAndKeepsToTheTerms(t *testing.T) {
	testRules(t, []ruleCase{
		{"a wrong checksum", 4, func(r *run) { r.send("A", damaged(dt(0))) }, "error wrong-checksum"},
		{"no checksum", 4, func(r *run) { r.send("A", plainDT(tpdu.Normal, 0)) }, "error missing-checksum"},
		{"no TPDU", 4, func(r *run) { r.send("A", []byte{9}) }, "error unreadable"},
		{"a wrong checksum from the script", 4, func(r *run) {
			r.add(trace.Event{Kind: trace.Send, Node: "A", Why: string(vocab.ReasonInjected), Octets: damaged(dt(9))})
		}, "warning wrong-checksum"},
		{"an RJ", 2, func(r *run) { r.send("A", rj(5)) }, "error type-not-agreed"},
		{"a DT with a DST-REF", 1, func(r *run) { r.send("A", plainDT(tpdu.Normal, 0)) }, "error format-not-agreed"},
		{"a CC of a higher class", 2, func(r *run) {
			r.send("B", tpdu.CC{Connect: tpdu.Connect{Dst: 1, Src: 2, Class: 3}}.Append(nil))
		}, "error not-offered"},
	})
}

func TestADTIsInsideTheWindow(t *testing.T) {
	const outside = "error outside-window"
	testRules(t, []ruleCase{
		{"the credit used, and a retransmission", 4, func(r *run) { r.send("A", dt(0)).send("A", dt(1)).send("A", dt(0)) }, ""},
		{"one more than the credit", 4, func(r *run) { r.send("A", dt(0)).send("A", dt(1)).send("A", dt(2)) }, outside},
		{"an AK moves the window", 4, func(r *run) {
			r.send("A", dt(0)).receive("A", ak(1, 2, 0)).send("A", dt(1)).send("A", dt(2))
		}, ""},
		{"an acknowledged DT again", 4, func(r *run) { r.send("A", dt(0)).receive("A", ak(1, 2, 0)).send("A", dt(0)) }, outside},
		{"an AK that has not arrived", 4, func(r *run) {
			r.send("A", dt(0)).send("B", ak(1, 2, 0)).send("A", dt(1)).send("A", dt(2))
		}, outside},
		{"a damaged AK", 4, func(r *run) {
			r.receive("A", damaged(ak(0, 9, 0))).send("A", dt(0)).send("A", dt(1)).send("A", dt(2))
		}, outside},
		{"an AK out of sequence", 4, func(r *run) { r.receive("A", ak(0, 0, 1)).receive("A", ak(0, 9, 0)).send("A", dt(0)) }, outside},
		{"an RJ closes the window", 3, func(r *run) { r.receive("A", rj(0)).sendDTs(tpdu.Normal, 0) }, outside},
		{"an RJ widens the window", 3, func(r *run) { r.receive("A", rj(5)).sendDTs(tpdu.Normal, 2) }, ""},
		{"an RJ is invalid", 2, func(r *run) { r.receive("A", rj(5)).sendDTs(tpdu.Normal, 2) }, outside},
		{"there is no window", 1, func(r *run) { r.sendDTs(tpdu.Short, 40) }, ""},
	})
}
