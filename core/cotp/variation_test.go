package cotp

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
)

// A deletion might go unnoticed only because the scripts lack the case in which it matters. So each that is listed as
// harmless is also tried with random words put into its cases and after them, with the action and without.

var variations = flag.Int("variations", 300, "how many random variations of its cases each harmless deletion is tried in")

func TestTheHarmlessDeletionsFromATableChangeNothing(t *testing.T) {
	for _, tt := range tableTests {
		for _, d := range tt.harmlessDeletions() {
			if err := tt.tryVariations(t, d); err != nil {
				t.Errorf("table %s: %v", tt.table, err)
			}
		}
	}
}

// The one line here leaves the user's credit alone, so only a variation can show that the new credit is not sent.
func TestVariationsFindAHarmfulDeletionFromATable(t *testing.T) {
	weak := testOfA18
	weak.scripts = []script{{4, "AKWAIT AK | | -T1 +W +I | OPEN count 0"}}
	const d = "AKWAIT AK -> OPEN: updateCredit"
	if weak.deleteEach(t)[d] {
		t.Fatal("the line alone notices the deletion")
	}
	err := weak.tryVariations(t, d)
	if err == nil || !strings.Contains(err.Error(), "changes what class 4 does") {
		t.Errorf("got %v, want words on which the deletion matters", err)
	}
}

// tryVariations returns an error with the words on which a deletion makes a difference, if it finds any.
func (tt *tableTest) tryVariations(t *testing.T, d deletion) error {
	tc := copyTable(tt.table)
	at := slices.IndexFunc(tc.branches, func(b *branch) bool { return strings.HasPrefix(string(d), b.name+": ") })
	if at < 0 {
		return fmt.Errorf("%q names no branch", d)
	}
	b := tc.branches[at]
	cases := tt.runAll(t, tc)[b]
	if cases == nil {
		return fmt.Errorf("no case has passed for %s", b.name)
	}

	random := rand.New(rand.NewPCG(1, 1))
	vocabulary := tt.vocabulary()
	reached := 0
	for i := range *variations {
		c := cases[i%len(cases)]
		words := tt.vary(c, vocabulary, random)
		tc.deleted = ""
		tc.fired = nil
		whole := tt.observe(t, tc, c.class, words)
		if !slices.Contains(tc.fired, b) {
			continue
		}
		reached++
		tc.deleted = d
		if !reflect.DeepEqual(tt.observe(t, tc, c.class, words), whole) {
			return fmt.Errorf("deleting %q changes what class %d does on: %s", d, c.class, strings.Join(words, " "))
		}
	}
	if reached < *variations/10 {
		return fmt.Errorf("only %d variations of %d reach %s", reached, *variations, b.name)
	}
	return nil
}

// vocabulary lists every word and timer that the table's entity can be given.
func (tt *tableTest) vocabulary() []string {
	words := append(slices.Sorted(maps.Keys(localWords)), slices.Sorted(maps.Keys(tpduWords))...)
	if tt.config().Management != nil {
		words = append(words, slices.Sorted(maps.Keys(annexBWords))...)
	}
	for timer := range timerCount {
		words = append(words, timer.String())
	}
	return words
}

// vary gives the words of a case, with three random ones among them and six after them.
func (tt *tableTest) vary(c *tableCase, vocabulary []string, random *rand.Rand) []string {
	words := strings.Fields(tt.reach[c.from])
	for _, s := range c.steps {
		words = append(words, s.words...)
	}
	for range 3 {
		words = slices.Insert(words, random.IntN(len(words)), vocabulary[random.IntN(len(vocabulary))])
	}
	for range 6 {
		words = append(words, vocabulary[random.IntN(len(vocabulary))])
	}
	return words
}

// An observation is the effect of a word, and every field of its outputs. Those that start and stop timers are left to
// the effect, since their order means nothing.
type observation struct {
	effect  effect
	outputs []entity.Output
}

// observe plays words. It passes over what cannot happen: the expiry of a timer that is not running, and a TPDU on a
// network connection that is not open yet.
func (tt *tableTest) observe(t *testing.T, tc *tableCopy, class int, words []string) (seen []observation) {
	p := tt.newPlayer(t, tc, class)
	for _, word := range words {
		nc := p.entity.networks.byID(p.nc)
		tooEarly := tpduWords[word] != nil && nc != nil && !nc.isOpen()
		if tooEarly || !p.can(word) {
			continue
		}
		got := p.play(word)
		outputs := slices.DeleteFunc(slices.Clone(p.log), func(o entity.Output) bool { return o.Timer() != "" })
		seen = append(seen, observation{got, outputs})
	}
	return seen
}
