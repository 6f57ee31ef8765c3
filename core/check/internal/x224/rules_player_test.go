package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

// A moveCase is a game, with its one finding and the number that the finding names.
type moveCase struct {
	name   string
	events func(r *run)
	want   string
	value  int
}

// testMoves plays each case from the start of a run, with a student as one node.
func testMoves(t *testing.T, player string, cases []moveCase) {
	t.Helper()
	for _, c := range cases {
		r := newRun(t, player)
		c.events(r)
		got := r.finish(true)
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		} else if got != "" && r.findings[0].AsFinding().Value() != c.value {
			t.Errorf("%s: names %d, want %d", c.name, r.findings[0].AsFinding().Value(), c.value)
		}
	}
}

// initiate has A send its CR, and receive the CC.
func (r *run) initiate(class uint8) *run { return r.send("A", cr(class)).receive("A", cc(class)) }

func TestAPlayerOpensAndReleasesInTurn(t *testing.T) {
	dr := func(dst, src tpdu.Reference) []byte { return tpdu.DR{Dst: dst, Src: src}.Append(nil) }
	dc := func(dst, src tpdu.Reference) []byte { return tpdu.DC{Dst: dst, Src: src}.Append(nil) }
	testMoves(t, "A", []moveCase{
		{"a CR again", func(r *run) { r.send("A", cr(4)).initiate(4) }, "", 0},
		{"a CR after the CC", func(r *run) { r.initiate(4).send("A", cr(4)) }, "warning move-second-cr", 0},
		{"a DT before the CC", func(r *run) { r.send("A", cr(4)).send("A", dt(0)) }, "warning move-not-open", 0},
		{"a DR", func(r *run) { r.initiate(2).send("A", dr(2, 1)) }, "", 0},
		{"a DR to another reference", func(r *run) { r.initiate(2).send("A", dr(7, 1)) }, "warning move-destination", 2},
		{"a DR from another reference", func(r *run) { r.initiate(2).send("A", dr(2, 7)) }, "warning move-source", 1},
		{"an ED after a DR", func(r *run) { r.initiate(2).send("A", dr(2, 1)).send("A", ed(0)) }, "warning move-after-dr", 0},
		{"a DC", func(r *run) { r.initiate(2).receive("A", dr(1, 2)).send("A", dc(2, 1)) }, "", 0},
		{"a DC without a DR", func(r *run) { r.initiate(2).send("A", dc(2, 1)) }, "warning move-no-dr", 0},
	})
	testMoves(t, "B", []moveCase{
		{"a CC without a CR", func(r *run) { r.send("B", cc(2)) }, "warning move-no-cr", 0},
		{"a CC of a higher class", func(r *run) { r.receive("B", cr(2)).send("B", cc(3)) }, "warning not-offered", 0},
		{"an RJ in place of the CC", func(r *run) { r.receive("B", cr(3)).send("B", rj(1)) }, "warning move-unanswered", 0},
		{"an AK before the third TPDU", func(r *run) {
			r.receive("B", cr(4)).send("B", cc(4)).send("B", ak(0, 2, 0))
		}, "warning move-unconfirmed", 0},
		{"an AK after the third TPDU", func(r *run) {
			r.receive("B", cr(4)).send("B", cc(4)).receive("B", dt(0)).send("B", ak(1, 2, 0))
		}, "", 0},
	})
}

func TestAPlayerNumbersAndAcknowledgesInTurn(t *testing.T) {
	ea := func(number uint32) []byte { return tpdu.EA{Dst: 1, Number: number}.Append(nil) }
	testMoves(t, "A", []moveCase{
		{"a retransmission", func(r *run) { r.initiate(4).send("A", dt(0)).send("A", dt(1)).send("A", dt(0)) }, "", 0},
		{"a retransmission in class 2", func(r *run) {
			r.initiate(2).send("A", plainDT(tpdu.Normal, 0)).send("A", plainDT(tpdu.Normal, 0))
		}, "warning move-number", 1},
		{"a number left out", func(r *run) { r.initiate(4).send("A", dt(0)).send("A", dt(2)) }, "warning move-number", 1},
		{"one more than the credit", func(r *run) { r.initiate(2).sendDTs(tpdu.Normal, 2) }, "warning outside-window", 0},
		{"numbers that wrap", func(r *run) {
			r.initiate(1).sendDTs(tpdu.Short, 127)
			r.send("A", plainDT(tpdu.Short, 0))
		}, "", 0},
		{"no checksum", func(r *run) { r.initiate(4).sendDTs(tpdu.Normal, 0) }, "warning missing-checksum", 0},
		{"the next ED before the EA", func(r *run) { r.initiate(3).send("A", ed(0)).send("A", ed(1)) }, "warning second-ed", 0},
		{"the next ED after the EA", func(r *run) { r.initiate(3).send("A", ed(0)).receive("A", ea(0)).send("A", ed(1)) }, "", 0},
	})

	respond := func(r *run, class uint8) *run { return r.receive("B", cr(class)).send("B", cc(class)) }
	testMoves(t, "B", []moveCase{
		{"an AK across a gap", func(r *run) {
			respond(r, 4).receive("B", dt(0)).receive("B", dt(2)).send("B", ak(3, 2, 0))
		}, "warning move-ack-ahead", 1},
		{"an AK once the gap is filled", func(r *run) {
			respond(r, 4).receive("B", dt(1)).receive("B", dt(0)).send("B", ak(2, 2, 0))
		}, "", 0},
		{"an AK taken back", func(r *run) {
			respond(r, 4).receive("B", dt(0)).send("B", ak(1, 2, 0)).send("B", ak(0, 2, 0))
		}, "warning move-ack-behind", 1},
		{"an EA for another ED", func(r *run) { respond(r, 3).receive("B", ed(0)).send("B", ea(1)) }, "warning move-no-ed", 0},
		{"any EA in class 2", func(r *run) { respond(r, 2).receive("B", ed(0)).send("B", ea(1)) }, "", 0},
	})
}
