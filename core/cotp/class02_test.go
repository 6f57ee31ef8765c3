package cotp

import (
	"strings"
	"testing"
)

func TestEveryCellOfTableA6(t *testing.T) { testOfA6.check(t) }

// Table A.6 has no timers. TS1 bounds the wait for the answer to a CR (6.5.4), and TS2 for that to a DR (6.7.1.5).
// Action [1] is the idle timer, which only the end that opened the network connection starts.
var testOfA6 = tableTest{
	table:  "A.6",
	config: overCONSConfig,
	reach: map[string]string{
		"CLOSED":    "only",
		"WFNC":      "TCONreq",
		"WFCC":      "TCONreq NCONconf",
		"WFCC/or-0": "or-0 TCONreq NCONconf",
		"WBCL":      "or-0 TCONreq NCONconf TDISreq",
		"OPEN":      "TCONreq NCONconf CC",
		"CLOSING":   "TCONreq NCONconf CC TDISreq",
		"WFTRESP":   "CR",
		// The CR preferred class 4 (P9).
		"WFTRESP/4": "only CR4",
		"OPEN/4":    "only CR4 TCONresp",
		"CLOSING/4": "only CR4 TCONresp TDISreq",
	},
	scripts: []script{
		// A CR or CC of class 0 has no credit.
		{0, strings.NewReplacer("CR/4", "CR/0", "CC/4", "CC/0").Replace(classes0And2)},
		{0, class0Alone},
		{2, classes0And2},
		{2, class2Alone},
	},
}

const classes0And2 = `
	CLOSED TCONreq                     | NCONreq     |            | WFNC
	  then NCONconf                    | CR/4        | +TS1       | WFCC
	CLOSED open TCONreq                |             |            | WFNC
	  then NCONconf                    | CR/4        | +TS1       | WFCC
	CLOSED spare TCONreq               | CR/4        | +TS1 -idle | WFCC
	CLOSED no-more-nc TCONreq          | TDISind 0   |            | CLOSED
	CLOSED CR                          | TCONind     |            | WFTRESP
	  then TCONresp                    | CC/4        |            | OPEN
	CLOSED selector CR                 | DR 0>77 3   |            | CLOSED
	CLOSED CC                          | DR 1>77 132 |            | CLOSED
	CLOSED DR-refuse,DC,AK,EA,ED,DT,ER |             |            | CLOSED

	WFNC TDISreq    |           |       | CLOSED
	  then NCONconf |           | +idle | CLOSED
	WFNC NDISind    | TDISind 0 |       | CLOSED

	WFCC NDISind   | TDISind 0   | -TS1       | CLOSED
	WFCC DR-refuse | TDISind 0   | -TS1 +idle | CLOSED
	WFCC ER        | TDISind 133 | -TS1 +idle | CLOSED
	WFCC CC        | TCONconf    | -TS1       | OPEN
	  then TDTreq  | DT0 x       |            | OPEN

	OPEN NDISind | TDISind 0 |  | CLOSED
	OPEN/4 CR4   |           |  | OPEN

	WFTRESP NDISind    | TDISind 0                     |  | CLOSED
	WFTRESP/4 CR4      |                               |  | WFTRESP
	WFTRESP/4 DR-early | TDISind 128, DC 0>77 checksum |  | CLOSED
`

const class0Alone = `
	CLOSED DR             | NDISreq |  | CLOSED
	// An invalid CR of class 0 gets an ER (note 1).
	CLOSED CR-or-4        | ER 3    |  | CLOSED
	CLOSED CR TCONresp-hi | CC/0    |  | OPEN

	WFCC TDISreq  | NDISreq              | -TS1       | CLOSED
	WFCC NRSTind  | TDISind 0, NDISreq   | -TS1       | CLOSED
	WFCC CC-large | TDISind 130, NDISreq | -TS1       | CLOSED
	WFCC DR       | TDISind 128          | -TS1 +idle | CLOSED

	OPEN TDISreq     | NDISreq              |      | CLOSED
	OPEN TEXreq      |                      |      | OPEN
	OPEN NRSTind     | TDISind 0, NDISreq   |      | CLOSED
	OPEN DT          | TDTind x             |      | OPEN
	OPEN DR-refuse   | TDISind 0, NDISreq   |      | CLOSED
	OPEN ER          | TDISind 133, NDISreq |      | CLOSED
	// Class 0 has no such TPDUs (note 2).
	OPEN AK,EA,ED,DC | ER 2                 | +TS2 | OPEN

	WFTRESP TDISreq-bye | DR 0>77 0          |  | CLOSED
	WFTRESP NRSTind     | TDISind 0, NDISreq |  | CLOSED
`

