package terminal

import (
	"encoding/binary"
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/tpdu"
)

func decode(t *testing.T, class int, pieces ...[]byte) string {
	t.Helper()
	var out strings.Builder
	if err := Decode(&out, assets.English(), pieces, class); err != nil {
		out.WriteString("failed: " + err.Error())
	}
	if strings.Contains(out.String(), "{field.") || strings.Contains(out.String(), "{finding.") {
		t.Errorf("a text is missing:\n%s", &out)
	}
	return out.String()
}

func TestWhatRealImplementationsSend(t *testing.T) {
	for text, wanted := range map[string][]string{
		"02 f0 00":    {"DT, data", "note, octet 3: This DT has no data and no EOT", "(6.3.3)", "The TSDU goes on"},
		"02 f0 81 32": {"EOT: 1", "warning, octet 3: A class 0 DT must have the number 0"},
		"11 e0 00 00 00 01 00 c0 01 0d c2 02 00 01 c1 02 00 01":                    {"CR, connection request", "13 (8192 octets)", "note, octet 10: Class 0 stops at a TPDU size of 2048", "(13.3.4 b)"},
		"0a d0 00 00 0f 00 01 00 c0 01 09":                                         {"Not a whole TPDU", "SRC-REF: 0f00", "failed: octet 9: parameter 00 at octet 8"},
		"06 80 00 01 00 01 00 00":                                                  {"DR, disconnect request", "warning, octet 8: Class 0 allows no octets after"},
		"02 f0 00 32; 02 f0 80 01":                                                 {"One TSDU from 2 DTs: 32 01"},
		"0e e0 00 00 00 00 00 01 00 08 00 0b 00 00 00":                             {"CR, connection request", "RDP negotiation: 8 octets", "note, octet 8: The rest of the header is Remote Desktop"},
		"1b e0 00 00 00 00 00 436f6f6b69653a20613d62 0d0a 01 00 08 00 0b 00 00 00": {"RDP cookie: 13 octets “Cookie: a=b”", "RDP negotiation: 8 octets"},
		"0a 80 00 18 d6 13 80 c3 02 d0 64 46 00 41 20 50":                          {"Reason: 128 (normal disconnection)", "d064, correct", "User data: 5 octets (46 00 41 20 50)"},
		"03 00 00 0b 06 d0 00; 01 00 02 00 16 03 01 00 05":                         {"TPKT (RFC 1006): 11 octets", "65531", "turns into TLS"},
		"03 00 00 07 02 f0 80 03 00 00 09 02":                                      {"DT, data", "failed: octet 10: the TPKT announces 9 octets, but the input holds 5"},

		"1f e4 00 00 12 34 40 c1 02 00 01 c2 02 00 02 c0 01 0a c4 01 01 c6 01 01 85 02 00 64 c3 02 da 02": {
			"CDT (credit): 4", "SRC-REF: 1234", "Class: 4", "Called selector: 2 octets (00 02)", "10 (1024 octets)", "Options: expedited", "Ack time: 100 ms", "da02, correct",
		},
		"08 64 56 78 01 c3 02 4d b0 08 6f 56 78 01 c3 02 ff f2":                               {"4db0, correct", "CDT (credit): 15", "fff2, correct", "octet 5, bits 7–1"},
		"1b 60 56 78 00 00 00 01 00 10 8a 02 00 01 8c 08 00 00 00 05 00 00 00 08 c3 02 ee c0": {"CDT (credit): 16", "Subsequence: 1", "FCC lower edge: 5", "FCC credit: 8"},
		"08 f0 56 78 80 c3 02 ce 0d 68 65 6c 6c 6f":                                           {"5 octets “hello”"},
		"0c f0 56 78 81 90 02 00 00 c3 02 59 2f 68 69":                                        {"Follows ED: 0", "592f, correct"},
		"12 6f 56 78 02 8f 08 03 05 07 08 0c 0f 11 11 c3 02 ae 4d":                            {"Held from: 12", "Held to: 17"},
	} {
		var pieces [][]byte
		for piece := range strings.SplitSeq(text, ";") {
			octets, err := tpdu.ParseHex(piece)
			if err != nil {
				t.Fatal(err)
			}
			pieces = append(pieces, octets)
		}
		got, all := decode(t, AnyClass, pieces...), strings.Join(wanted, " ")
		for _, want := range wanted {
			if !strings.Contains(got, want) {
				t.Errorf("%s: no %q in\n%s", text, want, got)
			}
		}
		for _, unwanted := range []string{"failed:", "warning,", "error,"} {
			if strings.Contains(got, unwanted) && !strings.Contains(all, unwanted) {
				t.Errorf("%s: %q in\n%s", text, unwanted, got)
			}
		}
	}
}

func TestAGivenClassOverridesTheGuess(t *testing.T) {
	if got := decode(t, 1, []byte{2, 0xf0, 0x81, 0x32}); strings.Contains(got, "warning") {
		t.Error(got)
	}
}

func TestEveryParameterHasItsText(t *testing.T) {
	quality := tpdu.Quality{
		Throughput: make([]tpdu.Targets, 2), ErrorRate: tpdu.Some(tpdu.ErrorRate{Target: 9}),
		Priority: tpdu.Some[uint16](0), TransitDelay: tpdu.Some(tpdu.Targets{Target: 1500}),
	}
	got := decode(t, AnyClass, tpdu.CR{Connect: tpdu.Connect{Src: 1, Class: 3, Quality: quality, Alternatives: []uint8{2}}}.Append(nil))
	for _, want := range []string{"Average back, least: 0 octets/s", "1 in 10^9", "Transit delay, target: 1.5 s", "Alternative class: 2"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func TestStackedTPKTsInARealSegment(t *testing.T) {
	capture, err := os.ReadFile("../../../shared/captures/mms-and-goose.pcap")
	if errors.Is(err, fs.ErrNotExist) && os.Getenv("CI") == "" {
		t.Skip("the shared captures are not beside the checkout")
	} else if err != nil {
		t.Fatal(err)
	}
	var frame []byte
	for rest, n := capture[24:], 0; n < 202; n++ {
		length := binary.LittleEndian.Uint32(rest[8:])
		frame, rest = rest[16:16+length], rest[16+length:]
	}
	payload := frame[14+20+20:] // Ethernet, IPv4 and TCP, none with options
	whole := decode(t, AnyClass, payload)
	if got, want := strings.Count(whole, "DT, data"), strings.Count(string(payload), "\x02\xf0\x80"); got != want || got < 2 || strings.Contains(whole, "failed") {
		t.Errorf("%d DTs, want %d:\n%s", got, want, whole)
	}
	if decode(t, AnyClass, payload[:2], payload[2:147], payload[147:]) != whole {
		t.Error("splitting the stream changed what it holds")
	}
}
