package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/vocab"
)

func TestATSDUArrivesOnceWholeAndInOrder(t *testing.T) {
	testRules(t, []ruleCase{
		{"equal TSDUs", 4, func(r *run) { r.request("a", "a", "b").indicate("a", "a", "b") }, ""},
		{"part of a TSDU", 4, func(r *run) { r.request("ab").indicate("a") }, "error wrong-data"},
		{"a TSDU twice", 4, func(r *run) { r.request("a", "b").indicate("a", "a", "b") }, "error repeated-data"},
		{"two TSDUs swapped", 4, func(r *run) { r.request("a", "b").indicate("b", "a") }, "error misordered-data"},
		{"a TSDU that nobody sent", 4, func(r *run) { r.indicate("a") }, "error unsent-data"},
		{"a TSDU on a second connection from one CR", 4, func(r *run) {
			r.primitive("B", vocab.TConnectIndication).indicate("a")
		}, "error unasked-connection"},
		{"normal data overtake expedited data", 4, func(r *run) {
			r.data("A", vocab.TExpeditedRequest, "x").request("a").indicate("a").data("B", vocab.TExpeditedIndication, "x")
		}, "error overtook-expedited"},
		{"expedited data overtake normal data", 4, func(r *run) {
			r.request("a").data("A", vocab.TExpeditedRequest, "x").data("B", vocab.TExpeditedIndication, "x").indicate("a")
		}, ""},
	})
}
