package cotp

import (
	"bytes"
	"encoding/hex"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAnInvalidTPDUGetsAnER_6_22_2_3(t *testing.T) {
	extended := dt(0, "x")
	asking := dt(0, "x")
	extended.Format = tpdu.Extended
	asking.RequestAck = true
	for want, invalid := range map[string][]tpdu.TPDU{
		"ER 0": {extended, dt(0, string(make([]byte, 120)))},
		"ER 2": {ed(0, "not agreed"), asking},
	} {
		for _, each := range invalid {
			newRig(t, Config{}).open(4).get(each).want(want).wantState(open)
		}
	}
	rejected := newRig(t, Config{}).open(4).get(ed(0, "x")).sent()[0].(tpdu.ER).Rejected
	if !bytes.Equal(rejected, []byte{0x08, 0x10}) {
		t.Errorf("the ER quotes % x, want the octets up to the code", rejected)
	}
	// With no checksum to vouch for it, the fault may be the network's.
	extended.Checksum = false
	newRig(t, proposing(tpdu.NoChecksum)).open(4).get(extended).want("").because(reason.Invalid)
}

func TestAnInvalidTPDUGetsOneERAndHarmsNoOtherConnection_6_22_1_3(t *testing.T) {
	for class := 2; class <= 4; class++ {
		b := overCONS(t, class, expediting()).after("CR TCONresp AK")
		second := connectAs(class, 0)
		second.Src = 78
		b.get(tpdu.CR{Connect: second}).take(b.entity.Accept(0, 2, 4, nil))

		b.get(tpdu.ED{Dst: ours, Checksum: class == 4}).want("ER 0") // it has no data
		ts2 := b.timers[vocab.TimerTS2]
		if class != 4 {
			b.after("DT").want("").because(reason.AfterER)
		}
		data := b.peerDT(0, "y")
		data.Dst = 2
		b.get(data).want("TDTind y, AK1/4")
		b.timers[vocab.TimerTS2] = ts2
		b.expire(timerTS2).want("TDISind, DR 1>77 133").wantState(closing)
		data.Number = 1
		b.get(data).want("TDTind y, AK2/4")
	}
	b := overCONS(t, 0, Config{}).after(opened + "CC").want("ER 2").after("DT").want("")
	b.expire(timerTS2).want("TDISind, NDISreq")
	b = overCONS(t, 1, expediting()).after(opened + "DC").want("ER 2")
	b.expire(timerTS2).want("TDISind, DR 1>77 133")
}

func TestNumbersThatBreakTheRulesAreProtocolErrors(t *testing.T) {
	for class := 1; class <= 3; class++ {
		b := overCONS(t, class, expediting()).after(opened)
		b.get(b.peerDT(1, "x")).want("ER 3").because(reason.OutOfSequence)
		overCONS(t, class, expediting()).after(opened + "TDTreq").get(tpdu.AK{Window: b.peerWindow(2, 15)}).want("ER 3").because(reason.BadAK)
	}
	for class := 2; class <= 3; class++ {
		b := overCONS(t, class, expediting()).after(opened)
		b.get(tpdu.AK{Window: b.peerWindow(0, 3)}).want("ER 3") // it lowers the upper edge
		b = overCONS(t, class, expediting()).after("CR")
		b.take(b.entity.Accept(0, ours, 0, nil)).after("DT").want("ER 3")
	}
	overCONS(t, 2, expediting()).after(opened + "DT DT").want("ER 3")
}

func TestADTThatWasNeverSeenIsNoDuplicate_11_2_3_1(t *testing.T) {
	for class := 1; class <= 3; class++ {
		for number := uint32(2); number < 128; number++ {
			b := overCONS(t, class, expediting()).after(opened + "DT")
			b.get(b.peerDT(number, "x")).want("ER 3").because(reason.OutOfSequence)
		}
	}
}

func TestADuplicateIsPutDownToAnRJOnlyIfThereWasOne_11_2_3_1(t *testing.T) {
	for _, c := range []struct {
		class int
		words string
		want  reason.Reason
	}{
		{1, "DT DT", reason.DTDuplicate.Citing("9.2.3.1")},
		{1, "NRSTind RJ DT DT", reason.DTDuplicate.Citing("9.2.3.1")},
		{3, "DT DT", reason.DTDuplicate.Citing("11.2.3.1")},
	} {
		if got := overCONS(t, c.class, expediting()).after(opened + c.words).want("").last[0].Why; got != c.want {
			t.Errorf("class %d, %s: because %v, want %v", c.class, c.words, got, c.want)
		}
	}
	overCONS(t, 3, expediting()).after(opened).grant(2).want("RJ0/2").after("DT DT").want("").because(reason.DTResent)
}

func TestAnInvalidValueInTheFixedPartIsAProtocolError_13_2_2_1(t *testing.T) {
	for _, c := range []struct {
		what        string
		class       int
		words, nsdu string
		want        string
		overTCP     string
	}{
		{"a CR's DST-REF", 2, "", "06 e0 1234 004d 20", "DR 0>77 133", "TCONind"},
		{"a CR's credit in class 1", 1, "", "06 e1 0000 004d 10", "DR 0>77 133", "TCONind"},
		{"a CR's credit in class 0", 0, "", "06 e1 0000 004d 00", "ER 3", "TCONind"},
		{"a CR's SRC-REF in class 0", 0, "", "06 e0 0000 0000 00", "ER 3", "TCONind"},
		{"a CR's option bit 3", 2, "", "06 e0 0000 004d 24", "DR 0>77 133", "DR 0>77 133"},
		{"a CC's option bit 4", 2, "TCONreq NCONconf", "06 d0 0001 004d 28", "TDISind, DR 1>77 130", "TDISind, DR 1>77 130"},
		{"a CC's credit in class 0", 0, "TCONreq NCONconf", "06 d1 0001 004d 00", "TDISind, NDISreq", "TCONconf"},
		{"a DR's reason", 2, opened, "06 80 0001 004d 63", "ER 3", "TDISind, DC 1>77"},
		{"an ER's cause", 2, opened, "04 70 0001 04", "", "TDISind, DR 1>77 133"},
		{"a DT's number in class 0", 0, opened, "02 f0 81 78", "ER 3", "TDTind x"},
		// The standard calls these two not significant (13.9.3 d; 9.2.1, note 2).
		{"bit 8 of an AK's number", 2, opened, "04 64 0001 80", "", ""},
		{"an AK's credit in class 1", 1, opened, "04 60 0001 00", "", ""},
	} {
		t.Run(c.what, func(t *testing.T) {
			nsdu, err := hex.DecodeString(strings.ReplaceAll(c.nsdu, " ", ""))
			if err != nil {
				t.Fatal(err)
			}
			config := expediting()
			overCONS(t, c.class, config).after(c.words).getOctets(nsdu).want(c.want)
			config.Network.TPKT = true
			overCONS(t, c.class, config).after(c.words).getOctets(nsdu).want(c.overTCP)
		})
	}
	call := cr(0)
	call.Dst = 0x1234
	newRig(t, Config{}).get(call).want("DR 0>77 133")
	release := dr(theirs, ours)
	release.Reason = 99
	newRig(t, Config{}).open(4).get(release).want("ER 3").wantState(open)
}
