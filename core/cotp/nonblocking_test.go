package cotp

import (
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

func nonBlocking(t *testing.T) *rig {
	return newRig(t, proposing(tpdu.Expedited|tpdu.NonBlockingExpedited)).open(4)
}

func dtAfterED(number, ed uint32, text string) tpdu.DT {
	t := dt(number, text)
	t.AfterED = tpdu.Some(ed)
	return t
}

func TestNonBlockingExpeditedData_12_2_3_4_2(t *testing.T) {
	b := nonBlocking(t)
	b.expedite("x").send(strings.Repeat("x", 119)).want("DT0 after ED0, DT1").send("x").want("DT2")
	b.get(dtAfterED(0, 0, "normal")).want("AK1/3").get(ed(0, "urgent")).want("TEXind urgent, TDTind normal, EA0, AK1/4")
}

func TestADTWaitsForTheEDThatItNamesHoweverFarAhead_12_2_3_4_2(t *testing.T) {
	b := nonBlocking(t).get(dtAfterED(0, 2, "a")).want("AK1/3").get(dt(1, "b")).want("AK2/2")
	b.get(ed(0, "0")).want("TEXind 0, EA0").get(ed(1, "1")).want("TEXind 1, EA1")
	b.get(ed(2, "2")).want("TEXind 2, TDTind a, TDTind b, EA2, AK2/4")
	b.get(dtAfterED(2, 1, "c")).want("TDTind c, AK3/4")
}

func TestQueuedEDsDoNotInterruptDTs_12_2_3_4_2(t *testing.T) {
	b := nonBlocking(t).expedite("x").expedite("x").send("x").want("DT0 after ED1")
	b.expire(timerT1).want("ED0, DT0 after ED1").get(ea(0)).want("ED1")
}

// The receiver takes the 64 numbers from the ED that it expects for new, and the 64 before it for old.
func TestADTNeverNamesAnEDAmbiguously_12_2_3_4_2(t *testing.T) {
	b := nonBlocking(t)
	for range 64 {
		b.expedite("x")
	}
	b.send("x").want("DT0 after ED63").expedite("x").send("x").want("").get(ea(0)).want("ED1, DT1 after ED64")

	b = nonBlocking(t).expedite("x").send("x").want("DT0 after ED0").get(ea(0))
	for n := uint32(1); n < 64; n++ {
		b.expedite("x").want(fmt.Sprint("ED", n)).get(ea(n))
	}
	b.expedite("x").want("").get(ak(1, 4, 0)).want("ED64")
}
