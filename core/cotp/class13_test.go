package cotp

import (
	"strings"
	"testing"
)

func TestEveryCellOfTableA10(t *testing.T) { testOfA10.check(t) }

// Beside TTR and TWR there are these timers. L runs while the reference is frozen (note 6, 6.18.2.2). TS1 and TS2 bound
// the wait for the answer to a CR or DR: a failure stops them, and a repeat of the TPDU starts them again (6.12.4,
// note 3). An initiator whose TTR has run out waits for TWR more (6.12.3 a 3). Actions [1] and [3] are the idle timer.
var testOfA10 = tableTest{
	table:  "A.10",
	config: overCONSConfig,
	reach: map[string]string{
		"CLOSED":         "only",
		"WFTRESP":        "CR",
		"WFTRESP-WR":     "CR NRSTind",
		"WBCL-WR":        "CR NRSTind TDISreq",
		"WBOC":           "CR TCONresp",
		"WBOC-WR":        "CR TCONresp NRSTind",
		"CLOSING_BOC":    "CR TCONresp TDISreq",
		"CLOSING_BOC-WR": "CR TCONresp TDISreq NRSTind",
		// The CR preferred class 4 (P9).
		"WFTRESP/4":     "only CR4",
		"WBOC/4":        "only CR4 TCONresp",
		"CLOSING_BOC/4": "only CR4 TCONresp TDISreq",
		// The user has more credit than the CC had room for.
		"WBOC/20": "CR-extended TCONresp/20",
		// Confirmation of receipt and network expedited data are agreed.
		"WBOC/receipts": "CR-receipts TCONresp",

		"WFNC":   "TCONreq",
		"WFNC-R": "TCONreq NDISind",
		"WFCC":   "TCONreq NCONconf",
		"WFCC-R": "TCONreq NCONconf NDISind",
		"WBCL":   "TCONreq NCONconf TDISreq",
		"WBCL-R": "TCONreq NCONconf TDISreq NDISind",

		"OPEN":      "TCONreq NCONconf CC",
		"OPEN-R":    "TCONreq NCONconf CC NDISind",
		"CLOSING":   "TCONreq NCONconf CC TDISreq",
		"CLOSING-R": "TCONreq NCONconf CC TDISreq NDISind",
		// The responder, whose TWR is running in P8.
		"OPEN/called":    "CR TCONresp AK",
		"OPEN/P8":        "CR TCONresp AK NRSTind",
		"OPEN-WR":        "CR TCONresp AK NDISind",
		"CLOSING/called": "CR TCONresp AK TDISreq",
		"CLOSING/P8":     "CR TCONresp AK TDISreq NRSTind",
		"CLOSING-WR":     "CR TCONresp AK TDISreq NDISind",
	},
	scripts: []script{
		// Class 1 has no credit. That field is 0 in a CR or CC, and 15 in an AK or RJ.
		{1, strings.NewReplacer("CR/4", "CR/0", "CC/4", "CC/0", "0/4", "0/15", "1/4", "1/15").Replace(classes1And3)},
		{1, class1Alone},
		{3, classes1And3},
		{3, class3Alone},
	},
	harmless: []harmless{
		{
			because: "no ED may go during a resynchronization, and any DT that waits has been reported already",
			deletions: []deletion{
				"OPEN TEXreq -> OPEN (2): transfer",
				"OPEN-R TEXreq -> OPEN-R: transfer",
				"OPEN-WR TEXreq -> OPEN-WR: transfer",
			},
		},
		{
			because:   "the first receipt is that of the CC, which acknowledges no DT",
			deletions: []deletion{"WBOC NACKind -> OPEN: recordReceipt"},
		},
		{
			because:   "only class 1 has receipts, and it has no credit",
			deletions: []deletion{"WBOC NACKind -> OPEN: updateCredit"},
		},
	},
}

const classes1And3 = responderOf1And3 + initiatorOf1And3 + openIn1And3 + closingIn1And3

