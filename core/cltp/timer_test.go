package cltp

import (
	"math"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

func TestTransactionTimersRunOutInTheOrderOfTheirLastUDs_6_3_4_2(t *testing.T) {
	e := New(Config{ConnectionMode: true})
	if at, ok := e.Deadline(); ok || e.ExpireDue(time.Hour) != nil {
		t.Fatalf("a new entity has a deadline at %v", at)
	}
	for i, peer := range []string{"B", "C", "D"} {
		e.Send(0, Request{Peer: peer})
		e.Network(time.Second, entity.Indication{Name: string(vocab.NConnectConfirm), NC: entity.NC(i + 1)})
	}
	e.Send(3*time.Second, Request{Peer: "C"})
	e.Send(3*time.Second, Request{Peer: "B"})

	// Each timer runs for 10 s from the last UD.
	for _, want := range []struct {
		at   time.Duration
		peer string
	}{{11 * time.Second, "D"}, {13 * time.Second, "C"}, {13 * time.Second, "B"}} {
		if at, ok := e.Deadline(); at != want.at || !ok || e.ExpireDue(at-1) != nil {
			t.Fatalf("the deadline is %v, %t; want %v", at, ok, want.at)
		}
		outputs := e.ExpireDue(want.at)
		if len(outputs) != 2 || outputs[1].Primitive() != vocab.NDisconnectRequest || outputs[1].Peer != want.peer {
			t.Fatalf("at %v: got %+v, want a disconnection from %s", want.at, outputs, want.peer)
		}
	}
	if at, ok := e.Deadline(); ok {
		t.Errorf("with no network connection left, there is a deadline at %v", at)
	}
}

func TestATimerTooLongForTheClockIsNeverDue(t *testing.T) {
	e := New(Config{ConnectionMode: true, Transaction: math.MaxInt64})
	play(e, "call")
	e.Send(time.Second, Request{Peer: "B"})
	if at, ok := e.Deadline(); at != math.MaxInt64 || !ok || e.ExpireDue(time.Hour) != nil {
		t.Errorf("the deadline is %v, %t", at, ok)
	}
}
