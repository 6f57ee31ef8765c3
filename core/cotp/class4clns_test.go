package cotp

import (
	"strings"
	"testing"
)

func TestEveryBranchOfTableA18(t *testing.T) { testOfA18.check(t) }

var testOfA18 = tableTest{
	table:  "A.18",
	config: overCLNSConfig,
	reach:  reachInClass4("TCONreq"),
	scripts: []script{
		// There is no network connection to be idle.
		{4, strings.NewReplacer("+idle", "", "idle", "").Replace(class4OverBoth)},
		{4, class4OverCLNSAlone},
	},
	harmless: harmlessInClass4,
}

const class4OverCLNSAlone = `
	CLOSED TCONreq | CR/4 | +T1 | WFCC count 1
	CLOSING ER     |      | T1  | CLOSING count 1

	// There is no class but 4 (6.5.5 i).
	CLOSED CR2 | DR 0>77 130 no checksum              |     | CLOSED
	WFCC CC2   | TDISind 130, DR 1>77 130 no checksum | ^T1 | CLOSING count 1
	WBCL CC2   | DR 1>77 128 no checksum              | ^T1 | CLOSING count 1
`

func TestBlankCellsAreIgnored_6_22_2_3(t *testing.T) {
	blanks := testOfA18
	blanks.scripts = []script{{4, blankCellsOfA18}}
	for b, cases := range blanks.runAll(t, copyTable(blanks.table)) {
		t.Errorf("%v fires %s", cases[0], b.name)
	}
}

const blankCellsOfA18 = `
	WFCC DC,EA,DT,AK,ED,TCONresp,TDTreq,TEXreq  |  | T1  | WFCC count 1
	WBCL DC,EA,DT,AK,ED,TCONresp,TDTreq,TDISreq |  | T1  | WBCL count 1
	WFTRESP CC,ER,DC,EA,DT,AK,ED,TDTreq         |  |     | WFTRESP count 0
	AKWAIT CC,DC,EA,TCONresp                    |  | T1  | AKWAIT count 1
	OPEN DC,TCONresp                            |  | W I | OPEN count 0
	CLOSING TDISreq,TDTreq                      |  | T1  | CLOSING count 1
	REFWAIT TDISreq,TDTreq                      |  | L   | REFWAIT
`