const responderOf1And3 = `
	CLOSED CR                             | TCONind     |  | WFTRESP
	  then TCONresp                       | CC/4        |  | WBOC
	CLOSED selector CR                    | DR 0>77 3   |  | CLOSED
	CLOSED DR                             | DC 1>77     |  | CLOSED
	CLOSED CC                             | DR 1>77 132 |  | CLOSED
	CLOSED DR-refuse,RJ,ED,DC,DT,AK,EA,ER |             |  | CLOSED

	WFTRESP TDISreq    | DR 0>77 128                   |      | CLOSED
	WFTRESP NRSTind    | NRSTresp                      | +TWR | WFTRESP-WR
	WFTRESP NDISind    |                               | +TWR | WFTRESP-WR
	WFTRESP/4 CR4      |                               |      | WFTRESP
	WFTRESP/4 DR-early | TDISind 128, DC 0>77 checksum |      | CLOSED
	// A CR on another network connection closes the old one ([13]).
	WFTRESP NCONind CR | NDISreq                       |      | WFTRESP

	WFTRESP-WR TDISreq-bye |                 | TWR  | WBCL-WR
	  then CR              | DR 0>77 128 bye | -TWR | CLOSED
	WFTRESP-WR TCONresp    |                 | TWR  | WBOC-WR
	  then CR              | CC/4            | -TWR | WBOC
	WFTRESP-WR NRSTind     | NRSTresp        | TWR  | WFTRESP-WR
	WFTRESP-WR NDISind     |                 | TWR  | WFTRESP-WR
	WFTRESP-WR CR          |                 | -TWR | WFTRESP
	WFTRESP-WR TWR         | TDISind 0       |      | CLOSED

	WBCL-WR NRSTind | NRSTresp | TWR | WBCL-WR
	WBCL-WR NDISind |          | TWR | WBCL-WR
	WBCL-WR TWR     |          |     | CLOSED

	WBOC TDISreq     | DR 1>77 128              | +TS2 | CLOSING_BOC
	WBOC TDTreq      | DT0 x                    |      | WBOC
	  then RJ        | DT0 x #2                 |      | OPEN
	WBOC TEXreq      | ED0 x                    |      | WBOC
	  then TEXreq EA | ED1 x                    |      | OPEN
	WBOC NRSTind     | NRSTresp                 | +TWR | WBOC-WR
	WBOC NDISind     |                          | +TWR | WBOC-WR
	WBOC/4 CR4       |                          |      | WBOC
	WBOC NCONind CR  | NDISreq, CC/4 #2 @2      |      | WBOC
	WBOC DR          | TDISind 128, DC 1>77     | +L   | CLOSED
	WBOC ED          | TEXind x, EA0            |      | OPEN
	WBOC DT          | TDTind x, AK1/4          |      | OPEN
	WBOC ER          | TDISind 133, DR 1>77 133 | +TS2 | CLOSING_BOC

	WBOC-WR TDISreq-bye           |                             | TWR       | CLOSING_BOC-WR
	  then RJ                     | DR 1>77 128 bye             | -TWR +TS2 | CLOSING
	WBOC-WR TDTreq                | blocked                     | TWR       | WBOC-WR
	  then RJ                     | RJ0/4, DT0 x                | -TWR      | OPEN
	WBOC-WR TEXreq                |                             | TWR       | WBOC-WR
	  then CR                     | CC/4 #2, ED0 x              | -TWR      | WBOC
	WBOC-WR NRSTind               | NRSTresp                    | TWR       | WBOC-WR
	WBOC-WR NDISind               |                             | TWR       | WBOC-WR
	WBOC-WR DR                    | TDISind 128, DC 1>77        | -TWR +L   | CLOSED
	WBOC-WR ED                    | RJ0/4, TEXind x, EA0        | -TWR      | OPEN
	WBOC-WR TWR                   | TDISind 0                   |           | CLOSED
	// What was sent after the CC is sent after it again (6.14.4.2 b 4).
	WBOC TDTreq TEXreq NRSTind CR | CC/4 #2, ED0 x #2, DT0 x #2 | -TWR      | WBOC
	// DTs that were waiting before the failure now wait for the resynchronization.
	WBOC fill NRSTind TEXreq      | blocked                     | TWR       | WBOC-WR

	CLOSING_BOC NRSTind        | NRSTresp | +TWR -TS2 | CLOSING_BOC-WR
	CLOSING_BOC NDISind        |          | +TWR -TS2 | CLOSING_BOC-WR
	CLOSING_BOC/4 CR4          |          | TS2       | CLOSING_BOC
	CLOSING_BOC DR,ER          |          | -TS2 +L   | CLOSED
	CLOSING_BOC DC             |          | -TS2      | CLOSED
	CLOSING_BOC RJ,ED,DT,AK,EA |          | TS2       | CLOSING

	CLOSING_BOC-WR NRSTind        | NRSTresp       | TWR       | CLOSING_BOC-WR
	CLOSING_BOC-WR NDISind        |                | TWR       | CLOSING_BOC-WR
	CLOSING_BOC-WR CR             | DR 0>77 128    | -TWR      | CLOSED
	CLOSING_BOC-WR DR             | DC 1>77        | -TWR +L   | CLOSED
	CLOSING_BOC-WR DC             |                | -TWR      | CLOSED
	CLOSING_BOC-WR RJ,ED,DT,AK,EA | DR 1>77 128 #2 | -TWR +TS2 | CLOSING
	CLOSING_BOC-WR TWR            |                |           | CLOSED
`

