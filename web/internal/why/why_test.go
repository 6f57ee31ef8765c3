package why

import (
	"strconv"
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/internal/testrun"
)

func explained(t *testing.T, name, headline string) string {
	t.Helper()
	r := testrun.BuiltIn(t, name)
	return testrun.Text(View(r.Words, Props{Trace: r.Trace, Step: r.Step(headline), Link: strconv.Itoa}))
}

func TestARetransmissionNamesItsTimerAndTheLossBeforeIt(t *testing.T) {
	testrun.Contains(t, explained(t, "lost-dt", "A sends DT 1 again"),
		"A sends DT 1 again.", "transmission 2 of at most 4", "Because: T1 expires at A", "The try before: The network loses DT 1", "X.224 ")
}

func TestAnAnswerNamesTheCellThatItsInputFired(t *testing.T) {
	testrun.Contains(t, explained(t, "lost-dt", "B sends DC"), "Because: B receives DR A sends DR", "table A.18: OPEN × DR")
}

func TestTheTimersThatEveryTPDURestartsAreLeftOut(t *testing.T) {
	text := explained(t, "lost-dt", "A receives CC")
	testrun.Contains(t, text, "A enters OPEN")
	testrun.Contains(t, text, "A stops T1")
	testrun.Lacks(t, text, "starts I", "starts W")
}

func TestReceiversThatFareAlikeShareASentence(t *testing.T) {
	testrun.Contains(t, explained(t, "local-repair", "R2 receives DT 16 from S"), "R2 and R3 receive DT 16 from S.", "The same goes for R3.")
}

func TestThePaceIsNoCauseOfADT(t *testing.T) {
	_, causes, _ := strings.Cut(explained(t, "local-repair", "S sends DT 17 to everyone"), "Because:")
	testrun.Contains(t, causes, "T-DATA request")
	testrun.Lacks(t, causes, "next DT")
}

func TestInARunWithDamageEachPDUShowsItsChecksum(t *testing.T) {
	r := testrun.BuiltIn(t, "damaged-dt")
	said := func(headline string) string {
		return testrun.Text(View(r.Words, Props{Trace: r.Trace, Step: r.Step(headline), Link: strconv.Itoa, Damaged: true}))
	}
	testrun.Contains(t, said("A sends DT 0"), "“pay 100” · checksum", "correct")
	testrun.Contains(t, said("B receives DT 0"), "“pay 900” · checksum", "wrong")
}
