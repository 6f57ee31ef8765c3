package pcap

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

const (
	cr = "06 e0 0000 0001 00"
	cc = "06 d0 0001 0002 00"
	ud = "07 40 c1 01 41 c2 01 42 68 69"
)

func TestEveryLinkAndNetworkLayer(t *testing.T) {
	const macs = "020000000002 020000000001"
	nsdu := octets(ud)
	v4, v6 := ip4(0, 29, 0, nsdu), ip6(29, nsdu)
	llc := func(pdu []byte) []byte {
		return slices.Concat(be16(3+len(pdu)), octets("fefe03"), pdu, make([]byte, 20))
	}
	clnp := func(flags byte, segmentation string, data []byte) []byte {
		rest := octets("03 490221 03 490121" + segmentation)
		return slices.Concat([]byte{0x81, byte(9 + len(rest)), 1, 30, flags | 0x1c}, be16(9+len(rest)+len(data)), be16(0), rest, data)
	}
	udp := func(port int) []byte { return slices.Concat(be16(4000), be16(port), be16(8+len(nsdu)), be16(0), nsdu) }
	for name, c := range map[string]struct {
		link     int
		header   string
		frames   [][]byte
		from, to string
	}{
		"Ethernet, padded": {1, macs + "0800", [][]byte{slices.Concat(v4, make([]byte, 16))}, "10.0.0.1", "10.0.0.2"},
		"two VLAN tags":    {1, macs + "88a8 0005 8100 0006 86dd", [][]byte{v6}, "2001:db8::1", "2001:db8::2"},
		"cooked":           {113, "0000 0001 0006 0200000000010000 0800", [][]byte{v4}, "10.0.0.1", "10.0.0.2"},
		"cooked 2":         {276, "86dd 0000 00000002 0001 00 06 0200000000010000", [][]byte{v6}, "2001:db8::1", "2001:db8::2"},
		"loopback":         {0, "1e000000", [][]byte{v6}, "2001:db8::1", "2001:db8::2"},
		"OpenBSD loopback": {108, "00000002", [][]byte{v4}, "10.0.0.1", "10.0.0.2"},
		"UDP on any port":  {rawIP, "", [][]byte{ip4(0, 17, 0, udp(7777))}, "10.0.0.1:4000", "10.0.0.2:7777"},
		"IPv4 fragments":   {228, "", [][]byte{ip4(0, 29, 1, nsdu[8:]), ip4(0, 29, 0x2000, nsdu[:8])}, "10.0.0.1", "10.0.0.2"},
		"IPv6 options":     {229, "", [][]byte{ip6(60, slices.Concat(octets("1100 0104 00000000"), udp(102)))}, "[2001:db8::1]:4000", "[2001:db8::2]:102"},
		"IPv6 fragments":   {rawIP, "", [][]byte{ip6(44, append(octets("1d00 0001 00000009"), nsdu[:8]...)), ip6(44, append(octets("1d00 0008 00000009"), nsdu[8:]...))}, "2001:db8::1", "2001:db8::2"},
		"CLNP":             {1, macs, [][]byte{llc(clnp(0, "", nsdu))}, "490121", "490221"},
		"CLNP in segments": {1, macs + "8100 0006", [][]byte{llc(clnp(0xc0, "0001 0000 0021", nsdu[:8])), llc(clnp(0x80, "0001 0008 0021", nsdu[8:]))}, "490121", "490221"},
		"no source NSAP":   {1, macs, [][]byte{llc(append(octets("81 0e 01 1e 1c 0018 0000 03490221 00"), nsdu...))}, "?", "490221"},
		"no NSAP at all":   {1, macs, [][]byte{llc(append(octets("81 0b 01 1e 1c 0015 0000 00 00"), nsdu...))}, "?", "?′"},
		"cooked, inactive": {113, "0000 0001 0006 0200000000010000 0004 fefe03 00", [][]byte{nsdu}, "02:00:00:00:00:01", "?"},
		"inactive CLNP":    {1, macs, [][]byte{llc(append([]byte{0}, nsdu...))}, "02:00:00:00:00:01", "02:00:00:00:00:02"},
		"CLNP in a cooked": {113, "0000 0001 0006 0200000000010000 0004 fefe03", [][]byte{clnp(0, "", nsdu)}, "490121", "490221"},
	} {
		for i, f := range c.frames {
			if c.header != "" {
				c.frames[i] = append(octets(c.header), f...)
			}
		}
		var zipped bytes.Buffer
		z := gzip.NewWriter(&zipped)
		_, err := z.Write(classic(c.link, c.frames...))
		if err := errors.Join(err, z.Close()); err != nil {
			t.Fatal(err)
		}
		for _, file := range [][]byte{classic(c.link, c.frames...), zipped.Bytes()} {
			wantSummary(t, name, file, fmt.Sprintf("UD@%d [6869]", len(c.frames)))
			_, events := readAll(t, file)
			if len(events) > 0 && (events[0].Node != c.from || events[0].Peer != c.to) {
				t.Errorf("%s: from %s to %s", name, events[0].Node, events[0].Peer)
			}
		}
	}
}

