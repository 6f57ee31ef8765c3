package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/vocab"
)

func TestADatagramIsOneThatWasSent(t *testing.T) {
	for _, c := range []struct {
		name, receiver string
		delivered      []string
		want           string
	}{
		{"lost, reordered and repeated", "B", []string{"c", "a", "a"}, ""},
		{"changed", "B", []string{"x"}, "warning damaged-datagram"},
		{"back at its sender", "A", []string{"a"}, "warning damaged-datagram"},
	} {
		r := newRun(t, twoNodes+udCLNS).data("A", vocab.TUnitdataRequest, "a", "b", "c")
		r.data(c.receiver, vocab.TUnitdataIndication, c.delivered...)
		if got := r.finish(true); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
