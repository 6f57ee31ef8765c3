package trace

import (
	"maps"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// numbersOf reads an event through the views of every kind, and gives each number that is not zero under its name.
func numbersOf(e *Event) map[string]int {
	numbers := map[string]int{
		"Transmission": e.AsSend().Transmission(), "MaxTransmissions": e.AsSend().MaxTransmissions(),
		"Receivers": e.AsPrimitive().Receivers(), "LostPackets": e.AsPrimitive().LostPackets(), "Segments": e.AsPrimitive().Segments(),
		"Bit": e.AsFault().Bit(), "Credit": e.AsUser().Credit(), "ARN": e.AsMembers().ARN(),
		"Value": e.AsFinding().Value(), "Observed": e.AsFinding().Observed(), "Bound": e.AsFinding().Bound(),
		"ChildID": e.AsTree().ChildID(), "Level": e.AsTree().Level(),
	}
	maps.DeleteFunc(numbers, func(_ string, n int) bool { return n == 0 })
	return numbers
}

func TestOnlyTheViewOfItsKindGivesAnEventsNumbers(t *testing.T) {
	const count, limit, number = 1, 2, 3
	for _, test := range []struct {
		kind Kind
		name vocab.Primitive
		want map[string]int
	}{
		{Send, "", map[string]int{"Transmission": count, "MaxTransmissions": limit}},
		{Receive, "", nil},
		{Primitive, vocab.TCreateConfirm, map[string]int{"Receivers": count}},
		{Primitive, vocab.TReportIndication, map[string]int{"LostPackets": count}},
		{Primitive, vocab.TDataIndication, map[string]int{"Segments": count}},
		{Primitive, vocab.TDataRequest, nil},
		{Fault, "", map[string]int{"Bit": number}},
		{Finding, "", map[string]int{"Observed": count, "Bound": limit, "Value": number}},
		{User, "", map[string]int{"Credit": number}},
		{Tree, "", map[string]int{"ChildID": count, "Level": limit}},
		{Members, "", map[string]int{"ARN": count}},
	} {
		e := Event{Kind: test.kind, Name: string(test.name), Count: count, Limit: limit, Number: number}
		if got := numbersOf(&e); !maps.Equal(got, test.want) {
			t.Errorf("%v %s gives %v, want %v", test.kind, test.name, got, test.want)
		}
	}
}

// Start is the zero Action, which every event of another kind has.
func TestOnlyATimerIsStarted(t *testing.T) {
	timer := Event{Kind: Timer, Name: "T1"}
	state := Event{Kind: State, Name: "T1"}
	if !timer.AsTimer().Started() || timer.AsTimer().Expired() || timer.AsTimer().Name() != vocab.TimerT1 {
		t.Error("the timer's view is wrong")
	}
	if state.AsTimer().Started() || state.AsTimer().Name() != "" {
		t.Error("a state reads as a timer")
	}
}

func TestWhichSendsRepeat(t *testing.T) {
	for _, test := range []struct {
		pdu          string
		transmission int32
		why          reason.Reason
		want         bool
	}{
		{"DT", 1, reason.SendDT, false},
		{"DT", 2, reason.Retransmit, true},
		{"DT", 1, reason.ResendReopened, true},
		{"CC", 0, reason.RepeatCC, true},
		{"CC", 0, reason.Announce, true},
		{"AK", 0, reason.Announce, false},
	} {
		e := Event{Kind: Send, Name: test.pdu, Count: test.transmission, Why: test.why.Key}
		if got := e.AsSend().Repeats(); got != test.want {
			t.Errorf("%+v: got %t", test, got)
		}
	}
}

func TestEveryTypeOfPDUIsKnownByItsNameInItsOwnProtocol(t *testing.T) {
	for code := range 256 {
		want := tpdu.TypeOf([]byte{1, byte(code)})
		e := Event{Kind: Receive, Name: want.String()}
		if e.TPDUType() != want || e.PacketType() != 0 {
			t.Errorf("TPDU %s reads as %v and %v", e.Name, e.TPDUType(), e.PacketType())
		}
	}
	for i, name := range packet.Names() {
		e := Event{Kind: Send, Name: name, Group: true}
		if e.PacketType() != packet.Type(i+1) || e.TPDUType() != 0 {
			t.Errorf("packet %s reads as %v and %v", name, e.PacketType(), e.TPDUType())
		}
	}
}