// After an N-DISCONNECT the initiator opens a network connection (P1), waits for one that is "opening" (P2), or takes
// a "spare" one that is open (P3).
const initiatorOf1And3 = `
	CLOSED TCONreq-long  | TDISind 0 |            | CLOSED
	CLOSED TCONreq       | NCONreq   |            | WFNC
	  then NCONconf      | CR/4      | +TS1       | WFCC
	CLOSED open TCONreq  |           |            | WFNC
	  then NCONconf      | CR/4      | +TS1       | WFCC
	CLOSED spare TCONreq | CR/4      | +TS1 -idle | WFCC

	WFNC TDISreq                  |            | +L                | CLOSED
	WFNC NDISind                  | NCONreq @2 | +TTR              | WFNC-R
	WFNC opening NDISind          |            | +TTR              | WFNC-R
	  then NCONconf               | CR/4 @2    | TTR +TS1          | WFCC
	WFNC spare NDISind            | CR/4 @2    | +TTR +TS1 -idle@2 | WFCC
	CLOSED no-TTR TCONreq NDISind | TDISind 0  | +L                | CLOSED

	WFNC-R TDISreq         |            | -TTR +L          | CLOSED
	WFNC-R NDISind         | NCONreq @3 | TTR              | WFNC-R
	WFNC-R opening NDISind |            | TTR              | WFNC-R
	WFNC-R spare NDISind   | CR/4 @3    | TTR +TS1 -idle@3 | WFCC
	WFNC-R TTR             | TDISind 0  | +L               | CLOSED

	WFCC TDISreq-bye         |                          | TS1                | WBCL
	  then CC                | DR 1>77 128 bye          | -TS1 +TS2          | CLOSING
	WFCC NDISind             | NCONreq @2               | +TTR -TS1          | WFCC-R
	WFCC opening NDISind     |                          | +TTR -TS1          | WFCC-R
	WFCC spare NDISind       | CR/4 #2 @2               | +TTR ^TS1 -idle@2  | WFCC
	WFCC NRSTind             | NRSTresp, CR/4 #2        | +TTR ^TS1          | WFCC
	  then NRSTind           | NRSTresp, CR/4 #3        | TTR ^TS1           | WFCC
	  then TTR               |                          | +TWR TS1           | WFCC
	  then NRSTind           | NRSTresp, TDISind 0      | -TWR -TS1 +L +idle | CLOSED
	WFCC NRSTind TTR NDISind | TDISind 0                | -TWR -TS1 +L       | CLOSED
	WFCC DR-refuse           | TDISind 0                | -TS1 +idle         | CLOSED
	WFCC NRSTind DR          | TDISind 128, DC 1>77     | -TTR -TS1 +idle    | CLOSED
	WFCC NRSTind ER          | TDISind 133              | -TTR -TS1 +idle    | CLOSED
	WFCC NRSTind CC-large    | TDISind 130, DR 1>77 130 | -TTR -TS1 +TS2     | CLOSING
	WFCC CC                  | TCONconf, AK0/4          | -TS1               | OPEN
	WFCC NRSTind CC          | TCONconf, AK0/4          | -TTR -TS1          | OPEN
	  then TDTreq            | DT0 x                    |                    | OPEN

	WFCC-R NCONconf        | CR/4 #2 @2         | TTR +TS1         | WFCC
	WFCC-R TDISreq-bye     |                    | TTR              | WBCL-R
	  then NCONconf        | CR/4 #2 @2         | TTR +TS1         | WBCL
	  then CC              | DR 1>77 128 bye @2 | -TTR -TS1 +TS2   | CLOSING
	WFCC-R abandon TDISreq |                    | -TTR +L          | CLOSED
	WFCC-R NDISind         | NCONreq @3         | TTR              | WFCC-R
	WFCC-R opening NDISind |                    | TTR              | WFCC-R
	WFCC-R spare NDISind   | CR/4 #2 @3         | TTR +TS1 -idle@3 | WFCC
	WFCC-R TTR             | TDISind 0          | +L               | CLOSED

	WBCL NRSTind              | NRSTresp, CR/4 #2 | +TTR ^TS1          | WBCL
	  then TTR                |                   | +TWR TS1           | WBCL
	  then NRSTind            | NRSTresp          | -TWR -TS1 +L +idle | CLOSED
	WBCL NRSTind TTR NDISind  |                   | -TWR -TS1 +L       | CLOSED
	WBCL abandon NDISind      |                   | -TS1 +L            | CLOSED
	WBCL NDISind              | NCONreq @2        | +TTR -TS1          | WBCL-R
	WBCL opening NDISind      |                   | +TTR -TS1          | WBCL-R
	WBCL spare NDISind        | CR/4 #2 @2        | +TTR ^TS1 -idle@2  | WBCL
	WBCL NRSTind DR-refuse,ER |                   | -TTR -TS1 +idle    | CLOSED
	WBCL DR                   | DC 1>77           | -TS1 +idle         | CLOSED

	WBCL-R abandon NDISind |            | -TTR +L          | CLOSED
	WBCL-R NDISind         | NCONreq @3 | TTR              | WBCL-R
	WBCL-R opening NDISind |            | TTR              | WBCL-R
	WBCL-R spare NDISind   | CR/4 #2 @3 | TTR +TS1 -idle@3 | WBCL
	WBCL-R TTR             |            | +L               | CLOSED
`

