package words_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web/internal/words"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/testrun"
)

func wantEach(t *testing.T, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		if got, want := c[0], c[1]; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestQuantities(t *testing.T) {
	wantEach(t, [][2]string{
		{english.Time(0), "0 ms"},
		{english.Time(1500 * time.Microsecond), "1.5 ms"},
		{english.Time(time.Second - time.Microsecond), "999.999 ms"},
		{english.Time(4060900 * time.Microsecond), "4.06 s"},
		{english.Time(words.Round(9999 * time.Microsecond)), "9.999 ms"},
		{english.Time(words.Round(10999 * time.Microsecond)), "10 ms"},
		{english.Decimal(5, 4), "0.0005"},
		{english.Count(1_002_030), "1,002,030"},
		{english.Octets(1), "1 octet"},
	})
}

func TestWhatIsTooLongIsCut(t *testing.T) {
	wantEach(t, [][2]string{
		{words.Clip("привет", 6), "привет"},
		{words.Clip("привет", 5), "прив…"},
		{words.ClipName("Receiver98", 8), "Re…ver98"},
		{words.Hex([]byte{1, 2, 3}, 2), "01 02 …"},
		{english.List([]string{"a", "b", "c", "d"}), "a, b, c and d"},
		{english.List([]string{"a", "b", "c", "d", "e"}), "a, b, c and 2 more"},
	})
}

func TestLabels(t *testing.T) {
	label := func(name, headline string) string {
		r := testrun.BuiltIn(t, name)
		return r.Words.Label(r.Event(headline))
	}
	wantEach(t, [][2]string{
		{label("lost-dt", "A sends CR"), "CR class 4 · credit 4"},
		{label("lost-dt", "A sends DT 1 again"), "DT 1 again"},
		{label("lost-dt", "A sends DT 2"), "DT 2 · EOT"},
		{label("negotiation", "B sends CC"), "CC class 4 · credit 4 · size 256"},
		{label("multiplexing", "A sends DT 0 (connection 2)"), "#2 DT 0 · EOT"},
		{label("network-reset", "A issues N-CONNECT request for NC 1"), "N-CONNECT req · NC 1"},
		// R1 lacks 18, and has 19 to 22.
		{label("local-repair", "R1 sends ACK 18 to L1"), "ACK 18 · 01111"},
	})
}

// Class 0 does not number its DTs (X.224 13.7.3), and class 1 gives no credit (13.9.3).
func TestALabelLeavesOutWhatTheClassDoesNotUse(t *testing.T) {
	for class, want := range map[int]string{0: "DT · EOT", 1: "AK 0; DT 0 · EOT; AK 1", 3: "AK 0 · credit 2; DT 0 · EOT; AK 1 · credit 2"} {
		r := testrun.Of(t, fmt.Sprintf(`{network: {service: cons}, nodes: {A: {class: %d, credit: 2}, B: {credit: 2}},
			script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 1}]}`, class))
		var labels []string
		for i := range r.Trace.Events {
			if e := &r.Trace.Events[i]; e.Kind == trace.Send {
				labels = append(labels, r.Words.Label(e))
			}
		}
		if got := strings.Join(labels[2:], "; "); got != want {
			t.Errorf("class %d: after the CR and the CC come %q, want %q", class, got, want)
		}
	}
}

func TestAnAKOfClass1HasNoCreditWhateverBringsItAbout(t *testing.T) {
	r := testrun.Of(t, `{nodes: {A: {class: 1}, B: {timers: {AL: 10ms}}}, script: [{node: A, do: connect}, {at: 1s, node: A, do: send, bytes: 1}]}`)
	wantEach(t, [][2]string{{r.Words.Label(r.Event("B sends AK 1")), "AK 1"}})
}

func TestShorterLabelsKeepTheRemarkForAsLongAsTheyCan(t *testing.T) {
	r := testrun.BuiltIn(t, "network-reset")
	got := r.Words.ShorterLabels(r.Event("A issues N-CONNECT request for NC 1"), "!")
	want := []string{"N-CONNECT req · NC 1!", "N-CON · NC 1!", "N-CONNECT req!", "N-CONNECT req!", "N-CONNECT req", "N-CON"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// X.224 13.2 counts octets from 1, and gives the top bit of each the number 8.
func TestBitsAreCountedAsTheStandardCountsThem(t *testing.T) {
	w := english
	w.Event = func(int) *trace.Event { return nil }
	flip := func(bit int32) string {
		return w.Headline(&trace.Event{Kind: trace.Fault, Name: scenario.Corrupt, Number: bit})
	}
	wantEach(t, [][2]string{
		{flip(1), "The network flips bit 8 of octet 1 in the TPDU"},
		{flip(16), "The network flips bit 1 of octet 2 in the TPDU"},
		{w.Place(tpdu.Field{Bit: 8, Bits: 4}), "octet 2, bits 8–5"},
		{w.Place(tpdu.Field{Bit: 32, Bits: 1}), "octet 5, bit 8"},
		{w.Place(tpdu.Field{Bit: 16, Bits: 16}), "octets 3–4"},
	})
}

func TestTheValuesOfACR(t *testing.T) {
	// The size's code 0a is 2^10, the acknowledgement time 0064 is 100 ms, and the reassignment time 0005 is in seconds.
	octets, err := tpdu.ParseHex("14 e4 0000 12ab 40 c0 01 0a 85 02 0064 8b 02 0005 c7 01 20")
	if err != nil {
		t.Fatal(err)
	}
	testrun.Contains(t, values(t, english, octets), "CR (connection request)", "12ab", "10 (1024 octets)", "100 ms", "5 s", "c7; 1; 2;")
}

func TestTheValuesOfECTPsPackets(t *testing.T) {
	r := testrun.BuiltIn(t, "local-repair")
	// CCT is in units of 10 ms.
	testrun.Contains(t, values(t, r.Words, r.Event("S sends CR to everyone").Octets),
		"1 (CR, creation request)", ", correct", "15 (the first DT to come)", "30 (300 ms)")
	testrun.Contains(t, values(t, r.Words, r.Event("R1 sends ACK 18 to L1").Octets), "8 (ACK, acknowledgement)", "0 (not used)", "; 01111;")
}

func values(t *testing.T, w words.Words, octets []byte) string {
	t.Helper()
	p, err := w.Dissect(octets)
	if err != nil {
		t.Fatal(err)
	}
	var said string
	for _, f := range p.Fields {
		said += w.Value(&p, f, 48) + "; "
	}
	return said
}

func TestAReasonCountsTheTransmissions(t *testing.T) {
	r := testrun.BuiltIn(t, "lost-dt")
	testrun.Contains(t, r.Words.Reason(r.Event("A sends DT 1 again")), "transmission 2 of at most 4")
}

func TestACellsStateMayHaveASpaceInIt(t *testing.T) {
	table, state, event := words.SplitCell(entity.CellName("A.10", string(vocab.StateClosingBOC), "DR"))
	wantEach(t, [][2]string{{table, "A.10"}, {state, "CLOSING BOC"}, {event, "DR"}})
}

func TestASearchClaimsOnlyWhatItHasCovered(t *testing.T) {
	s := assets.Scenario("handshake")
	testrun.Contains(t, english.Searched(s, search.Result{Failing: s}), "with no fault added")
	testrun.Contains(t, english.Searched(s, search.Result{Failing: s, Faults: 2}), "2 added faults break the service")
	testrun.Contains(t, english.Searched(s, search.Result{Faults: 2, Runs: 1000, Cut: 1, Beyond: 7, Stopped: true}),
		"No failure in 1,000 runs with up to 2 faults", "1 of them had no end", "stopped after 7 of the runs with 3 faults")
	testrun.Lacks(t, english.Searched(s, search.Result{Faults: -1, Stopped: true}), "No failure", "stopped after")
}