const class2Alone = `
	CLOSED TCONreq-long | TDISind 0   |  | CLOSED
	CLOSED DR           | DC 1>77     |  | CLOSED
	CLOSED CR-or-4      | DR 0>77 133 |  | CLOSED
	CLOSED CR-hi        | TCONind hi  |  | WFTRESP
	  then TCONresp-hi  | CC/4 hi     |  | OPEN

	WFCC TDISreq-bye     |                          | TS1        | WBCL
	  then CC            | DR 1>77 128 bye          | -TS1 +TS2  | CLOSING
	WFCC NRSTind         | NRSTresp, TDISind 0      | -TS1 +idle | CLOSED
	WFCC DR              | TDISind 128, DC 1>77     | -TS1 +idle | CLOSED
	WFCC CC-large        | TDISind 130, DR 1>77 130 | -TS1 +TS2  | CLOSING
	WFCC CC0             | TDISind 130, NDISreq     | -TS1       | CLOSED
	WFCC/or-0 CC0        | TCONconf                 | -TS1       | OPEN
	WFCC CC-hi           | TCONconf hi              | -TS1       | OPEN
	// The CC gives the credit for sending. Credit that the user has added since the CR goes in an AK.
	WFCC credit/6 CC/1   | TCONconf, AK0/6          | -TS1       | OPEN
	  then TDTreq TDTreq | blocked                  |            | OPEN
	  then AK1           | DT1 x                    |            | OPEN

	WBCL NRSTind      | NRSTresp | -TS1 +idle | CLOSED
	WBCL NDISind      |          | -TS1       | CLOSED
	WBCL DR-refuse,ER |          | -TS1 +idle | CLOSED
	WBCL DR           | DC 1>77  | -TS1 +idle | CLOSED
	WBCL CC0          | NDISreq  | -TS1       | CLOSED

	OPEN TDISreq                                  | DR 1>77 128              | +TS2       | CLOSING
	OPEN TEXreq                                   | ED0 x                    |            | OPEN
	  then TEXreq EA                              | ED1 x                    |            | OPEN
	OPEN NRSTind                                  | NRSTresp, TDISind 0      | +idle      | CLOSED
	OPEN DR                                       | TDISind 128, DC 1>77     | +idle      | CLOSED
	OPEN ED                                       | TEXind x, EA0            |            | OPEN
	OPEN DT                                       | TDTind x, AK1/4          |            | OPEN
	OPEN ER                                       | TDISind 133, DR 1>77 133 | +TS2       | CLOSING
	// The reference is free at once, and so is the network connection. Another connection may share that too.
	CLOSED one-ref TCONreq NCONconf CC DR TCONreq | CR/4                     | +TS1 -idle | WFCC
	OPEN TCONreq                                  | CR/4 from 2              | +TS1       | OPEN

	CLOSING NRSTind        | NRSTresp | -TS2 +idle | CLOSED
	CLOSING NDISind        |          | -TS2       | CLOSED
	CLOSING DR,DC,ER       |          | -TS2 +idle | CLOSED
	CLOSING CC,AK,EA,ED,DT |          | TS2        | CLOSING
	CLOSING/4 CR4          |          | TS2        | CLOSING

	WFTRESP TDISreq                | DR 0>77 128                     |  | CLOSED
	WFTRESP NRSTind                | NRSTresp, TDISind 0             |  | CLOSED
	// A CC has room for a credit of 15, so the rest goes in an AK.
	CLOSED CR-extended TCONresp/20 | CC/15 extended, AK0/20 extended |  | OPEN
`
