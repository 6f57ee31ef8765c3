package packet

import (
	"encoding/hex"
	"errors"
	"flag"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
)

// TestMain fixes the properties' seed. -rapid.seed on the command line picks another.
func TestMain(m *testing.M) {
	if err := errors.Join(flag.Set("rapid.seed", "606"), flag.Set("rapid.checks", "500"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func unhex(t *testing.T, text string) []byte {
	t.Helper()
	octets, err := tpdu.ParseHex(text)
	if err != nil {
		t.Fatal(err)
	}
	return octets
}

// Each element's octets are written out from its layout. The checksum is left at zero here.
func TestEachElementHasItsLayout(t *testing.T) {
	members := tpdu.Some(Members{6, 3, 2, 0x0104, true, 0x0205, 0x0a0b, 0x0c0d, [4]byte{192, 0, 2, 1}, [4]byte{233, 252, 0, 1}})
	for want, p := range map[string]Packet{
		"0105 0000 1388 1770 0000000f 0002 8000 6869":                   {Type: DT, Dst: 5000, Src: 6000, Number: 15, F: true, Data: []byte("hi")},
		"1101 0000 0000 0000 ffffffff 0008 0000 01 01 34 05 0102 07 00": {Type: CR, Number: 1<<32 - 1, Info: tpdu.Some(Info{3, 4, 5, 0x0102, 7})},
		"3108 0000 0000 0000 00000000 002c 0000  21 06 0104 03 21 0205 0a0b 0c0d c0000201 e9fc0001  41 08 0000 0000000f 6f000000  01 800000 0000000180000000": {
			Type: ACK, Members: members, Ack: tpdu.Some(Ack{8, 15, []byte{0x6f, 0, 0, 0}}), Time: tpdu.Some(NTPTime(1500 * time.Millisecond)),
		},
	} {
		got := p.Append(nil)
		clear(got[checksumOffset : checksumOffset+2])
		if hex.EncodeToString(got) != strings.ReplaceAll(want, " ", "") {
			t.Errorf("got  %x\nwant %s", got, want)
		}
	}
}

func anyPacket(t *rapid.T) Packet {
	p := Packet{
		Type: Type(rapid.IntRange(1, 13).Draw(t, "type")), Dst: rapid.Uint16().Draw(t, "dst"), Src: rapid.Uint16().Draw(t, "src"),
		Number: Number(rapid.Uint32Min(1).Draw(t, "number")), F: rapid.Bool().Draw(t, "f"),
	}
	nibble := rapid.Uint8Max(15).Draw(t, "nibble")
	words := rapid.IntRange(1, MaxWords).Draw(t, "words")
	accepts := !p.F
	switch {
	case p.Type == CR || p.Type == JC && accepts:
		p.Info = tpdu.Some(Info{1 + nibble%3, nibble, uint8(p.Src), Ticks(p.Dst), uint8(words)})
	case p.Type == DT || p.Type == RD:
		p.Data = rapid.SliceOfN(rapid.Byte(), 1, 40).Draw(t, "data")
	case p.Type == CC || p.Type == ACK || p.Type == HB || p.Type == TC && accepts:
		p.Members = tpdu.Some(rapid.Make[Members]().Draw(t, "members"))
		p.Members.Value.CTL = nibble
		if !p.Members.Value.Owner {
			p.Members.Value.ARN, p.Members.Value.CCN = 1, 0
		}
	}
	if p.Type == ACK {
		p.Ack = tpdu.Some(Ack{rapid.Uint8Max(uint8(32*words)).Draw(t, "valid"), p.Number, rapid.SliceOfN(rapid.Byte(), 4*words, 4*words).Draw(t, "bitmap")})
		for i := int(p.Ack.Value.Valid); i < 32*words; i++ {
			p.Ack.Value.Bitmap[i/8] &^= 0x80 >> (i % 8)
		}
	}
	if (p.Type == ACK || p.Type == HB) && rapid.Bool().Draw(t, "timed") {
		p.Time = tpdu.Some(rapid.Make[Timestamp]().Draw(t, "time"))
	}
	return p
}

func TestEveryPacketReadsBackAndItsFieldsCoverIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := anyPacket(t)
		octets := want.Append(nil)
		got, err := Dissect(octets, rapid.Bool().Draw(t, "udp"))
		if diff := cmp.Diff(want, got.Packet); err != nil || diff != "" {
			t.Fatal(err, diff)
		}
		if got.Layout.Checksum != tpdu.Correct || len(got.Layout.Departures) > 0 || !Looks(octets) {
			t.Fatalf("%x is not taken for a valid packet: %+v", octets, got.Layout.Departures)
		}
		end := 0
		for _, f := range got.Layout.Fields {
			if f.Bit != end || f.Clause == "" {
				t.Fatalf("%+v at bit %d", f, end)
			}
			end += f.Bits
		}
		if end != 8*len(octets) {
			t.Fatalf("the fields end at bit %d", end)
		}
	})
}