const openIn1And3 = `
	OPEN TDISreq     | DR 1>77 128              | +TS2     | CLOSING
	OPEN TDTreq      | DT0 x                    |          | OPEN
	OPEN TEXreq      | ED0 x                    |          | OPEN
	  then TEXreq EA | ED1 x                    |          | OPEN
	OPEN DT          | TDTind x, AK1/4          |          | OPEN
	OPEN DR          | TDISind 128, DC 1>77     | +L +idle | CLOSED
	OPEN ER          | TDISind 133, DR 1>77 133 | +TS2     | CLOSING

	// The initiator repeats its ED and then sends an RJ. Its DTs wait for the peer's RJ (6.14.4.3).
	OPEN TDTreq TEXreq NRSTind | NRSTresp, ED0 x #2, RJ0/4 | +TTR          | OPEN
	  then RJ                  | DT0 x #2                  | -TTR          | OPEN
	OPEN fill NRSTind          | NRSTresp, RJ0/4, blocked  | +TTR          | OPEN
	OPEN NRSTind ED            | TEXind x, EA0             | -TTR          | OPEN
	OPEN NRSTind DR            | TDISind 128, DC 1>77      | -TTR +L +idle | CLOSED
	OPEN NRSTind TTR           |                           | +TWR          | OPEN
	  then NRSTind             | NRSTresp, TDISind 0       | -TWR +L +idle | CLOSED
	OPEN NRSTind TTR NDISind   | TDISind 0                 | -TWR +L       | CLOSED
	// An answer makes the initiator forget that TTR has run out ([9]).
	OPEN NRSTind TTR RJ        |                           | -TWR          | OPEN
	  then NRSTind             | NRSTresp, RJ0/4           | +TTR          | OPEN
	OPEN fill NDISind          | NCONreq @2, blocked       | +TTR          | OPEN-R
	OPEN opening NDISind       |                           | +TTR          | OPEN-R
	OPEN TEXreq spare NDISind  | ED0 x #2 @2, RJ0/4 @2     | +TTR -idle@2  | OPEN
	OPEN fill spare NDISind    | RJ0/4 @2, blocked         | +TTR -idle@2  | OPEN

	// A failure drops the AK that is owed.
	CLOSED delay-AKs CR TCONresp AK DT NRSTind | NRSTresp        | -AL +TWR  | OPEN
	// After an ER nothing is sent, until there is a resynchronization.
	OPEN DC                                    | ER 2            | +TS2      | OPEN
	  then NRSTind                             | NRSTresp, RJ0/4 | +TTR -TS2 | OPEN
	  then TDTreq RJ                           | DT0 x           | -TTR      | OPEN

	OPEN/called NRSTind      | NRSTresp                    | +TWR      | OPEN
	OPEN/called fill NRSTind | NRSTresp, blocked           | +TWR      | OPEN
	OPEN/called fill NDISind | blocked                     | +TWR      | OPEN-WR
	OPEN/called NCONind RJ   | NDISreq, RJ0/4 @2           |           | OPEN
	OPEN/P8 NRSTind          | NRSTresp                    | TWR       | OPEN
	OPEN/P8 TDISreq-bye      |                             | TWR       | CLOSING
	  then RJ                | DR 1>77 128 bye             | -TWR +TS2 | CLOSING
	OPEN/P8 TDTreq           | blocked                     | TWR       | OPEN
	  then RJ                | RJ0/4, DT0 x                | -TWR      | OPEN
	OPEN/P8 TEXreq           |                             | TWR       | OPEN
	  then ED                | RJ0/4, TEXind x, EA0, ED0 x | -TWR      | OPEN
	OPEN/P8 TWR              | TDISind 0                   |           | CLOSED
	OPEN/P8 DR               | TDISind 128, DC 1>77        | -TWR +L   | CLOSED
	OPEN/P8 ER               | TDISind 133, DR 1>77 133    | -TWR +TS2 | CLOSING

	OPEN-R TDISreq-bye          |                    | TTR         | CLOSING-R
	  then NCONconf             | DR 1>77 128 bye @2 | TTR +TS2    | CLOSING
	OPEN-R TDTreq               | blocked            | TTR         | OPEN-R
	  then NCONconf             | RJ0/4 @2           | TTR         | OPEN
	  then RJ                   | DT0 x @2           | -TTR        | OPEN
	OPEN-R TEXreq               |                    | TTR         | OPEN-R
	  then NCONconf             | RJ0/4 @2, ED0 x @2 | TTR         | OPEN
	OPEN-R NDISind              | NCONreq @3         | TTR         | OPEN-R
	OPEN-R opening NDISind      |                    | TTR         | OPEN-R
	OPEN-R TEXreq spare NDISind | RJ0/4 @3, ED0 x @3 | TTR -idle@3 | OPEN
	OPEN-R TTR                  | TDISind 0          | +L          | CLOSED

	OPEN-WR TDISreq-bye |                                      | TWR       | CLOSING-WR
	  then RJ           | DR 1>77 128 bye @2                   | -TWR +TS2 | CLOSING
	OPEN-WR TDTreq      | blocked                              | TWR       | OPEN-WR
	  then RJ           | RJ0/4 @2, DT0 x @2                   | -TWR      | OPEN
	OPEN-WR TEXreq      |                                      | TWR       | OPEN-WR
	  then ED           | RJ0/4 @2, TEXind x, EA0 @2, ED0 x @2 | -TWR      | OPEN
	OPEN-WR TWR         | TDISind 0                            |           | CLOSED
	OPEN-WR DR          | TDISind 128, DC 1>77 @2              | -TWR +L   | CLOSED
	OPEN-WR AK,EA,ER    | TDISind 133, DR 1>77 133 @2          | -TWR +TS2 | CLOSING
`

