package cltp

import (
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

func TestARequestThatIsDiscardedNamesItsCause(t *testing.T) {
	for _, c := range []struct {
		overCONS bool
		request  Request
		want     entity.Why
	}{
		{false, Request{Data: make([]byte, largestNSDU)}, entity.Why{Key: "oversize", Clause: "6.2.4.1"}},
		{true, Request{Data: make([]byte, largestNSDU)}, entity.Why{Key: "oversize", Clause: "7.2.5"}},
		{false, Request{Source: make([]byte, 200), Destination: make([]byte, 200)}, entity.Why{Key: "ud-selectors-too-long", Clause: "7.1.1"}},
	} {
		outputs := New(Config{ConnectionMode: c.overCONS}).Send(0, c.request)
		if len(outputs) != 2 || outputs[0].Why != c.want || outputs[1].Why.Clause != c.want.Clause {
			t.Errorf("got %+v, want a report because %v", outputs, c.want)
		}
	}
}

func TestAUDThatWaitsForRoomIsExplainedAsWaiting(t *testing.T) {
	e := New(Config{ConnectionMode: true, Room: 1})
	request := Request{Peer: "B", Data: []byte("x")}
	e.Send(0, request)
	e.Network(0, entity.Indication{Name: string(vocab.NConnectConfirm), NC: 1})
	if outputs := e.Send(0, request); len(outputs) != 1 || outputs[0].Why.Key != "ud-no-room" {
		t.Errorf("got %+v, want the UD to wait", outputs)
	}
	// The reset is answered, and makes room for the UD.
	outputs := e.Network(0, entity.Indication{Name: string(vocab.NResetIndication), NC: 1})
	if len(outputs) < 3 || outputs[2].Kind != entity.Transmit || outputs[2].Why.Key != "send-ud-queued" {
		t.Errorf("got %+v, want the UD that was waiting", outputs)
	}
}
