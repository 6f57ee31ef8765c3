package tpdu

import (
	"fmt"
	"reflect"
	"testing"
)

// The octets follow B.8 and X.234 7.2.
func TestTheTPDUsOfAnnexBAndOfX234(t *testing.T) {
	for want, value := range map[string]TPDU{
		"03 01 01 00":       UN{Protocol: ProtocolX224},
		"05 02 12 34 01 01": NCM{Reference: 0x1234, Preference: 1, Right: RightSender},
		"05 02 12 34 43 42": NCM{Reference: 0x1234, Source: SourceMy, Preference: 3, PleaseRecover: true, Right: RightReceiver},
		"05 02 00 01 80 03": NCM{Reference: 1, Source: SourceYours, Right: RightAll},
		"01 04":             NCMC{},
		"02 03 04":          DIAG{DiagnosisShutdown},
		"0d 40 c1 02 00 01 c2 02 00 02 c3 02 68 27 68 69": UD{[]byte{0, 1}, []byte{0, 2}, true, []byte("hi")},
	} {
		octets := value.Append(nil)
		p, err := Dissect(octets)
		if got := fmt.Sprintf("% x", octets); got != want {
			t.Errorf("encoded %s, want %s", got, want)
		}
		if err != nil || len(p.Departures) > 0 || !reflect.DeepEqual(p.TPDU, value) {
			t.Errorf("%s: decoded %+v with %v, %v", want, p.TPDU, p.Departures, err)
		}
		for cut := range int(octets[0]) + 1 {
			if _, err := Parse(octets[:cut]); err == nil {
				t.Errorf("%s is decoded from its first %d octets", want, cut)
			}
		}
	}
}

func TestFindSkipsAnInvalidNCM(t *testing.T) {
	for _, c := range []struct {
		fifth, sixth byte
		valid        bool
	}{{0x00, 0x01, true}, {0xc0, 0x01, false}, {0x02, 0x01, false}, {0x00, 0x81, false}, {0x00, 0x00, false}, {0x40, 0x00, true}} {
		if _, found := Find[NCM]([]byte{3, 1, 1, 0, 5, 2, 0, 1, c.fifth, c.sixth}); found != c.valid {
			t.Errorf("%+v: found %t", c, found)
		}
	}
}

func TestAUDWithoutSelectorsIsDecodedWithAWarning(t *testing.T) {
	p, err := Dissect([]byte{1, 0x40, 'x'})
	want := []Departure{{Warning, "ud-without-selectors", "7.2.4.1", 1, 0}}
	if err != nil || !reflect.DeepEqual(p.Departures, want) || p.Fields[0].Clause != "7.1.1" {
		t.Errorf("%+v, %v", p, err)
	}
}