const closingIn1And3 = `
	CLOSING NRSTind             | NRSTresp, DR 1>77 128 #2 | +TTR ^TS2          | CLOSING
	  then TTR                  |                          | +TWR TS2           | CLOSING
	  then NRSTind              | NRSTresp                 | -TWR -TS2 +L +idle | CLOSED
	CLOSING NRSTind TTR NDISind |                          | -TWR -TS2 +L       | CLOSED
	CLOSING abandon NDISind     |                          | -TS2 +L            | CLOSED
	CLOSING NDISind             | NCONreq @2               | +TTR -TS2          | CLOSING-R
	CLOSING opening NDISind     |                          | +TTR -TS2          | CLOSING-R
	CLOSING spare NDISind       | DR 1>77 128 #2 @2        | +TTR ^TS2 -idle@2  | CLOSING
	CLOSING NRSTind RJ,ED       |                          | -TTR TS2           | CLOSING
	CLOSING NRSTind DR,ER       |                          | -TTR -TS2 +L +idle | CLOSED
	CLOSING NRSTind DC          |                          | -TTR -TS2 +idle    | CLOSED
	CLOSING DT,AK,EA            |                          | TS2                | CLOSING

	CLOSING/called NRSTind | NRSTresp       | +TWR -TS2 | CLOSING
	CLOSING/called NDISind |                | +TWR -TS2 | CLOSING-WR
	CLOSING/P8 RJ,ED       | DR 1>77 128 #2 | -TWR +TS2 | CLOSING
	CLOSING/P8 TWR         |                |           | CLOSED
	CLOSING/P8 DR          | DC 1>77        | -TWR +L   | CLOSED
	CLOSING/P8 DC          |                | -TWR      | CLOSED

	CLOSING-R NCONconf        | DR 1>77 128 #2 @2 | TTR +TS2         | CLOSING
	CLOSING-R abandon NDISind |                   | -TTR +L          | CLOSED
	CLOSING-R NDISind         | NCONreq @3        | TTR              | CLOSING-R
	CLOSING-R opening NDISind |                   | TTR              | CLOSING-R
	CLOSING-R spare NDISind   | DR 1>77 128 #2 @3 | TTR +TS2 -idle@3 | CLOSING
	CLOSING-R TTR             |                   | +L               | CLOSED

	CLOSING-WR RJ,ED,AK,EA | DR 1>77 128 #2 @2 | -TWR +TS2 | CLOSING
	CLOSING-WR TWR         |                   |           | CLOSED
	CLOSING-WR DR          | DC 1>77 @2        | -TWR +L   | CLOSED
	CLOSING-WR DC          |                   | -TWR      | CLOSED
	CLOSING-WR ER          |                   | -TWR +L   | CLOSED
`