// TestTCPGivesEachTPDUOnce cuts a stream anywhere, then repeats, overlaps and shuffles the segments, with numbers that wrap round.
func TestTCPGivesEachTPDUOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(8073, 0))
	for range 500 {
		nsdus := []string{cr}
		isn := 1<<32 - random.IntN(100)
		for i := range 8 {
			// The data look like TPKTs themselves.
			nsdus = append(nsdus, fmt.Sprintf("02 f0 80 %02x", i)+strings.Repeat(" 03000007 02f080", random.IntN(3)))
		}
		stream := tpkt(nsdus...)
		var segments [][]byte
		for at := 0; at < len(stream); {
			end := min(at+1+random.IntN(30), len(stream))
			for copies := range 1 + random.IntN(2) {
				from := max(at-copies*random.IntN(10), 0)
				segments = append(segments, tcpFrame(0, isn+1+from, 0, 0, stream[from:end]))
			}
			at = end
		}
		random.Shuffle(len(segments), func(i, j int) { segments[i], segments[j] = segments[j], segments[i] })
		_, events := readAll(t, classic(rawIP, append([][]byte{tcpFrame(0, isn, 0, syn, nil)}, segments...)...))
		var got []string
		for _, e := range events {
			if e.Kind == trace.Send || e.Kind == trace.Finding {
				got = append(got, fmt.Sprintf("%x", e.Octets))
			}
		}
		if want := strings.ReplaceAll(strings.Join(nsdus, ","), " ", ""); strings.Join(got, ",") != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	}
}

// tcpCapture makes a TCP connection in which the sides take turns, each acknowledging all that the other has sent.
// A turn that starts with "lost" is left out of the capture.
func tcpCapture(turns ...string) []byte {
	next := [2]int{101, 201}
	frames := [][]byte{tcpFrame(0, 100, 0, syn, nil), tcpFrame(1, 200, 101, syn|ack, nil)}
	for i, turn := range turns {
		side := i % 2
		flags := ack
		text, lost := strings.CutPrefix(turn, "lost")
		var data []byte
		raw, isRaw := strings.CutPrefix(strings.TrimSpace(text), "raw")
		switch {
		case text == "fin":
			flags |= fin
		case text == "rst":
			flags |= rst
		case isRaw:
			data = octets(raw)
		case text != "":
			data = tpkt(strings.Split(text, ",")...)
		}
		if !lost {
			frames = append(frames, tcpFrame(side, next[side], next[1-side], flags, data))
		}
		next[side] += len(data)
	}
	return classic(rawIP, frames...)
}

