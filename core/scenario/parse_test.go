package scenario

import (
	"encoding/binary"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
)

const plain = `version: 1
title: Café
network: {delay: 500ms, loss: 10%}
nodes:
  A: {credit: 4, timers: {T1: 90s}}
  B: {}
script:
  - {at: 0s, node: A, do: connect, to: B}
faults:
  - {do: drop, pdu: DT, nth: 2}
`

// everything gives each key a value other than its default.
const everything = `
title: "a \"title\"\n\u202e: #"
about: |
  two
  lines
seed: 9223372036854775807
until: 1.5s
network: {delay: 0, jitter: 1m30s, loss: 0.0001%, duplicate: 100%, corrupt: 12.5%, rate: 1.5Mbps, max-nsdu: 300, lifetime: 7us,
  type: c, resets: 2%, breaks: 3%, window: 5}
nodes:
  "null": {class: 2, alternatives: [0], classes: [], credit: 0, tpdu-size: 384, options: extended, declines: [expedited, no-checksum],
    tsap: 0x0102, reference: 0xffff, references: 2, refuse: yes, early-dr: true,
    timers: {T1: 1ms, N: 2, W: 3ms, I: 4ms, L: 5ms, AL: 6ms, TTR: 7s, TWR: 8s, TS1: 9s, TS2: 1h, idle: 2s, transaction: 3s},
    offer-class-0: on, reply: hi, abandon: true, multiplex: no, concatenate: true, max-nc: 0, checksum: true,
    ncms: {right: aa, preference: low, please-recover: true},
    quality: {throughput: 9, least-throughput: 8, delay: 1s, most-delay: 2s, error-rate: 9, worst-error-rate: 3, priority: 0}}
  M: {ncms: {}, without: [subsequence, checksum]}
  "a, b": {manual: true}
  N:
script:
  - {node: N, do: connect, to: "null", tsap: x, class: 0, hex: "00 ff"}
  - {node: N, do: open, to: M}
  - {node: N, do: split, connection: 2}
  - {at: 1s, node: N, do: send, bytes: 5, count: 2}
  - {node: N, do: expedite, text: "~"}
  - {node: N, do: grant, credit: 0}
  - {node: "a, b", do: inject, to: N, hex: 0011}
faults:
  - {do: delay, pdu: AK, from: N, to: "null", nth: [1, 3], by: 1ms}
  - {do: corrupt, nth: all, bit: 9}
  - {at: 1s, do: partition, for: 2s}
  - {do: crash, node: N}
  - {do: break, from: N, to: M, nc: 2}
expect:
  - {kind: timer, node: N, name: T1, action: stop, why: x, bytes: 0, after: 1ms, before: 2ms, count: 0}
  - {kind: send, pdu: DT}
`