const class1Alone = `
	WFCC NRSTind CC0 | TCONconf | -TTR -TS1 | OPEN
	WBCL CC0         | NDISreq  | -TS1      | CLOSED

	// An acknowledgement of the first DT makes room for the 64th.
	WBOC fill AK1                      | DT63 x         |  | OPEN
	OPEN fill AK1                      | DT63 x         |  | OPEN
	WBOC/receipts NACKind fill NACKind | DT63 x receipt |  | OPEN

	// On the network's expedited flow an ED waits until the CC is acknowledged (6.11.1.4, note 2).
	WBOC/receipts TEXreq          |                 |     | WBOC
	  then NACKind                | ED0 x expedited |     | OPEN
	WBOC/receipts TDISreq NACKind |                 | TS2 | CLOSING
`

const class3Alone = `
	WFCC NRSTind CC2 | TCONconf    | -TTR -TS1      | OPEN
	WBCL NRSTind CC2 | DR 1>77 128 | -TTR -TS1 +TS2 | CLOSING

	// The CR or CC gives the credit for sending, and an AK adds to it.
	CLOSED CR/1 TCONresp TDTreq TDTreq | blocked         |      | WBOC
	  then AK1                         | DT1 x           |      | OPEN
	WFCC credit/6 CC/1                 | TCONconf, AK0/6 | -TS1 | OPEN
	  then TDTreq TDTreq               | blocked         |      | OPEN
	  then AK1                         | DT1 x           |      | OPEN

	// Credit that did not fit into the CC goes once that is acknowledged.
	WBOC/20 RJ,AK,EA                  | AK0/20 extended                         |      | OPEN
	WBOC/20 ED                        | TEXind x, EA0 extended, AK0/20 extended |      | OPEN
	// It may wait for the AK of a DT, but only while the peer has some left.
	CLOSED delay-AKs CR TCONresp DT   | TDTind x                                | +AL  | OPEN
	CLOSED delay-AKs CR TCONresp/1 DT | TDTind x, AK1/1                         |      | OPEN
	// Credit that the user has added since the CC, before the failure or after it, follows the repeated CC.
	WBOC-WR credit/6 CR               | CC/4 #2, AK0/6                          | -TWR | WBOC
	WBOC credit/6 NRSTind CR          | CC/4 #2, AK0/6                          | -TWR | WBOC

	// Only a DT of class 3 has a DST-REF, by which it can find a connection that has lost its network connection.
	OPEN-WR DT    | TDISind 133, DR 1>77 133 @2 | -TWR +TS2 | CLOSING
	CLOSING-WR DT | DR 1>77 128 #2 @2           | -TWR +TS2 | CLOSING
`
