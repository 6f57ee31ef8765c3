package x606_test

import (
	"testing"

	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func TestEveryReceiverHasTheStreamByTheEnd(t *testing.T) {
	testEdits(t, map[string]func(*run){
		"error stream-missing": func(r *run) { r.removeDeliveries(40, 40) },
		"warning stream-cut-off": func(r *run) {
			r.removeDeliveries(30, 40)
			r.indication(1, vocab.TTerminateIndication).Abnormal = true
		},
		"warning never-called": func(r *run) {
			r.remove("R2", func(e *trace.Event) bool { return e.Kind == trace.Primitive })
		},
	})
}