func TestNoCutAndNoFlippedBitGoesUnnoticed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := anyPacket(t)
		octets := p.Append(nil)
		var read Parsed
		if read.Parse(octets[:rapid.IntRange(0, len(octets)-1).Draw(t, "cut")]) == nil {
			t.Fatal("a cut packet was read")
		}
		for bit := range 8 * len(octets) {
			octets[bit/8] ^= 1 << (bit % 8)
			// A flip that makes the checksum zero switches it off, and leaves all else whole.
			if read.Parse(octets) == nil && read.Layout.Checksum != tpdu.Wrong && octets[2]|octets[3] != 0 {
				t.Fatalf("bit %d", bit)
			}
			octets[bit/8] ^= 1 << (bit % 8)
		}
	})
}

func TestAChecksumOfZeroIsSentAsAllOnes(t *testing.T) {
	// The first word is 0x0103, and 0x0103 + 0xfefc is all ones, whose complement is 0.
	octets := (&Packet{Type: TJ, Dst: 0xfefc}).Append(nil)
	if octets[2] != 0xff || octets[3] != 0xff || sum(octets) != 0xffff {
		t.Errorf("%x", octets)
	}
}

func TestBadPacketsSayWhereAndWhy(t *testing.T) {
	const rest = "0000 0000 0000 00000001"
	for octets, want := range map[string]string{
		"0105":                                         "octet 3: the packet ends after 2 octets",
		"0205" + rest + "0000 0000":                    "octet 1: the version is 2",
		"010e" + rest + "0000 0000":                    "octet 2: 14 is not the type",
		"0105" + rest + "0001 0000":                    "octet 13: the payload length is 1, but 0 octets follow",
		"5109" + rest + "0000 0000":                    "octet 17: element 5 is unknown",
		"1101" + rest + "0008 0000 1101200100640100":   "octet 25: element 1 is unknown or out of order",
		"2108" + rest + "0009 0000 0100000000000001ff": "octet 25: 1 octet is left for the bitmap",
		"0108" + rest + "0000 0000":                    string(finding.PacketLacksElement),
		"0103" + rest + "0001 0000 00":                 string(finding.PacketExtraPart),
		"1101" + rest + "0008 0000 0101200100640000":   string(finding.PacketValue),
		"0105 0000 0000 0000 00000000 0000 0000":       string(finding.PacketValue),
	} {
		p, err := Dissect(unhex(t, octets), false)
		got := ""
		if err != nil {
			got = err.Error()
		} else if len(p.Layout.Departures) > 0 {
			got = p.Layout.Departures[0].Name
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %q, want %q", octets, got, want)
		}
	}
}

func TestNumbersSkipZero(t *testing.T) {
	last := Number(1<<32 - 1)
	if last.Add(1) != 1 || Number(1).Add(-1) != last || Number(2).Since(last) != 2 || last.Since(2) != -2 {
		t.Error(last.Add(1), Number(1).Add(-1), Number(2).Since(last), last.Since(2))
	}
}

func FuzzDissect(f *testing.F) {
	f.Add((&Packet{Type: ACK, Members: tpdu.Some(Members{}), Ack: tpdu.Some(Ack{1, 1, make([]byte, 4)}), Time: tpdu.Some(Timestamp{})}).Append(nil))
	f.Add((&Packet{Type: CR, Number: 1, Info: tpdu.Some(Info{Tree: 1, Words: 1})}).Append(nil))
	f.Fuzz(func(t *testing.T, octets []byte) {
		p, err := Dissect(octets, false)
		if err != nil {
			if err.Offset > len(octets) || strings.Contains(err.Error(), "{") {
				t.Fatal(err)
			}
			return
		}
		var again Parsed
		if err := again.Parse(p.Append(nil)); err != nil || !cmp.Equal(again.Packet, p.Packet) {
			t.Fatal(err, cmp.Diff(again.Packet, p.Packet))
		}
	})
}
