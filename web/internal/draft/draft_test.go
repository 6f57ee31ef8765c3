package draft

import (
	"bytes"
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

func edited(t *testing.T, source string, edit func(d *Draft)) string {
	t.Helper()
	d := Read(source)
	edit(d)
	text, err := d.Text()
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestAnEditChangesOneValueAndKeepsTheRest(t *testing.T) {
	for _, c := range []struct {
		name, source string
		edit         func(d *Draft)
		want         string
	}{
		{"a comment stays", "seed: 1 # lucky\n", func(d *Draft) { d.SetWords("seed", "2") }, "seed: 2 # lucky\n"},
		{"a record is made on the way", "seed: 1\n", func(d *Draft) { d.SetWords("network/delay", " 5ms ") }, "seed: 1\nnetwork: {delay: 5ms}\n"},
		{"no words remove the key", "seed: 1\nuntil: 2s\n", func(d *Draft) { d.SetWords("seed", " ") }, "until: 2s\n"},
		{"a key is found in any case", "Seed: 1\n", func(d *Draft) { d.SetWords("seed", "2") }, "Seed: 2\n"},
		{"text stays text", "seed: 1\n", func(d *Draft) { d.SetText("title", "null") }, "seed: 1\ntitle: 'null'\n"},
		{"a place that is not there is not made", "script: []\n", func(d *Draft) { d.SetWords("script/3/at", "1s") }, "script: []\n"},
		{
			"a single value becomes a list", "faults: {do: drop}\n",
			func(d *Draft) { d.SetWords(d.Append("faults")+"/do", "delay") },
			"faults:\n  - {do: drop}\n  - {do: delay}\n",
		},
		{
			"what an alias shares is copied first", "nodes:\n  A: &a {credit: 1}\n  B: *a\n",
			func(d *Draft) { d.SetWords("nodes/1/credit", "2") },
			"nodes:\n  A: &a {credit: 1}\n  B: {credit: 2}\n",
		},
		{"a new node has a free name", "nodes: {A: {}, C: {}}\n", (*Draft).AddNode, "nodes: {A: {}, C: {}, B: {}}\n"},
		{
			"a new name reaches references and no other text", "nodes: {A: {}}\nscript: [{node: A, text: A}]\n",
			func(d *Draft) { d.Rename(0, "Z") },
			"nodes: {Z: {}}\nscript: [{node: Z, text: A}]\n",
		},
		{
			"settings merge into a record", "network: {delay: 1ms}\n",
			func(d *Draft) {
				d.Merge("", Read("{network: {loss: 1%}, seed: 2}"), func(key string) bool { return key == "seed" })
			},
			"network: {delay: 1ms, loss: 1%}\n",
		},
	} {
		if got := edited(t, c.source, c.edit); got != c.want {
			t.Errorf("%s: got\n%swant\n%s", c.name, got, c.want)
		}
	}
}

func TestWhatCannotBeWrittenBackIsNoDraft(t *testing.T) {
	for _, text := range []string{"{", "- a list", "seed: 1\n---\nseed: 2\n"} {
		if Read(text) != nil {
			t.Errorf("%q was read", text)
		}
	}
}

func TestFollowingAWhatIfKeepsTheFaultsAsTheyAreWritten(t *testing.T) {
	const source = "nodes: {A: {}, B: {}} # two\nscript: [{node: A, do: connect}]\nfaults:\n  - {pdu: CR, do: drop} # mine\n"
	from := testrun.Parse(t, source)
	to := testrun.Parse(t, source+"  - {do: drop, pdu: CC}\n")
	got := edited(t, source, func(d *Draft) { d.Follow(from, to) })
	if !strings.HasPrefix(got, source) || !bytes.Equal(testrun.Parse(t, got).Encode(), to.Encode()) {
		t.Errorf("got\n%s", got)
	}
}
