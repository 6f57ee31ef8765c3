package pcap

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// The captures of the tests are built octet by octet, so that they owe nothing to gopacket or to our writer.

func octets(text string) []byte {
	b, err := tpdu.ParseHex(text)
	if err != nil {
		panic(err)
	}
	return b
}

func be16(n int) []byte { return binary.BigEndian.AppendUint16(nil, uint16(n)) }
func be32(n int) []byte { return binary.BigEndian.AppendUint32(nil, uint32(n)) }

// classic makes a big-endian pcap file whose frames are a millisecond apart.
func classic(link int, frames ...[]byte) []byte {
	file := slices.Concat(octets("a1b2c3d4 0002 0004 00000000 00000000 0000ffff"), be32(link))
	for i, f := range frames {
		file = append(file, slices.Concat(be32(1_700_000_000+i/1000), be32(i%1000*1000), be32(len(f)), be32(len(f)), f)...)
	}
	return file
}

const rawIP = 101

// ip4 is from 10.0.0.1 to 10.0.0.2 for side 0, and the other way for side 1.
func ip4(side, protocol, fragment int, payload []byte) []byte {
	return slices.Concat(octets("4500"), be16(20+len(payload)), be16(7), be16(fragment), []byte{64, byte(protocol), 0, 0, 10, 0, 0, byte(1 + side), 10, 0, 0, byte(2 - side)}, payload)
}

func ip6(next int, payload []byte) []byte {
	host := func(last byte) []byte { return append(octets("20010db8 00000000 00000000 000000"), last) }
	return slices.Concat(octets("60000000"), be16(len(payload)), []byte{byte(next), 64}, host(1), host(2), payload)
}

const fin, syn, rst, ack = 1, 2, 4, 16

// tcp is between ports 5000 and 6000, neither of which says anything of TPKTs.
func tcp(side, seq, acknowledged, flags int, data []byte) []byte {
	return slices.Concat(be16(5000+1000*side), be16(6000-1000*side), be32(seq), be32(acknowledged), []byte{0x50, byte(flags)}, octets("ffff 0000 0000"), data)
}

func tcpFrame(side, seq, acknowledged, flags int, data []byte) []byte {
	return ip4(side, 6, 0, tcp(side, seq, acknowledged, flags, data))
}

func tpkt(nsdus ...string) (stream []byte) {
	for _, nsdu := range nsdus {
		stream = slices.Concat(stream, []byte{3, 0}, be16(4+len(octets(nsdu))), octets(nsdu))
	}
	return stream
}

func readAll(t testing.TB, file []byte) (*Reader, []trace.Event) {
	t.Helper()
	r, err := Open(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var events []trace.Event
	for e := range capture.Trace(r.Observations()) {
		events = append(events, *e)
		events[e.Seq].Octets = bytes.Clone(e.Octets)
	}
	return r, events
}

// summary gives the sends with their frames, the findings, and the TSDUs in brackets.
func summary(t testing.TB, file []byte) string {
	t.Helper()
	var parts []string
	_, events := readAll(t, file)
	for _, e := range events {
		switch {
		case e.Kind == trace.Send:
			parts = append(parts, fmt.Sprint(e.Name, "@", e.Frame))
		case e.Kind == trace.Finding && e.AsFinding().Value() != 0:
			parts = append(parts, fmt.Sprint(strings.TrimPrefix(e.Name, "capture-"), "=", e.AsFinding().Value()))
		case e.Kind == trace.Finding:
			parts = append(parts, strings.TrimPrefix(e.Name, "capture-"))
		case e.Departs():
			parts = append(parts, strings.TrimPrefix(e.Why, "seen-"))
		case e.Kind == trace.Primitive && !e.OfNetwork():
			parts = append(parts, fmt.Sprintf("[%x]", e.Octets))
		}
	}
	return strings.Join(parts, " ")
}

func wantSummary(t *testing.T, name string, file []byte, want string) {
	t.Helper()
	if got := summary(t, file); got != want {
		t.Errorf("%s:\n got %s\nwant %s", name, got, want)
	}
}
