package cotp

import (
	"bytes"
	"slices"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestTheCCEchoesTheSelectors(t *testing.T) {
	c := cr(0)
	c.Calling = []byte{1, 0}
	c.Called = []byte{1, 2}
	c.SizeCode = tpdu.Some[uint8](10)
	got := newRig(t, Config{}).get(c).accept().sent()[0].(tpdu.CC)
	if !bytes.Equal(got.Calling, c.Calling) || !bytes.Equal(got.Called, c.Called) || got.SizeCode != c.SizeCode {
		t.Errorf("CC %+v", got)
	}
}

func TestTheLongestCRFitsIn128Octets(t *testing.T) {
	b := newRig(t, Config{Size: 1<<30 - 128, Selector: make([]byte, 28)})
	b.take(b.entity.Connect(0, Request{Peer: "B", Called: make([]byte, 28), Data: make([]byte, 32)})).want("CR")
	if got := len(b.sent()[0].Append(nil)); got > 128 {
		t.Errorf("%d octets", got)
	}
}

func TestUserDataTravelInCRCCAndDR(t *testing.T) {
	call := cr(0)
	answer := cc(0)
	release := dr(theirs, ours)
	call.Data = []byte("hello")
	answer.Data = []byte("welcome")
	release.Data = []byte("bye")
	newRig(t, Config{}).get(call).want("TCONind hello")
	newRig(t, Config{}).connect().get(answer).want("TCONconf welcome, AK0/4").get(release).want("TDISind bye, DC 1>77")
}

func TestUserDataInEveryClassButClass0(t *testing.T) {
	long := bytes.Repeat([]byte("x"), tpdu.MaxDisconnectData)
	for class := 1; class <= 4; class++ {
		a := overCONS(t, class, Config{})
		b := overCONS(t, class, Config{})
		a.take(a.entity.Connect(0, Request{Peer: "B", Class: class, Data: long[:32]})).nconf()
		b.get(a.sent()...).want("TCONind " + string(long[:32])).take(b.entity.Accept(0, ours, 4, long[:32]))
		a.get(b.sent()...)
		if i := slices.IndexFunc(a.last, func(o entity.Output) bool { return o.Primitive() == vocab.TConnectConfirm }); len(a.last[i].Octets) != 32 {
			t.Errorf("class %d: no data in the confirm", class)
		}
		b.get(a.take(a.entity.Disconnect(0, ours, long)).sent()...).want("TDISind " + string(long) + ", DC 1>1")
	}
}
