package cltp

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

var forUDs = tpdu.UN{Protocol: tpdu.ProtocolX234}.Append(nil)

func ud(change func(*tpdu.UD)) []byte {
	t := tpdu.UD{Source: []byte{0, 1}, Destination: []byte{0, 2}, Checksum: true, Data: []byte("hi")}
	change(&t)
	return t.Append(nil)
}

// indications are the words that stand for a primitive of the network service.
var indications = map[string]entity.Indication{
	"UD":         {Name: string(vocab.NDataIndication), Octets: ud(func(*tpdu.UD) {})},
	"call":       {Name: string(vocab.NConnectIndication), Octets: forUDs},
	"bare-call":  {Name: string(vocab.NConnectIndication)},
	"confirm":    {Name: string(vocab.NConnectConfirm)},
	"reset":      {Name: string(vocab.NResetIndication)},
	"disconnect": {Name: string(vocab.NDisconnectIndication)},
	"ready":      {Name: entity.NReady},
}

// play gives an entity one input for each word, and returns the outputs of the last.
func play(e *Entity, words string) (last []entity.Output) {
	for _, word := range strings.Fields(words) {
		switch word {
		case "request":
			last = e.Send(0, Request{Peer: "B", Data: []byte("hi")})
		case "timer":
			last = e.Expire(0, entity.Subject{NC: e.lastNC}, string(vocab.TimerTransaction))
		default:
			in := indications[word]
			in.NC = e.lastNC
			in.Peer = "B"
			last = e.Network(0, in)
		}
	}
	return last
}

// said writes the outputs after the heading as a transcript.
func said(outputs []entity.Output) string {
	prefixes := map[entity.Kind]string{entity.Transmit: "UD", entity.StartTimer: "start ", entity.StopTimer: "stop "}
	var items []string
	for _, o := range outputs[1:] {
		items = append(items, prefixes[o.Kind]+o.Name)
	}
	return strings.Join(items, ", ")
}

func TestAUDHasBothSelectorsAndAChecksumIfWanted_7_2(t *testing.T) {
	r := Request{Peer: "B", Source: []byte{0, 1}, Destination: []byte{0, 2}, Data: []byte("hi")}
	for config, want := range map[*Config]string{
		{Checksum: true}: "0d 40 c1 02 00 01 c2 02 00 02 c3 02 68 27 68 69", {}: "09 40 c1 02 00 01 c2 02 00 02 68 69",
	} {
		if got := fmt.Sprintf("% x", New(*config).Send(0, r)[1].Octets); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := fmt.Sprintf("% x", play(New(Config{}), "request")[1].Octets); got != "05 40 c1 00 c2 00 68 69" {
		t.Error(got)
	}
}

func TestATSDUThatDoesNotFitIsDiscarded_6_2_4_1(t *testing.T) {
	// The header has 6 octets.
	for _, c := range []struct {
		limit, size int
		want        string
	}{{200, 194, "UD"}, {200, 195, "oversize-tsdu"}, {0, 64506, "UD"}, {0, 64507, "oversize-tsdu"}} {
		if got := said(New(Config{MaxNSDU: c.limit}).Send(0, Request{Data: make([]byte, c.size)})); got != c.want {
			t.Errorf("%+v: %s", c, got)
		}
	}
}

func TestWhatIsNotAcceptableIsDiscardedInSilence_6_2_4_2(t *testing.T) {
	damaged := ud(func(*tpdu.UD) {})
	damaged[len(damaged)-1] ^= 1
	for _, c := range []struct {
		nsdu []byte
		why  entity.Why
	}{
		{damaged, reason.UDWrongChecksum},
		{[]byte{4, 0x40, 0xc5, 1, 0}, reason.UDInvalid},
		{[]byte{4, 0x40, 0xc3, 1, 0}, reason.UDChecksumLength},
		{[]byte{9, 0x40}, reason.UDUndecodable},
		{tpdu.DT{}.Append(nil), reason.UDUndecodable},
		{ud(func(t *tpdu.UD) { t.Destination = []byte{9} }), reason.UDNoUser},
		{ud(func(t *tpdu.UD) { t.Checksum = false }), reason.UDDeliver},
		// The last of two destinations counts.
		{[]byte{8, 0x40, 0xc2, 1, 9, 0xc2, 2, 0, 2, 'x'}, reason.UDDeliver},
	} {
		outputs := New(Config{Selector: []byte{0, 2}}).Network(0, entity.Indication{Name: string(vocab.NDataIndication), Octets: c.nsdu})
		if outputs[0].Why != c.why || len(outputs) > 1 != (c.why == reason.UDDeliver) {
			t.Errorf("% x: %v, %s", c.nsdu, outputs[0].Why, said(outputs))
		}
	}
}

func TestOnlyANetworkConnectionForUDsIsAccepted_8_3(t *testing.T) {
	e := New(Config{ConnectionMode: true, MaxConnections: tpdu.Some(1)})
	for _, c := range [][2]string{{"bare-call", "N-DISCONNECT.request"}, {"call", "N-CONNECT.response"}, {"call", "N-DISCONNECT.request"}} {
		if got := said(play(e, c[0])); got != c[1] {
			t.Errorf("%v: %s", c, got)
		}
	}
	if got := play(New(Config{ConnectionMode: true}), "request")[1].Octets; string(got) != "\x03\x01\x02\x00" {
		t.Errorf("UN % x", got)
	}
}

func TestTheIndicationHasBothSelectors_6_2_4_2(t *testing.T) {
	if got := fmt.Sprint(play(New(Config{}), "UD")[1].Selectors); got != "&{[0 1] [0 2]}" {
		t.Errorf("got %s", got)
	}
}

func TestNothingIsSentBeforeTheNetworkConnectionIsOpen_6_3_4_1(t *testing.T) {
	e := New(Config{ConnectionMode: true})
	if got := said(play(e, "request ready")); got != "" {
		t.Errorf("got %q before the confirm", got)
	}
	if got := said(play(e, "confirm")); got != "UD, start transaction, READY" {
		t.Errorf("got %q after the confirm", got)
	}
}
