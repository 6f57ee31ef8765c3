package x606_test

import (
	"testing"

	"example.com/tpdu-explorer/core/vocab"
)

func TestAUserGetsTheStreamOnceWholeAndInOrder(t *testing.T) {
	testEdits(t, map[string]func(*run){
		"error stream-repeats": func(r *run) { *r.delivery(5) = *r.delivery(4) },
		"error stream-skips":   func(r *run) { r.removeDeliveries(5, 5) },
		"error stream-differs": func(r *run) { r.delivery(5).Octets = r.delivery(6).Octets },
		"warning stream-lost": func(r *run) {
			e := r.delivery(5)
			e.Name = string(vocab.TReportIndication)
			e.Octets = nil
			e.Count = 1
		},
	})
}
