package capture

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A is the initiator in every test, and has the reference 1. B has the reference 2.
const refA, refB = 1, 2

func fromA(t tpdu.TPDU) *Observation { return &Observation{From: "A", To: "B", Octets: t.Append(nil)} }
func fromB(t tpdu.TPDU) *Observation { return &Observation{From: "B", To: "A", Octets: t.Append(nil)} }

// opening gives a CR and a CC of a class, in which each side grants a credit of 3 if the class has credit.
// Class 4 agrees to do without checksums.
func opening(class uint8) []*Observation {
	cr := tpdu.Connect{Src: refA, Class: class, Checksum: class == 4}
	if class >= 2 {
		cr.Credit = 3
	}
	if class == 4 {
		cr.Options = tpdu.Some(tpdu.Expedited | tpdu.NoChecksum)
	}
	cc := cr
	cc.Checksum = false
	cc.Dst, cc.Src = refA, refB
	return []*Observation{fromA(tpdu.CR{Connect: cr}), fromB(tpdu.CC{Connect: cc})}
}

func dtFromA(number uint32, data string, eot bool) *Observation {
	return fromA(tpdu.DT{Dst: refB, Number: number, Data: []byte(data), EOT: eot})
}

func class0DTFromA(data string, eot bool) *Observation {
	return fromA(tpdu.DT{Format: tpdu.Short, Data: []byte(data), EOT: eot})
}

// want traces the observations, and compares what describe says of the events. An empty description is left out.
func want(t *testing.T, observations []*Observation, describe func(*trace.Event) string, expected string) {
	t.Helper()
	var got []string
	for e := range Trace(slices.Values(observations)) {
		if text := describe(e); text != "" {
			got = append(got, text)
		}
	}
	if strings.Join(got, ", ") != expected {
		t.Errorf("\n got %s\nwant %s", strings.Join(got, ", "), expected)
	}
}

func states(e *trace.Event) string {
	if e.Kind != trace.State {
		return ""
	}
	return e.Node + " " + string(e.AsState().Name())
}

func dataAndFindings(e *trace.Event) string {
	switch e.AsPrimitive().Name() {
	case vocab.TDataIndication:
		return fmt.Sprintf("%s in %d", e.Octets, e.AsPrimitive().Segments())
	case vocab.TExpeditedIndication:
		return fmt.Sprintf("expedited %s", e.Octets)
	default:
		return string(e.AsFinding().Name())
	}
}

func TestClass4OpensWithAThreeWayHandshakeAndClosesWithADC(t *testing.T) {
	observations := append(opening(4),
		fromA(tpdu.AK{Window: tpdu.Window{Dst: refB, Credit: 3}}),
		fromA(tpdu.DR{Dst: refB, Src: refA, Reason: tpdu.ReasonNormal}),
		fromB(tpdu.DC{Dst: refA, Src: refB}))
	want(t, observations, states, "A WFCC, B WFTRESP, B AKWAIT, A OPEN, B OPEN, A CLOSING, B CLOSED, A CLOSED")
}

func TestARefusalClosesBothEndsWithoutADC(t *testing.T) {
	observations := []*Observation{opening(2)[0], fromB(tpdu.DR{Dst: refA, Src: refB})}
	want(t, observations, states, "A WFCC, B WFTRESP, B CLOSED, A CLOSED")
}

func TestClass0EndsWithItsTCPConnection(t *testing.T) {
	observations := append(opening(0), &Observation{From: "B", To: "A", What: Closed})
	want(t, observations, states, "A WFCC, B WFTRESP, B OPEN, A OPEN, B CLOSED, A CLOSED")
}

func TestDTsAreResequencedAndDuplicatesAreIndicatedOnce(t *testing.T) {
	observations := append(opening(4), dtFromA(2, "c", true), dtFromA(1, "b", true), dtFromA(2, "c", true), dtFromA(0, "a", false), dtFromA(0, "a", false))
	want(t, observations, dataAndFindings, "ab in 2, c in 1")
	retransmissions := func(e *trace.Event) string {
		if e.Kind != trace.Send || e.TPDUType() != tpdu.TypeDT {
			return ""
		}
		return fmt.Sprint(e.AsSend().Repeats())
	}
	want(t, observations, retransmissions, "false, false, true, false, true")
}