func TestWhatAStreamCanDo(t *testing.T) {
	for name, c := range map[string][]string{
		"a TSDU in several DTs": {cr, cc, "02f000 32, 02f000, 02f080 01", "fin", "CR@3 CC@4 DT@5 DT@5 empty-segment DT@5 [3201] fin"},
		"a gap keeps its place": {cr, cc, "lost 02f080 01", "02f080 02", "02f080 03", "02f080 04", "CR@3 CC@4 DT@5 [02] gap=8 DT@6 [03] DT@7 [04]"},
		"a gap within a TPKT":   {cr, cc, "02f000 01", "", "raw 03000009 02f0", "", "lost raw 0002", "", "raw 03 03000008 02f08004", "", "CR@3 CC@4 DT@5 gap=2 DT@10 partial-tsdu=4194304"},
		"a turn to TLS":         {cr, cc, "raw 160301 0008 03000008 02f08001", "02f080 02", "rst", "CR@3 CC@4 tls rst"},
		"other messages":        {cr, cc, "raw 44040f00", "", "raw 03000008 02f08001", "CR@3 CC@4 not-tpkt DT@7 [01]"},
		"a proxy comes first":   {"raw 050100", "raw 0500", cr, cc, "CR@5 CC@6"},
		"it ends in a TPKT":     {cr, cc, "raw 03000010 02f080", "CR@3 CC@4 unfinished=7"},
		"a numbered DT":         {cr, cc, "02f081 32", "CR@3 CC@4 DT@5 class-0-number [32]"},
		"a DR on class 0":       {cr, cc, "06 80 0002 0001 00 00", "CR@3 CC@4 DR@5 class-0-dr-data class-0-dr-release"},
		"a refusal":             {cr, "06 80 0001 0000 03", "CR@3 DR@4"},
		"an ER":                 {cr, "08 70 0001 02 c1 02 06e0", "CR@3 ER@4"},
		"an extra octet":        {cr, "0a d0 00 000f 0001 00 c00109", "CR@3 CC@4 unreadable=9"},
		"a wrong reference":     {cr, "06 d0 0009 0002 00", "02f080 01", "CR@3 CC@4 wrong-reference=1 DT@5 [01]"},
		"a second CR":           {cr, cc, cr, "02f080 01", "CR@3 CC@4 CR@5 second-cr DT@6 [01]"},
		"a class not offered":   {cr, "06 d0 0001 0002 20", "CR@3 CC@4 not-offered"},
		// Over RFC 1006 a missing size is 65531, so 1024 is no raise, and 200 octets fit.
		"no size":       {cr, "09 d0 0001 0002 00 c0010a", "CR@3 CC@4"},
		"a long DT":     {cr, cc, "02f000" + strings.Repeat("00", 200), "CR@3 CC@4 DT@5"},
		"a DT too long": {"09 e0 0000 0001 00 c00107", "09 d0 0001 0002 00 c00107", "02f000" + strings.Repeat("00", 200), "CR@3 CC@4 DT@5 too-long"},
	} {
		wantSummary(t, name, tcpCapture(c[:len(c)-1]...), c[len(c)-1])
	}
	dts := tpkt("02f080 01", "02f080 02")
	wantSummary(t, "a start in the middle of a TPKT", classic(rawIP, tcpFrame(0, 7, 0, ack, dts[3:])), "DT@1 midstream [02]")
	wantSummary(t, "a short snap length", classic(rawIP, tcpFrame(0, 7, 0, ack, dts)[:52], tcpFrame(0, 23, 0, ack, dts[:8])), "DT@1 midstream [01] gap=4 DT@2 [01]")
	wantSummary(t, "the same ports again", append(tcpCapture(cr, "fin"), tcpCapture(cr)[24:]...), "CR@3 fin CR@7")
	wantSummary(t, "over IPv6", classic(rawIP, ip6(6, tcp(0, 7, 0, ack, tpkt(cr)))), "CR@1")
}

func TestClass4IsInferredThroughLossAndRelease(t *testing.T) {
	var frames [][]byte
	// The CR and CC agree on no checksum, so that the others need none. DT 1 comes before DT 0, and then again.
	for _, turn := range []string{"0 0d e2 0000 0001 40 c60102 c302 0000", "1 09 d3 0001 0002 40 c60102", "0 04 f0 0002 81 bb", "0 04 f0 0002 00 aa",
		"0 04 f0 0002 81 bb", "1 04 61 0001 02", "0 06 80 0002 0001 80", "1 05 c0 0001 0002"} {
		frames = append(frames, ip4(int(turn[0]-'0'), 29, 0, checksummed(octets(turn[2:]))))
	}
	wantSummary(t, "class 4", classic(rawIP, frames...), "CR@1 CC@2 DT@3 DT@4 [aabb] DT@5 AK@6 DR@7 DC@8")
	var states, windows []string
	_, events := readAll(t, classic(rawIP, frames...))
	for _, e := range events {
		switch {
		case e.Kind == trace.State && e.Inferred:
			states = append(states, e.Node[7:]+e.Name)
		case e.Kind == trace.Window && e.Side == trace.Sending && e.Node == "10.0.0.1" && e.Inferred:
			windows = append(windows, fmt.Sprint(e.Edges.Lower, e.Edges.Next, e.Edges.Upper))
		}
	}
	if got := strings.Join(states, " "); got != "1WFCC 2WFTRESP 2AKWAIT 1OPEN 2OPEN 1CLOSING 2CLOSED 1CLOSED" {
		t.Error(got)
	}
	if got := strings.Join(windows, ", "); got != "0 0 3, 0 2 3, 2 2 3" {
		t.Error(got)
	}
}

// checksummed fills in a checksum that ends a TPDU, by trying values until the two sums of 6.17.3 are zero.
func checksummed(b []byte) []byte {
	for value := 0; bytes.HasSuffix(b[:len(b)-2], []byte{0xc3, 2}); value++ {
		copy(b[len(b)-2:], be16(value))
		sum, weighted := 0, 0
		for i, octet := range b {
			sum += int(octet)
			weighted += (i + 1) * int(octet)
		}
		if sum%255 == 0 && weighted%255 == 0 {
			break
		}
	}
	return b
}

