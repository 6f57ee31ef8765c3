package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

func TestATPDUFitsThoseSentBeforeIt(t *testing.T) {
	plainAK := func(credit uint16) []byte { return tpdu.AK{Window: tpdu.Window{Dst: 1, Credit: credit}}.Append(nil) }
	ea := tpdu.EA{Dst: 1}.Append(nil)
	testRules(t, []ruleCase{
		{"DT 1 first", 4, func(r *run) { r.send("A", dt(1)) }, "error skipped-number"},
		{"an ED again, and the next after its EA", 3, func(r *run) {
			r.send("A", ed(0)).send("A", ed(0)).transfer("B", ea).send("A", ed(1))
		}, ""},
		{"the next ED before the EA", 3, func(r *run) { r.send("A", ed(0)).send("A", ed(1)) }, "error second-ed"},
		{"an AK lowers the upper edge", 2, func(r *run) { r.send("B", plainAK(5)).send("B", plainAK(4)) }, "error shrunk-window"},
		{"an RJ lowers the upper edge", 3, func(r *run) { r.send("B", plainAK(5)).transfer("B", rj(1)).send("B", plainAK(4)) }, ""},
		{"an AK lowers the upper edge", 4, func(r *run) { r.send("B", ak(0, 5, 0)).send("B", ak(0, 4, 1)) }, ""},
	})
}
