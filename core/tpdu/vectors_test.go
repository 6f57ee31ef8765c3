package tpdu

import (
	"bytes"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func octets(t testing.TB, text string) []byte {
	t.Helper()
	b, err := ParseHex(text)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestVectorsParseAndEncodeExactly(t *testing.T) {
	for text, want := range map[string]TPDU{
		"1f e4 00 00 12 34 40 c1 02 00 01 c2 02 00 02 c0 01 0a c4 01 01 c6 01 01 85 02 00 64 c3 02 da 02": CR{Connect{
			Credit: 4, Src: 0x1234, Class: 4, Calling: []byte{0, 1}, Called: []byte{0, 2}, SizeCode: Some[uint8](10),
			Version: Some[uint8](1), Options: Some(Expedited), AckTime: Some[uint16](100), Checksum: true,
		}},
		"08 64 56 78 01 c3 02 4d b0": AK{Window: Window{Dst: 0x5678, Next: 1, Credit: 4}, Checksum: true},
		"08 6f 56 78 01 c3 02 00 f2": AK{Window: Window{Dst: 0x5678, Next: 1, Credit: 15}, Checksum: true},
		"1b 60 56 78 00 00 00 01 00 10 8a 02 00 01 8c 08 00 00 00 05 00 00 00 08 c3 02 ee c0": AK{
			Window:      Window{Format: Extended, Dst: 0x5678, Next: 1, Credit: 16},
			Subsequence: 1, Confirmation: Some(Confirmation{LowerEdge: 5, Credit: 8}), Checksum: true,
		},
		"12 6f 56 78 02 8f 08 03 05 07 08 0c 0f 11 11 c3 02 ae 4d": AK{
			Window:    Window{Dst: 0x5678, Next: 2, Credit: 15},
			Selective: []Block{{3, 5}, {7, 8}, {12, 15}, {17, 17}}, Checksum: true,
		},
		"08 f0 56 78 80 c3 02 ce 0d 68 65 6c 6c 6f": DT{Dst: 0x5678, EOT: true, Checksum: true, Data: []byte("hello")},
		"0c f0 56 78 81 90 02 00 00 c3 02 59 2f 68 69": DT{
			Dst: 0x5678, EOT: true, Number: 1, AfterED: Some[uint32](0), Checksum: true, Data: []byte("hi"),
		},
		"0a 80 00 18 d6 13 80 c3 02 d0 64 46 00 41 20 50": DR{
			Dst: 0x18, Src: 0xd613, Reason: ReasonNormal, Checksum: true, Data: []byte{0x46, 0, 0x41, 0x20, 0x50},
		},
		// The rest are laid out from the diagrams of clause 13.
		"05 c0 00 01 00 02":             DC{Dst: 1, Src: 2},
		"02 f1 85 41":                   DT{Format: Short, RequestAck: true, EOT: true, Number: 5, Data: []byte("A")},
		"07 f0 00 01 7f ff ff ff 41":    DT{Format: Extended, Dst: 1, Number: 1<<31 - 1, Data: []byte("A")},
		"04 10 00 01 83 41":             ED{Dst: 1, Number: 3, Data: []byte("A")},
		"07 20 00 01 00 00 01 00":       EA{Format: Extended, Dst: 1, Number: 256},
		"04 5f 00 01 09":                RJ{Window{Dst: 1, Next: 9, Credit: 15}},
		"09 50 00 01 00 00 00 09 01 00": RJ{Window{Format: Extended, Dst: 1, Next: 9, Credit: 256}},
		"08 70 00 01 02 c1 02 04 30":    ER{Dst: 1, Cause: CauseType, Rejected: []byte{4, 0x30}},
		"36 e0 0000 0001 32 f0 02 0100 c5 01 aa c7 02 20 00 89 0c 000004 000003 000002 000001 86 03 09 06 07" +
			" 87 02 0005 88 08 0001 0002 0003 0004 8b 02 0078": CR{Connect{
			Src: 1, Class: 3, Extended: true, PreferredSize: Some[uint32](256), Protection: []byte{0xaa},
			Alternatives: []uint8{2, 0}, Reassignment: Some[uint16](120),
			Quality: Quality{
				Throughput: []Targets{{4, 3, 2, 1}}, ErrorRate: Some(ErrorRate{9, 6, 7}),
				Priority: Some[uint16](5), TransitDelay: Some(Targets{1, 2, 3, 4}),
			},
		}},
	} {
		wire := octets(t, text)
		p, err := Parse(wire)
		if err != nil || len(p.Departures) > 0 {
			t.Errorf("%s: error %v, departures %v", text, err, p.Departures)
		}
		if diff := cmp.Diff(want, p.TPDU); diff != "" {
			t.Errorf("%s:\n%s", text, diff)
		}
		if got := want.Append(nil); !bytes.Equal(got, wire) {
			t.Errorf("encoded % x, want %s", got, text)
		}
	}
}

func TestChecksumOctet00AndFFAreInterchangeable(t *testing.T) {
	if p, _ := Parse(octets(t, "08 6f 56 78 01 c3 02 ff f2")); p.Checksum != Correct {
		t.Errorf("verdict %d, want Correct", p.Checksum)
	}
}

func TestDepartures(t *testing.T) {
	const unknown = -1
	for _, tc := range []struct {
		hex      string
		class    int
		name     string
		severity Severity
		offset   int
	}{
		{"02 f0 00", 0, "empty-segment", Note, 2},
		{"02 f0 81 32", 0, "class-0-number", Warning, 2},
		{"11 e0 00 00 00 01 00 c0 01 0d c2 02 00 01 c1 02 00 01", unknown, "class-0-size", Note, 9},
		{"06 80 00 01 00 00 00 00", 0, "class-0-dr-data", Warning, 7},
		{"06 80 00 01 00 01 00", 0, "class-0-dr-release", Warning, 4},
		{"0e e0 00 00 00 01 00 01 00 08 00 0b 00 00 00", unknown, "rdp-data", Note, 7},
		{"0b e0 00 00 00 01 00 61 3d 62 0d 0a", unknown, "rdp-data", Note, 7},
		{"0e d0 00 00 12 34 00 02 00 08 00 01 00 00 00", unknown, "rdp-data", Note, 7},
		{"08 64 56 78 01 c3 02 4d b1", unknown, "wrong-checksum", Invalid, 7},
		{"09 e0 00 00 00 01 20 d1 01 00", unknown, "unknown-parameter", Warning, 7},
		{"09 d0 00 01 00 01 20 d1 01 00", unknown, "unknown-parameter", Invalid, 7},
		{"09 d0 00 01 00 01 20 c4 01 01", unknown, "unknown-parameter", Invalid, 7},
		{"09 e0 00 00 00 01 20 c0 01 06", unknown, "parameter-value", Warning, 9},
		{"09 d0 00 01 00 01 20 f0 01 00", unknown, "parameter-value", Invalid, 9},
		{"06 60 00 01 00 8a 00", unknown, "parameter-length", Invalid, 6},
		{"09 e0 00 00 00 01 20 c7 01 50", unknown, "unknown-class", Invalid, 9},
		{"06 e0 00 00 00 01 50", unknown, "unknown-class", Invalid, 6},
		{"06 e0 00 00 00 01 40", unknown, "cr-without-checksum", Invalid, 6},
		{"06 e0 00 00 00 00 20", unknown, "zero-reference", Invalid, 5},
		{"06 e0 00 07 00 01 20", unknown, "cr-destination", Invalid, 3},
		{"06 e3 00 00 00 01 10", unknown, "credit-without-flow-control", Invalid, 1},
		{"06 e0 00 00 00 01 00 41", unknown, "class-0-connect-data", Warning, 7},
		{"09 e0 00 00 00 01 00 c6 01 00", unknown, "class-0-parameter", Warning, 7},
		{"80 e0 00 00 00 01 20 c1 78" + strings.Repeat("00", 120), unknown, "cr-too-long", Invalid, 0},
		{"06 80 00 01 00 01 86", unknown, "unknown-reason", Invalid, 6},
		{"04 70 00 01 04", unknown, "unknown-reason", Invalid, 4},
		{"02 03 05", unknown, "unknown-reason", Invalid, 2},
		{"06 e0 00 00 00 01 24", unknown, "parameter-value", Invalid, 6},
		{"09 61 00 01 00 00 00 00 00 01", unknown, "parameter-value", Invalid, 1},
		{"04 60 00 01 80", unknown, "unused-bits-set", Warning, 4},
		{"04 10 00 01 80", unknown, "empty-ed", Invalid, 4},
		{"04 10 00 01 00 41", unknown, "ed-without-eot", Invalid, 4},
		{"04 10 00 01 80" + strings.Repeat("41", 17), unknown, "too-much-data", Invalid, 21},
		{"04 51 00 01 00", 4, "type-not-agreed", Invalid, 1},
		{"02 f0 80 41", 2, "format-not-agreed", Invalid, 0},
		{"04 f1 00 01 80", 2, "option-not-agreed", Invalid, 1},
	} {
		p, err := Parse(octets(t, tc.hex))
		if err != nil {
			t.Errorf("%s: %v", tc.hex, err)
			continue
		}
		if tc.class != unknown {
			p.Against(p.Loosest(tc.class))
		}
		if len(p.Departures) != 1 {
			t.Errorf("%s: departures %v, want only %s", tc.hex, p.Departures, tc.name)
			continue
		}
		d := p.Departures[0]
		if d.Name != tc.name || d.Severity != tc.severity || d.Offset != tc.offset {
			t.Errorf("%s: departure %v, want %s (%d) at %d", tc.hex, d, tc.name, tc.severity, tc.offset)
		}
	}
}

func TestErrorsNameTheOctet(t *testing.T) {
	for text, want := range map[string]string{
		"0a d0 00 00 0f 00 01 00 c0 01 09": "octet 9: parameter 00 at octet 8 claims 192 octets, but the header has 2 left",
		"ff e0":                            "octet 1: LI is 255",
		"00":                               "octet 1: LI is 0",
		"06 e0 00":                         "octet 1: LI announces 6 more octets of header, but 2 follow",
		"02 30 00":                         "octet 2: 30 is not the code",
		"02 f2 00":                         "octet 2: f2 is not the code",
		"03 80 00 01":                      "octet 1: LI is 3, too small for the fixed part of this DR",
		"06 c0 00 01 00 02 c3":             "octet 7: the header ends after parameter code c3",
		"04 61 00 01 00 02 30 00":          "octet 7: 30 is not the code",
	} {
		if _, err := Separate(nil, octets(t, text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%s: error %v, want %s", text, err, want)
		}
	}
}

func TestLastDuplicateParameterWins(t *testing.T) {
	p, _ := Parse(octets(t, "0c e0 00 00 00 01 20 c0 01 08 c0 01 0a"))
	if got := p.TPDU.(CR).Terms().Size; got != 1024 {
		t.Errorf("size %d, want 1024", got)
	}
}

func TestTermsDefaults(t *testing.T) {
	for _, tc := range []struct {
		c    Connect
		want Terms
	}{
		{Connect{Class: 4}, Terms{Class: 4, Options: Expedited, Size: 128}},
		{Connect{Class: 0, Extended: true}, Terms{Size: 128}},
		{Connect{Class: 4, Options: Some(NonBlockingExpedited | NetworkExpedited | 0x80)}, Terms{Class: 4, Size: 128}},
		{Connect{SizeCode: Some[uint8](9), PreferredSize: Some[uint32](5)}, Terms{Size: 640}},
		{Connect{PreferredSize: Some[uint32](1<<32 - 1)}, Terms{Size: 1 << 30}},
	} {
		if got := tc.c.Terms(); got != tc.want {
			t.Errorf("terms %+v, want %+v", got, tc.want)
		}
	}
}

func TestParseHex(t *testing.T) {
	for _, text := range []string{"02f080", "02 F0\n80", "02:f0:80", "0x02, 0xF0, 0x80", "02-f0-80"} {
		if got := octets(t, text); !bytes.Equal(got, []byte{2, 0xf0, 0x80}) {
			t.Errorf("%q gave % x", text, got)
		}
	}
	for text, want := range map[string]string{" ": "no hex digits", "02 f": "odd number", "02 0g0": "not hexadecimal"} {
		if _, err := ParseHex(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want %s", text, err, want)
		}
	}
}