func TestACutFileGivesWhatItHolds(t *testing.T) {
	old := tcpCapture(cr, cc, "02f080 01")
	r, _ := Open(bytes.NewReader(old))
	var ng bytes.Buffer
	if err := WriteAll(&ng, "", r.start, r.Observations()); err != nil {
		t.Fatal(err)
	}
	for _, file := range [][]byte{old, ng.Bytes()} {
		whole := summary(t, file)
		unwarned := 0
		for length := 4; length < len(file); length++ {
			if _, err := Open(bytes.NewReader(file[:length])); err != nil {
				continue
			}
			r, _ := readAll(t, file[:length])
			if r.Warning() == nil {
				unwarned++
			}
			got := summary(t, file[:length])
			losesTooMuch := length == len(file)-1 && !strings.Contains(got, "CC")
			if !strings.HasPrefix(whole, got) || losesTooMuch {
				t.Fatalf("cut to %d: %s", length, got)
			}
		}
		// Only a cut between two of its five frames or blocks cannot be told from the end.
		if unwarned > 5 {
			t.Errorf("%d cuts pass without a warning", unwarned)
		}
	}
}

func TestAFileWithoutTPDUsSaysWhatItHolds(t *testing.T) {
	noise := make([]byte, 1400)
	frames := [][]byte{ip4(0, 1, 0, noise[:8]), ip4(0, 17, 0, octets("0035 1000 000c 0000 01400000"))}
	random := rand.NewChaCha8([32]byte{})
	for i := range 5000 {
		_, _ = random.Read(noise)
		frames = append(frames, tcpFrame(0, i*len(noise), 0, ack, append([]byte{3, 0}, noise[2:]...)))
	}
	r, events := readAll(t, classic(rawIP, frames...))
	if len(events) > 0 || !strings.Contains(inEnglish(r.Lack()), "5000 × TCP 5000, 1 × ICMPv4, 1 × UDP 53") {
		t.Errorf("%d events, %s", len(events), inEnglish(r.Lack()))
	}
	r, _ = readAll(t, classic(127, noise))
	if !strings.Contains(inEnglish(r.Lack()), "1 × LINKTYPE 127") {
		t.Error(inEnglish(r.Lack()))
	}
}