func mustParse(t testing.TB, source string) *Scenario {
	t.Helper()
	s, err := Parse("x.yaml", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestDefaultsAndValues(t *testing.T) {
	all := []int{0, 1, 2, 3, 4}
	want := &Scenario{
		Title: "Café", Protocol: "x224", Seed: 1,
		Network: Network{Service: "clns", Type: "A", Window: 32, Delay: 500 * time.Millisecond, Chances: Chances{Loss: Certain / 10}},
		Nodes: []Node{
			{Name: "A", Class: 4, Classes: all, Multiplex: true, MaxNC: -1, Quality: Quality{Priority: -1}, Credit: 4, Timers: Timers{T1: 90 * time.Second}},
			{Name: "B", Class: 4, Classes: all, Multiplex: true, MaxNC: -1, Quality: Quality{Priority: -1}, Credit: 8},
		},
		Script: []Action{{Node: "A", Do: Connect, To: "B", Count: 1, Class: -1}},
		Faults: []Fault{{Do: Drop, PDU: "DT", Nth: []int{2}}},
	}
	if diff := cmp.Diff(want, mustParse(t, plain)); diff != "" {
		t.Error(diff)
	}
	n := mustParse(t, everything).Network
	wantNetwork := Network{
		Service: "cons", Type: "C", Jitter: 90 * time.Second, Rate: 1_500_000, MaxNSDU: 300, Lifetime: 7 * time.Microsecond, Window: 5,
		Chances: Chances{Loss: 1, Duplicate: Certain, Corrupt: 125_000, Resets: 20_000, Breaks: 30_000},
	}
	if n != wantNetwork {
		t.Errorf("got %+v, want %+v", n, wantNetwork)
	}
}

func TestWhatOnlyCONSHasChoosesIt(t *testing.T) {
	for _, change := range [][2]string{{"credit: 4", "class: 0"}, {"to: B", "class: 3"}, {"do: connect", "do: open"}, {"loss: 10%", "type: B"}} {
		if s := mustParse(t, strings.Replace(plain, change[0], change[1], 1)); s.Network.Service != CONS {
			t.Errorf("%s: %s", change[1], s.Network.Service)
		}
	}
}

func TestAnEncodedScenarioParsesUnchanged(t *testing.T) {
	for _, source := range []string{plain, everything, "nodes: {A: {timers: {TTR: 0s}}, B: {}}\nscript: [{node: A, do: connect}]"} {
		s := mustParse(t, source)
		if diff := cmp.Diff(s, mustParse(t, string(s.Encode()))); diff != "" {
			t.Errorf("%s\n%s", s.Encode(), diff)
		}
	}
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		b = order.AppendUint16(b, unit)
	}
	return string(b)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(plain) }
	for name, source := range map[string]string{
		"byte-order mark": "\ufeff" + plain,
		"UTF-16 LE":       inUTF16("\ufeff"+plain, binary.LittleEndian),
		"UTF-16 BE, bare": inUTF16(plain, binary.BigEndian),
		"CRLF":            replace("\n", "\r\n"),
		"CR":              replace("\n", "\r"),
		"other case":      replace("nodes", "Nodes", "T1", "t1", "connect", "CONNECT", "DT", "dt", "node: A", "node: a", "500ms", "500MS"),
		"spaced units":    replace("500ms", `"0,5 s"`, "10%", "10 %", "90s", "1.5 min"),
		"decimal commas":  replace("500ms", "0,5s", "10%", "10,0 %", "90s", "1,5 min"),
		"Windows-1252":    "# \x93\xa1Hola!\x94\n" + replace("é", "\xe9"),
		"implied peer":    replace(", to: B", ""),
		"JSON": `{"title": "Café", "network": {"delay": "500ms", "loss": "10%"}, "nodes": {"A": {"credit": 4, "timers": {"T1": "90s"}}, "B": {}},
			"script": [{"node": "A", "do": "connect", "to": "B"}], "faults": [{"do": "drop", "pdu": "DT", "nth": 2}]}`,
	} {
		if diff := cmp.Diff(mustParse(t, plain), mustParse(t, source)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestTheCodePagesOfTheInterfacesLanguages(t *testing.T) {
	for octets, want := range map[string]string{
		"\xcf\xee\xf2\xe5\xf0\xff DT \xe8 \xab\xa8\xeb\xea\xe0\xbb \xb9 1": "Потеря DT и «Ёлка» № 1",
		"\xbfQu\xe9 pas\xf3 con la se\xf1al? \x96 5 \x80":                  "¿Qué pasó con la señal? – 5 €",
		"50 \xb5s": "50 µs",
	} {
		if got := string(ToUTF8([]byte(octets))); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for _, page := range []codePage{windows1251, windows1252} {
		if count := len([]rune(page.signs)); count != 0xc0-0x80 {
			t.Errorf("%d signs", count)
		}
	}
}

func TestErrorsSayWhereWhatAndWhatToDo(t *testing.T) {
	for _, tc := range []struct{ old, new, want string }{
		{"T1:", "T2:", `5:27: unknown timer "T2"; the timers are T1, N, W, I, L, AL, TTR, TWR, TS1, TS2, idle, transaction. Did you mean "T1"?`},
		{"nodes:", "```yaml\nnodes:", `4:1: this line of backticks is Markdown`},
		{"  B: {}", "  B:\u00a0{}", `7:1: a colon here or on the line above is followed by a no-break space`},
		{"nodes:", "nodse:", `4:1: unknown key "nodse"; a scenario has version, title`},
		{"credit: 4", "credit:4", `5:7: unknown key "credit:4"; a node has class`},
		{"to: B", "to: C", `8:40: unknown node "C"; this scenario has A, B`},
		{"to: B", "to: A", `8:40: A cannot address itself`},
		{"do: connect", "do: conect", `8:27: unknown action "conect"; a node can connect, send`},
		{"do: connect, ", "", `8:5: "do" is missing`},
		{"do: connect", "do: send", `8:5: send has nothing to carry; add text, hex or bytes`},
		{"do: connect", "do: send, text: x, bytes: 1", `8:42: give only one of`},
		{"do: connect", "do: expedite, bytes: 17", `8:44: expedite carries at most 16 octets, not 17`},
		{"do: connect", "do: inject, hex: 0g", `8:40: "0g" is not hexadecimal`},
		{"credit: 4", "manual: true", `8:27: A is manual and has no entity, so it cannot connect`},
		{"10%}\nnodes:\n  A: {credit: 4", "10%, service: clns}\nnodes:\n  A: {class: 2", `5:14: class 2 cannot run over a connectionless network`},
		{"10%}", "10%, service: clns, resets: 1%}", `3:51: "resets" is for network connections, and this network has none`},
		{"version: 1", "protocol: x234", `8:27: X.234 has no connections, so a node cannot connect`},
		{"credit: 4", "ncms: {right: all}", `5:21: unknown right "all"; Annex B has SA, RA, AA`},
		{"credit: 4", "credit: -1", `5:15: -1 is out of range; use 0 to 65535`},
		{"credit: 4", "credit: 1.5", `5:15: "1.5" is not a whole number`},
		{"credit: 4", "credit: [4]", `5:15: one value belongs here`},
		{"credit: 4", "credit: 4, Credit: 5", `5:18: "Credit" is given twice, first on line 5`},
		{"credit: 4", "tpdu-size: 1000", `5:18: a TPDU size is a multiple of 128, and 1000 is not; try 896`},
		{"credit: 4", "without: [heartbeat]", `5:17: unknown safeguard "heartbeat"; a node of this protocol can do without checksum, three-way-handshake`},
		{"  B: {}", "  A: {}", `6:3: "A" is given twice`},
		{"  B: {}", "  B: 4", `6:6: keys with values belong here`},
		{"  B: {}\n", "", `5:3: there is 1 node; a scenario needs 2 to 5000`},
		{"500ms", "500", `3:18: 500 has no unit; write 500ms or 500s`},
		{"500ms", "-5ms", `3:18: "-5ms" is not a time`},
		{"500ms", "99999999999999999999h", `3:18: 99999999999999999999h is out of range; use 0s to 24h`},
		{"500ms", `"1,500ms"`, `3:18: the comma in "1,500ms" could mark thousands or decimals`},
		{"500ms", "0.1us", `3:18: "0.1us" has more decimals`},
		{"90s", "0s", `5:31: 0s is out of range; use 1us to 24h`},
		{"10%", "0.1", `3:31: 0.1 could be a fraction or a percentage`},
		{"10%", "101%", `3:31: 101% is out of range; use 0% to 100%`},
		{"nth: 2", "at: 1s", `10:25: "at" does not go with drop, which takes pdu, from, to, nth`},
		{"nth: 2", "nth: []", `10:30: "nth" is an empty list`},
		{"version: 1", "version: 2\nnewer: key", `1:10: this is version 2 of the format`},
		{"version: 1", "protocol: tcp", `1:11: unknown protocol "tcp"`},
		{"10%}", "10%", `4:6: this is not valid YAML: did not find expected ',' or '}'; check the commas and the closing bracket or quote of what opens at line 3, column 10`},
		{"  B: {}", "\tB: {}", `6:1: YAML cannot be indented with tabs`},
		{"é", " \xe9", `2:12: this is not UTF-8 text, and its code page cannot be told`},
		{"é", "é\xe9", `2:12: this is not UTF-8 text`},
		{"500ms", "1,500ms", `3:18: the comma in "1,500ms" could mark thousands or decimals`},
		{"500ms", strings.Repeat("[", 40), `3:49: lists and mappings are nested more than 32 deep`},
		{"é", "\x1b", `2:11: control character \x1b cannot stand`},
		{"faults:", "---\nfaults:", `9:1: a second YAML document starts here`},
		{plain, "# nothing\n", `1:1: there is no scenario here`},
		{plain, "nodes: {A: {}, B: {}}", `1:1: "script" is missing`},
		{plain, strings.Repeat("#", MaxSize+1), `1:1: the file is larger than`},
		{"script:", "about: &a " + strings.Repeat("x", 500_000) + "\nscript:" + strings.Repeat("\n  - {node: A, do: send, text: *a}", 9), `12:31: aliases make this scenario too large`},
	} {
		wantError(t, strings.Replace(plain, tc.old, tc.new, 1), tc.want)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(plain)
	f.Add(everything)
	f.Add(everythingOfECTP)
	f.Add("title: \"a\u2028b\u0085c\"\rnodes:\r  A: {}\r\n  B: {}\rscript: []\r")
	f.Fuzz(func(t *testing.T, source string) {
		s, err := Parse("x.yaml", []byte(source))
		if err != nil {
			if said := err.Error(); strings.Contains(said, "{scenario.") || strings.ContainsAny(said, "\n\x1b") {
				t.Fatalf("bad message %q", said)
			}
			return
		}
		if diff := cmp.Diff(s, mustParse(t, string(s.Encode()))); diff != "" {
			t.Fatal(diff)
		}
	})
}