func TestNumbersWrapRound(t *testing.T) {
	// The normal format counts modulo 128, so DT 0 follows DT 127.
	observations := []*Observation{dtFromA(126, "a", false), dtFromA(0, "c", true), dtFromA(127, "b", false)}
	want(t, observations, dataAndFindings, "capture-midstream, abc in 3")
}

func TestNoTSDUIsReassembledAcrossAGap(t *testing.T) {
	gap := &Observation{From: "A", To: "B", What: Gap, Count: 9}
	observations := append(opening(0), class0DTFromA("a", false), gap, class0DTFromA("c", true), class0DTFromA("d", true))
	want(t, observations, dataAndFindings, "capture-gap, capture-partial-tsdu, d in 1")
}

func TestARepeatedEDIsIndicatedAgainOnlyInClass2(t *testing.T) {
	ed := fromA(tpdu.ED{Dst: refB, Data: []byte("x")})
	want(t, append(opening(4), ed, ed), dataAndFindings, "expedited x")
	want(t, append(opening(2), ed, fromB(tpdu.EA{Dst: refA}), ed), dataAndFindings, "expedited x, expedited x")
}

func TestATPDUWithAWrongChecksumHasNoEffect(t *testing.T) {
	damaged := fromA(tpdu.DT{Dst: refB, EOT: true, Checksum: true, Data: []byte("a")})
	damaged.Octets[len(damaged.Octets)-1] ^= 1
	want(t, append(opening(4), damaged), dataAndFindings, "wrong-checksum")
}

func TestTheWindowFollowsTheCreditAndIgnoresAnOvertakenAK(t *testing.T) {
	ak := func(next uint32, credit uint16) *Observation {
		return fromB(tpdu.AK{Window: tpdu.Window{Dst: refA, Next: next, Credit: credit}})
	}
	observations := append(opening(4), dtFromA(0, "a", true), dtFromA(1, "b", true), ak(2, 4), ak(1, 3))
	windowOfA := func(e *trace.Event) string {
		if e.Kind != trace.Window || e.Side != trace.Sending || e.Node != "A" {
			return ""
		}
		return fmt.Sprintf("[%d %d) next %d", e.Edges.Lower, e.Edges.Upper, e.Edges.Next)
	}
	want(t, observations, windowOfA, "[0 3) next 0, [0 3) next 1, [0 3) next 2, [2 6) next 2")
}

func TestMultiplexedConnectionsAreToldApartByTheirReferences(t *testing.T) {
	observations := append(opening(2),
		fromA(tpdu.CR{Connect: tpdu.Connect{Src: 11, Class: 2}}),
		fromB(tpdu.CC{Connect: tpdu.Connect{Dst: 11, Src: 12, Class: 2}}),
		dtFromA(0, "a", true),
		fromA(tpdu.DT{Dst: 12, EOT: true, Data: []byte("b")}))
	connections := func(e *trace.Event) string {
		if e.Kind != trace.Send {
			return ""
		}
		return fmt.Sprint(e.TPDUType(), " ", e.Connection)
	}
	want(t, observations, connections, "CR 1, CC 1, CR 2, CC 2, DT 1, DT 2")
}

func TestWhatAnObservationReportsIsADeclaredFinding(t *testing.T) {
	for what, name := range map[string]vocab.Finding{
		Gap: finding.CaptureGap, Unfinished: finding.CaptureUnfinished, TLS: finding.CaptureTLS, NotTPKT: finding.CaptureNotTPKT,
	} {
		want(t, []*Observation{{From: "A", To: "B", What: what}}, dataAndFindings, string(name))
	}
}

func TestACCBeforeItsCRIsOneConnection(t *testing.T) {
	for _, class := range []uint8{0, 4} {
		cr, cc := opening(class)[0], opening(class)[1]
		observations := []*Observation{cc, cr}
		if class == 4 {
			observations = append(observations, fromB(tpdu.DR{Dst: refA, Src: refB}))
		}
		want(t, observations, dataAndFindings, "capture-midstream")
	}
}