func TestHexAsToolsAndLogsPrintIt(t *testing.T) {
	for text, want := range map[string]string{
		"0300000b06e00000000100\n0300000b06d00001000200": "CR@1 CC@2",
		"06 e0 00 00 00 01 00\n02 f0 80 68 69":           "CR@1 DT@2 [6869]",
		// Wireshark's hex dump, whose column of text looks like hex.
		"0000   03 00 00 12 02 f0 80 61 62 20 63 64 20 65 66 20   .......ab cd ef \n0010   61 62                                             ab": "DT@1 midstream [6162206364206566206162]",
		"00000000  03 00 00 0b 06 e0 00 00  00 01 00                 ........ ...\n    00000000  03 00 00 0b 06 d0 00 01  00 02 00                 ........ ...\n" +
			"0000000B  03 00 00 08 02 f0 80 41                           .......A": "CR@1 CC@2 DT@3 [41]",
		"00000000: 0300 0009 02f0 8061 62                   .......ab":                                                               "DT@1 midstream [6162]",
		"00000000  03 00 00 09 02 f0 80 61  62                       |.......ab|\n00000009":                                          "DT@1 midstream [6162]",
		"12:00:01.5 IP a > b: 10\n\t0x0000:  4500 001e 0007 0000 401d 0000 0a00 0001\n\t0x0010:  0a00 0002 0740 c101 41c2 0142 6869": "UD@2 [6869]",
		"020000000002020000000001 0800 4500001e00070000401d00000a0000010a000002 0740c10141c201426869":                                "UD@1 [6869]",
		"char peer0_0[] = { /* Packet 4 */\n0x03, 0x00, 0x00, 0x0b, 0x06, 0xe0, 0x00, 0x00, \n0x00, 0x01, 0x00 };":                   "CR@2",
		`"\x03\x00\x00\x0b\x06\xe0\x00\x00" \` + "\n" + `"\x00\x01\x00"`:                                                             "CR@1",
		"2026-01-02 10:11:12 connected\n2026-01-02 10:11:12 TX 03 00 00 0B 06 E0 00 00 00 01 00\n10:11:13 RX: 03-00-00-0B-06-D0-00-01-00-02-00 (11 bytes)\n" +
			"10:11:14 <<< 03:00:00:08:02:f0:80:41": "CR@2 CC@3 DT@4 [41]",
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", "\n\r", "\r\r\n"} {
			saved := strings.ReplaceAll(text, "\n", lineEnd)
			wantSummary(t, strconv.Quote(saved), []byte(saved), want)
		}
	}
	_, events := readAll(t, []byte("send 02f08001020304\nrecv 02f08005060708"))
	last := events[len(events)-1]
	if events[0].Node != "A" || last.Node != "A" || last.AsPrimitive().Name() != vocab.TDataIndication {
		t.Errorf("%+v", events)
	}
	for _, text := range []string{"", "title: 2026-01-02 10:11:12", "nodes: {A: {}}\nscript: [{hex: 0300000b06e00000000100}]"} {
		if _, err := Open(strings.NewReader(text)); err == nil {
			t.Errorf("%q is taken for a capture", text)
		}
	}
}

// endless is a capture of ever new connections, each of which stops behind a gap in the middle of a TSDU.
type endless struct {
	left int
	rest []byte
	each func(left int)
}

func (e *endless) Read(into []byte) (int, error) {
	if len(e.rest) == 0 {
		e.left--
		if e.left < 0 {
			return 0, io.EOF
		}
		data := append(octets("030003ef 02f000"), make([]byte, 1000)...)
		frames := [][]byte{tcpFrame(0, 0, 0, ack, data), tcpFrame(0, 5000, 0, ack, data)}
		for _, f := range frames {
			copy(f[12:], be32(11<<24+e.left))
		}
		e.rest = classic(rawIP, frames...)[24:]
		e.each(e.left)
	}
	n := copy(into, e.rest)
	e.rest = e.rest[n:]
	return n, nil
}

func BenchmarkMemoryOfEverNewConnections(b *testing.B) {
	for _, count := range []int{20_000, 200_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			var stats runtime.MemStats
			for b.Loop() {
				r, _ := Open(&endless{left: count, rest: classic(rawIP), each: func(left int) {
					if left == 0 {
						runtime.GC()
						runtime.ReadMemStats(&stats)
					}
				}})
				for range capture.Trace(r.Observations()) {
				}
			}
			b.ReportMetric(float64(stats.HeapAlloc)/1e6, "MB-live")
		})
	}
}

func FuzzRead(f *testing.F) {
	var ng bytes.Buffer
	r, _ := Open(bytes.NewReader(tcpCapture(cr, cc)))
	if err := WriteAll(&ng, "", r.start, r.Observations()); err != nil {
		f.Fatal(err)
	}
	for _, seed := range [][]byte{ng.Bytes(), tcpCapture(cr, cc, "02f000 01", "lost 02f080", "02f080 02", "02f080 03", "fin"), []byte("TX 03 00 00 0b 06 e0 00 00 00 01 00\n0000  02 f0 80 01"),
		classic(rawIP, ip4(0, 29, 0, octets("06 e2 0000 0001 20")), ip4(1, 29, 0, octets("06 d3 0001 0002 20")), ip4(0, 29, 0, octets("04 61 0002 00 04 f0 0002 81 bb")), ip6(44, octets("1d00 0001 00000009 00"))),
		classic(1, octets("020000000002 020000000001 001a fefe03 81 11 01 1e 1c 0014 0000 03490221 03490121 02f080"))} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := Open(bytes.NewReader(file)); err != nil {
			return
		}
		_, events := readAll(t, file)
		for i, e := range events {
			timeGoesBack := i > 0 && e.T < events[i-1].T
			unnamed := e.Node == "" || e.Kind == trace.Send && e.Peer == ""
			if e.Frame == 0 || e.Cause >= i || e.Node == e.Peer || unnamed || timeGoesBack {
				t.Fatalf("%+v", e)
			}
		}
	})
}

func inEnglish(err error) string {
	m, _ := errors.AsType[message.Message](err)
	return assets.English().Say(m)
}

// The AK answers a DT that its sender's TCP has acknowledged, so the capture has missed that DT or has it late.
func TestASenderIsNotBlamedForAnsweringWhatTheCaptureLacks(t *testing.T) {
	cr, cc, ak := tpkt("06e200000001 20"), tpkt("06d200010002 20"), tpkt("04 62 0001 01")
	for acknowledged, want := range map[int]string{0: "CR@1 CC@2 AK@3 move-ack-ahead", 10: "CR@1 CC@2 AK@3"} {
		file := classic(rawIP, tcpFrame(0, 100, 500, ack, cr), tcpFrame(1, 500, 100+len(cr), ack, cc),
			tcpFrame(1, 500+len(cc), 100+len(cr)+acknowledged, ack, ak))
		wantSummary(t, fmt.Sprint(acknowledged, " octets more"), file, want)
	}
}
