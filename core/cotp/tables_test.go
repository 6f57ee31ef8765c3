package cotp

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

func expediting() Config {
	config := proposing(tpdu.Expedited)
	config.Timers.N = 2
	return config
}

func TestEveryCellOfTableA6(t *testing.T) {
	tt := tableTest{table: "A.6", config: expediting, fired: map[string]bool{}, reach: map[string]string{
		"CLOSED": "only", "WFNC": "TCONreq", "WFCC": "TCONreq NCONconf", "WFCC/or-0": "or-0 TCONreq NCONconf",
		"WBCL": "or-0 TCONreq NCONconf TDISreq", "OPEN": "TCONreq NCONconf CC", "CLOSING": "TCONreq NCONconf CC TDISreq",
		"WFTRESP": "CR", "WFTRESP/4": "only CR4", "OPEN/4": "only CR4 TCONresp", "CLOSING/4": "only CR4 TCONresp TDISreq",
	}}
	both := `
		CLOSED TCONreq         | NCONreq          | WFNC
		CLOSED open TCONreq    |                  | WFNC
		CLOSED spare TCONreq   | CR               | WFCC | TS1
		CLOSED no-more-nc TCONreq | TDISind       | CLOSED
		CLOSED CR              | TCONind          | WFTRESP
		CLOSED selector CR     | DR 0>77 3        | CLOSED
		CLOSED CC              | DR 1>77 132      | CLOSED
		CLOSED DR-refuse       |                  | CLOSED
		CLOSED DC              |                  | CLOSED
		CLOSED AK              |                  | CLOSED
		CLOSED EA              |                  | CLOSED
		CLOSED ED              |                  | CLOSED
		CLOSED DT              |                  | CLOSED
		CLOSED ER              |                  | CLOSED
		WFNC TDISreq           |                  | CLOSED
		WFNC NCONconf          | CR               | WFCC | TS1
		WFNC NDISind           | TDISind          | CLOSED
		WFCC NDISind           | TDISind          | CLOSED |
		WFCC DR-refuse         | TDISind          | CLOSED |
		WFCC CC                | TCONconf         | OPEN |
		WFCC ER                | TDISind          | CLOSED
		OPEN TDTreq            | DT0              | OPEN
		OPEN NDISind           | TDISind          | CLOSED
		OPEN/4 CR4             |                  | OPEN
		WFTRESP TCONresp       | CC               | OPEN
		WFTRESP NDISind        | TDISind          | CLOSED
		WFTRESP/4 CR4          |                  | WFTRESP
		WFTRESP/4 DR-early     | TDISind, DC 0>77 | CLOSED
	`
	tt.run(t, 0, both+`
		CLOSED DR              | NDISreq          | CLOSED
		WFCC TDISreq           | NDISreq          | CLOSED
		WFCC NRSTind           | TDISind, NDISreq | CLOSED
		WFCC CC-large          | TDISind, NDISreq | CLOSED
		OPEN TDISreq           | NDISreq          | CLOSED
		OPEN NRSTind           | TDISind, NDISreq | CLOSED
		OPEN DT                | TDTind x         | OPEN
		OPEN DR                | TDISind, NDISreq | CLOSED
		OPEN ER                | TDISind, NDISreq | CLOSED
		OPEN TEXreq            |                  | OPEN
		OPEN AK                | ER 2             | OPEN | TS2
		OPEN DC                | ER 2             | OPEN | TS2
		WFTRESP TDISreq        | DR 0>77 0        | CLOSED
		WFTRESP NRSTind        | TDISind, NDISreq | CLOSED`)
	tt.run(t, 2, both+`
		CLOSED TCONreq-long    | TDISind              | CLOSED
		CLOSED DR              | DC 1>77              | CLOSED
		WFCC TDISreq           |                      | WBCL
		WFCC NRSTind           | NRSTresp, TDISind    | CLOSED
		WFCC CC-large          | TDISind, DR 1>77 130 | CLOSING | TS2
		WFCC CC0               | TDISind, NDISreq     | CLOSED
		WFCC/or-0 CC0          | TCONconf             | OPEN
		WBCL NRSTind           | NRSTresp             | CLOSED
		WBCL NDISind           |                      | CLOSED
		WBCL DR-refuse         |                      | CLOSED
		WBCL CC                | DR 1>77 128          | CLOSING
		WBCL CC0               | NDISreq              | CLOSED
		WBCL ER                |                      | CLOSED
		OPEN TEXreq            | ED0                  | OPEN
		OPEN TDISreq           | DR 1>77 128          | CLOSING | TS2
		OPEN NRSTind           | NRSTresp, TDISind    | CLOSED
		OPEN DR                | TDISind, DC 1>77     | CLOSED |
		OPEN AK                |                      | OPEN
		OPEN TEXreq TEXreq EA  | ED1                  | OPEN
		OPEN ED                | TEXind x, EA0        | OPEN
		OPEN DT                | TDTind x, AK1/4      | OPEN
		OPEN ER                | TDISind, DR 1>77 133 | CLOSING
		CLOSING NRSTind        | NRSTresp             | CLOSED
		CLOSING NDISind        |                      | CLOSED
		CLOSING/4 CR4          |                      | CLOSING
		CLOSING DR             |                      | CLOSED |
		CLOSING DC             |                      | CLOSED |
		CLOSING CC             |                      | CLOSING
		CLOSING AK             |                      | CLOSING
		CLOSING EA             |                      | CLOSING
		CLOSING ED             |                      | CLOSING
		CLOSING DT             |                      | CLOSING
		CLOSING ER             |                      | CLOSED
		WFTRESP TDISreq        | DR 0>77 128          | CLOSED
		WFTRESP NRSTind        | NRSTresp, TDISind    | CLOSED`)
	wantAll(t, "A.6", tt.fired)
}

func TestEveryCellOfTableA10(t *testing.T) {
	const calling, called = "TCONreq NCONconf ", "CR TCONresp "
	tt := tableTest{table: "A.10", config: expediting, fired: map[string]bool{}, reach: map[string]string{
		"CLOSED": "only", "WFTRESP": "CR", "WFTRESP/4": "only CR4", "WFTRESP-WR": "CR NRSTind", "WBCL-WR": "CR NRSTind TDISreq",
		"WBOC": called, "WBOC/4": "only CR4 TCONresp", "WBOC/receipts": "receipts TCONresp", "WBOC-WR": called + "NRSTind",
		"CLOSING_BOC": called + "TDISreq", "CLOSING_BOC/4": "only CR4 TCONresp TDISreq", "CLOSING_BOC-WR": called + "TDISreq NRSTind",
		"WFNC": "TCONreq", "WFNC-R": "TCONreq NDISind", "WFCC": calling, "WFCC-R": calling + "NDISind",
		"WBCL": calling + "TDISreq", "WBCL-R": calling + "TDISreq NDISind",
		"OPEN": calling + "CC", "OPEN-R": calling + "CC NDISind", "CLOSING": calling + "CC TDISreq", "CLOSING-R": calling + "CC TDISreq NDISind",
		"OPEN/called": called + "AK", "OPEN/P8": called + "AK NRSTind", "OPEN-WR": called + "AK NDISind",
		"CLOSING/called": called + "AK TDISreq", "CLOSING/P8": called + "AK TDISreq NRSTind", "CLOSING-WR": called + "AK TDISreq NDISind",
	}}
	// A last column of L means that the reference is frozen.
	both := `
		CLOSED CR                  | TCONind              | WFTRESP
		CLOSED selector CR         | DR 0>77 3            | CLOSED |
		CLOSED DR                  | DC 1>77              | CLOSED
		CLOSED CC                  | DR 1>77 132          | CLOSED
		CLOSED RJ                  |                      | CLOSED
		CLOSED ED                  |                      | CLOSED
		CLOSED DC                  |                      | CLOSED
		CLOSED DT                  |                      | CLOSED
		CLOSED AK                  |                      | CLOSED
		CLOSED EA                  |                      | CLOSED
		CLOSED ER                  |                      | CLOSED
		WFTRESP TDISreq            | DR 0>77 128          | CLOSED |
		WFTRESP TCONresp           | CC                   | WBOC
		WFTRESP NRSTind            | NRSTresp             | WFTRESP-WR | TWR
		WFTRESP NDISind            |                      | WFTRESP-WR | TWR
		WFTRESP/4 CR4              |                      | WFTRESP
		WFTRESP NCONind CR         | NDISreq              | WFTRESP |
		WFTRESP/4 DR-early         | TDISind, DC 0>77     | CLOSED
		WFTRESP-WR TDISreq         |                      | WBCL-WR | TWR
		WFTRESP-WR TCONresp        |                      | WBOC-WR | TWR
		WFTRESP-WR NRSTind         | NRSTresp             | WFTRESP-WR
		WFTRESP-WR NDISind         |                      | WFTRESP-WR
		WFTRESP-WR CR              |                      | WFTRESP |
		WFTRESP-WR TWR             | TDISind              | CLOSED |
		WBCL-WR NRSTind            | NRSTresp             | WBCL-WR
		WBCL-WR NDISind            |                      | WBCL-WR
		WBCL-WR CR                 | DR 0>77 128          | CLOSED |
		WBCL-WR TWR                |                      | CLOSED
		WBOC TDISreq               | DR 1>77 128          | CLOSING_BOC
		WBOC NRSTind               | NRSTresp             | WBOC-WR | TWR
		WBOC NDISind               |                      | WBOC-WR | TWR
		WBOC/4 CR4                 |                      | WBOC
		WBOC NCONind CR            | NDISreq, CC          | WBOC |
		WBOC DR                    | TDISind, DC 1>77     | CLOSED | L
		WBOC RJ                    |                      | OPEN
		WBOC ED                    | TEXind x, EA0        | OPEN
		WBOC DT                    | TDTind x, AK1/4      | OPEN
		WBOC AK                    |                      | OPEN
		WBOC TEXreq EA             |                      | OPEN
		WBOC TDTreq                | DT0                  | WBOC
		WBOC TEXreq                | ED0                  | WBOC
		WBOC ER                    | TDISind, DR 1>77 133 | CLOSING_BOC
		WBOC TDTreq TEXreq NRSTind CR | CC, ED0, DT0      | WBOC |
		WBOC-WR TDISreq            |                      | CLOSING_BOC-WR
		WBOC-WR NRSTind            | NRSTresp             | WBOC-WR
		WBOC-WR NDISind            |                      | WBOC-WR
		WBOC-WR CR                 | CC                   | WBOC |
		WBOC-WR DR                 | TDISind, DC 1>77     | CLOSED | L
		WBOC-WR RJ                 | RJ0/4                | OPEN |
		WBOC-WR ED                 | RJ0/4, TEXind x, EA0 | OPEN |
		WBOC-WR TWR                | TDISind              | CLOSED
		WBOC-WR TDTreq             |                      | WBOC-WR
		WBOC-WR TEXreq             |                      | WBOC-WR
		CLOSING_BOC NRSTind        | NRSTresp             | CLOSING_BOC-WR | TWR
		CLOSING_BOC NDISind        |                      | CLOSING_BOC-WR | TWR
		CLOSING_BOC/4 CR4          |                      | CLOSING_BOC
		CLOSING_BOC DR             |                      | CLOSED | L
		CLOSING_BOC RJ             |                      | CLOSING
		CLOSING_BOC ED             |                      | CLOSING
		CLOSING_BOC DC             |                      | CLOSED |
		CLOSING_BOC DT             |                      | CLOSING
		CLOSING_BOC AK             |                      | CLOSING
		CLOSING_BOC EA             |                      | CLOSING
		CLOSING_BOC ER             |                      | CLOSED | L
		CLOSING_BOC-WR NRSTind     | NRSTresp             | CLOSING_BOC-WR
		CLOSING_BOC-WR NDISind     |                      | CLOSING_BOC-WR
		CLOSING_BOC-WR CR          | DR 0>77 128          | CLOSED
		CLOSING_BOC-WR DR          | DC 1>77              | CLOSED | L
		CLOSING_BOC-WR RJ          | DR 1>77 128          | CLOSING | TS2
		CLOSING_BOC-WR ED          | DR 1>77 128          | CLOSING
		CLOSING_BOC-WR DC          |                      | CLOSED |
		CLOSING_BOC-WR DT          | DR 1>77 128          | CLOSING | TS2
		CLOSING_BOC-WR AK          | DR 1>77 128          | CLOSING
		CLOSING_BOC-WR EA          | DR 1>77 128          | CLOSING
		CLOSING_BOC-WR TWR         |                      | CLOSED

		CLOSED TCONreq-long        | TDISind              | CLOSED
		CLOSED TCONreq             | NCONreq              | WFNC
		CLOSED open TCONreq        |                      | WFNC
		CLOSED spare TCONreq       | CR                   | WFCC
		WFNC NCONconf              | CR                   | WFCC
		WFNC NDISind               | NCONreq              | WFNC-R | TTR
		WFNC spare NDISind         | CR                   | WFCC | TTR TS1
		WFNC TDISreq               |                      | CLOSED | L
		WFNC-R NCONconf            | CR                   | WFCC
		WFNC-R NDISind             | NCONreq              | WFNC-R
		WFNC-R spare NDISind       | CR                   | WFCC
		WFNC-R TDISreq             |                      | CLOSED | L
		WFNC-R TTR                 | TDISind              | CLOSED | L
		WFCC NRSTind               | NRSTresp, CR         | WFCC | TTR TS1
		WFCC NRSTind TTR           |                      | WFCC | TWR TS1
		WFCC NRSTind TTR NRSTind   | NRSTresp, TDISind    | CLOSED | L
		WFCC NRSTind TTR NDISind   | TDISind              | CLOSED | L
		WFCC NDISind               | NCONreq              | WFCC-R | TTR
		WFCC spare NDISind         | CR                   | WFCC
		WFCC TDISreq               |                      | WBCL
		WFCC DR-refuse             | TDISind              | CLOSED |
		WFCC NRSTind CC            | TCONconf, AK0/4      | OPEN |
		WFCC CC-large              | TDISind, DR 1>77 130 | CLOSING
		WFCC ER                    | TDISind              | CLOSED |
		WFCC-R NCONconf            | CR                   | WFCC
		WFCC-R NDISind             | NCONreq              | WFCC-R
		WFCC-R spare NDISind       | CR                   | WFCC
		WFCC-R TDISreq             |                      | WBCL-R
		WFCC-R abandon TDISreq     |                      | CLOSED | L
		WFCC-R TTR                 | TDISind              | CLOSED | L
		WBCL NRSTind               | NRSTresp, CR         | WBCL
		WBCL NRSTind TTR           |                      | WBCL
		WBCL NRSTind TTR NRSTind   | NRSTresp             | CLOSED | L
		WBCL NRSTind TTR NDISind   |                      | CLOSED | L
		WBCL abandon NDISind       |                      | CLOSED | L
		WBCL NDISind               | NCONreq              | WBCL-R
		WBCL spare NDISind         | CR                   | WBCL
		WBCL DR-refuse             |                      | CLOSED
		WBCL CC                    | DR 1>77 128          | CLOSING | TS2
		WBCL ER                    |                      | CLOSED
		WBCL-R NCONconf            | CR                   | WBCL
		WBCL-R abandon NDISind     |                      | CLOSED | L
		WBCL-R NDISind             | NCONreq              | WBCL-R
		WBCL-R spare NDISind       | CR                   | WBCL
		WBCL-R TTR                 |                      | CLOSED | L

		OPEN TDISreq               | DR 1>77 128          | CLOSING
		OPEN/P8 TDISreq            |                      | CLOSING | TWR
		OPEN TEXreq NRSTind        | NRSTresp, ED0, RJ0/4 | OPEN | TTR
		OPEN NRSTind TTR           |                      | OPEN | TWR
		OPEN NRSTind TTR NRSTind   | NRSTresp, TDISind    | CLOSED | L
		OPEN/called NRSTind        | NRSTresp             | OPEN | TWR
		OPEN NRSTind TTR NDISind   | TDISind              | CLOSED | L
		OPEN NDISind               | NCONreq              | OPEN-R | TTR
		OPEN spare NDISind         | RJ0/4                | OPEN | TTR
		OPEN/called NDISind        |                      | OPEN-WR | TWR
		OPEN/P8 TDTreq RJ          | RJ0/4, DT0           | OPEN |
		OPEN/P8 TDTreq ED          | RJ0/4, TEXind x, EA0 | OPEN |
		OPEN TDTreq NRSTind RJ     | DT0                  | OPEN |
		OPEN TDTreq NRSTind ED     | TEXind x, EA0        | OPEN |
		OPEN/called NCONind RJ     | NDISreq, RJ0/4       | OPEN |
		OPEN/P8 TWR                | TDISind              | CLOSED |
		OPEN/P8 DR                 | TDISind, DC 1>77     | CLOSED | L
		OPEN DR                    | TDISind, DC 1>77     | CLOSED | L
		OPEN DT                    | TDTind x, AK1/4      | OPEN
		OPEN AK                    |                      | OPEN
		OPEN TEXreq TEXreq EA      | ED1                  | OPEN
		OPEN TDTreq                | DT0                  | OPEN
		OPEN TEXreq                | ED0                  | OPEN
		OPEN/P8 TDTreq             |                      | OPEN
		OPEN/P8 TEXreq             |                      | OPEN
		OPEN ER                    | TDISind, DR 1>77 133 | CLOSING
		OPEN-R TEXreq NCONconf     | RJ0/4, ED0           | OPEN
		OPEN-R TDISreq             |                      | CLOSING-R
		OPEN-R NDISind             | NCONreq              | OPEN-R
		OPEN-R spare NDISind       | RJ0/4                | OPEN
		OPEN-R TTR                 | TDISind              | CLOSED | L
		OPEN-R TDTreq              |                      | OPEN-R
		OPEN-R TEXreq              |                      | OPEN-R
		OPEN-WR TDISreq            |                      | CLOSING-WR
		OPEN-WR RJ                 | RJ0/4                | OPEN |
		OPEN-WR ED                 | RJ0/4, TEXind x, EA0 | OPEN |
		OPEN-WR TWR                | TDISind              | CLOSED
		OPEN-WR DR                 | TDISind, DC 1>77     | CLOSED | L
		OPEN-WR AK                 | TDISind, DR 1>77 133 | CLOSING | TS2
		OPEN-WR EA                 | TDISind, DR 1>77 133 | CLOSING
		OPEN-WR TDTreq             |                      | OPEN-WR
		OPEN-WR TEXreq             |                      | OPEN-WR
		OPEN-WR ER                 | TDISind, DR 1>77 133 | CLOSING
		CLOSING NRSTind            | NRSTresp, DR 1>77 128 | CLOSING | TTR TS2
		CLOSING NRSTind TTR        |                      | CLOSING
		CLOSING NRSTind TTR NRSTind | NRSTresp            | CLOSED | L
		CLOSING/called NRSTind     | NRSTresp             | CLOSING | TWR
		CLOSING NRSTind TTR NDISind |                     | CLOSED | L
		CLOSING abandon NDISind    |                      | CLOSED | L
		CLOSING NDISind            | NCONreq              | CLOSING-R
		CLOSING spare NDISind      | DR 1>77 128          | CLOSING
		CLOSING/called NDISind     |                      | CLOSING-WR | TWR
		CLOSING/P8 RJ              | DR 1>77 128          | CLOSING | TS2
		CLOSING/P8 ED              | DR 1>77 128          | CLOSING
		CLOSING NRSTind RJ         |                      | CLOSING | TS2
		CLOSING ED                 |                      | CLOSING
		CLOSING/P8 TWR             |                      | CLOSED
		CLOSING/P8 DR              | DC 1>77              | CLOSED | L
		CLOSING DR                 |                      | CLOSED | L
		CLOSING/P8 DC              |                      | CLOSED |
		CLOSING DC                 |                      | CLOSED |
		CLOSING DT                 |                      | CLOSING
		CLOSING AK                 |                      | CLOSING
		CLOSING EA                 |                      | CLOSING
		CLOSING ER                 |                      | CLOSED | L
		CLOSING-R NCONconf         | DR 1>77 128          | CLOSING
		CLOSING-R abandon NDISind  |                      | CLOSED | L
		CLOSING-R NDISind          | NCONreq              | CLOSING-R
		CLOSING-R spare NDISind    | DR 1>77 128          | CLOSING
		CLOSING-R TTR              |                      | CLOSED | L
		CLOSING-WR RJ              | DR 1>77 128          | CLOSING | TS2
		CLOSING-WR ED              | DR 1>77 128          | CLOSING
		CLOSING-WR TWR             |                      | CLOSED
		CLOSING-WR DR              | DC 1>77              | CLOSED | L
		CLOSING-WR DC              |                      | CLOSED |
		CLOSING-WR AK              | DR 1>77 128          | CLOSING
		CLOSING-WR EA              | DR 1>77 128          | CLOSING
		CLOSING-WR ER              |                      | CLOSED | L
	`
	// Class 1 fills the credit field with ones. Its DT has no DST-REF, and so cannot find a connection that has lost its network connection.
	tt.run(t, 1, strings.ReplaceAll(strings.ReplaceAll(both, "0/4", "0/15"), "1/4", "1/15")+`
		WFCC CC0                     | TCONconf           | OPEN |
		WBCL CC0                     | NDISreq            | CLOSED
		WBOC/receipts NACKind        |                    | OPEN
		WBOC/receipts TDISreq NACKind |                   | CLOSING
		WBOC/receipts NACKind TDTreq NACKind |            | OPEN`)
	tt.run(t, 3, both+`
		WFCC NRSTind CC2           | TCONconf             | OPEN |
		WBCL CC2                   | DR 1>77 128          | CLOSING
		OPEN-WR DT                 | TDISind, DR 1>77 133 | CLOSING
		CLOSING-WR DT              | DR 1>77 128          | CLOSING`)
	wantAll(t, "A.10", tt.fired)
}

func TestEveryCellOfTableA14(t *testing.T) {
	const calling = "TCONreq NCONconf "
	tt := tableTest{table: "A.14", config: expediting, fired: map[string]bool{}, reach: map[string]string{
		"WFCC/P4": "TCONreq", "WFCC": calling, "WFCC/or-3": "or-3 " + calling, "WBCL": calling + "TDISreq", "WFTRESP": "CR", "AKWAIT": "CR TCONresp",
		"OPEN": calling + "CC", "OPEN/called": "CR TCONresp AK", "CLOSING": calling + "CC TDISreq", "CLOSING/called": "CR TCONresp TDISreq",
		"CLOSING/early": "early-dr " + calling + "TDISreq", "REFWAIT": calling + "CC DR",
	}}
	tt.run(t, 4, `
		CLOSED TCONreq-long        | TDISind              | CLOSED
		CLOSED no-more-nc TCONreq  | TDISind              | CLOSED
		CLOSED TCONreq             | NCONreq              | WFCC | T1
		CLOSED open TCONreq        |                      | WFCC | T1
		CLOSED spare TCONreq       | CR                   | WFCC | T1
		CLOSED CR                  | TCONind              | WFTRESP |
		CLOSED selector CR         | DR 0>77 3            | CLOSED
		CLOSED CC                  | DR 1>77 132          | CLOSED
		CLOSED ER                  |                      | CLOSED
		CLOSED DR                  | DC 1>77              | CLOSED
		CLOSED DC                  |                      | CLOSED
		CLOSED EA                  |                      | CLOSED
		CLOSED DT                  |                      | CLOSED
		CLOSED AK                  |                      | CLOSED
		CLOSED ED                  |                      | CLOSED
		WFCC/P4 TDISreq            |                      | CLOSED |
		WFCC/P4 T1                 |                      | WFCC | T1
		WFCC/P4 NCONconf           | CR                   | WFCC | T1
		WFCC TDISreq               |                      | WBCL
		WFCC early-dr TDISreq      | DR 1>0 128           | CLOSING | T1
		WFCC NDISind               | NCONreq              | WFCC
		WFCC spare NDISind         | CR                   | WFCC
		WFCC no-more-nc NDISind    | TDISind              | REFWAIT | L
		WFCC NRSTind               | NRSTresp             | WFCC
		WFCC T1                    | CR                   | WFCC
		WFCC T1 T1                 | TDISind              | REFWAIT | L
		WFCC early-dr T1 T1        | TDISind, DR 1>0 0    | CLOSING
		WFCC CC                    | TCONconf, AK0/4      | OPEN | W I
		WFCC CC-large              | TDISind, DR 1>77 130 | CLOSING | T1
		WFCC CC2                   | TCONconf             | OPEN |
		WFCC/or-3 CC3              | TCONconf, AK0/4      | OPEN |
		WFCC CC3                   | TDISind, DR 1>77 130 | CLOSING | TS2
		WFCC ER                    | TDISind              | REFWAIT | L
		WFCC DR                    | TDISind, DC 1>77     | REFWAIT | L
		WBCL abandon NDISind       |                      | REFWAIT | L
		WBCL NDISind               | NCONreq              | WBCL
		WBCL spare NDISind         | CR                   | WBCL
		WBCL no-more-nc NDISind    |                      | REFWAIT
		WBCL NDISind NCONconf      | CR                   | WBCL
		WBCL NRSTind               | NRSTresp             | WBCL
		WBCL T1                    | CR                   | WBCL
		WBCL T1 T1                 |                      | REFWAIT
		WBCL CC                    | DR 1>77 128          | CLOSING | T1
		WBCL CC2                   | DR 1>77 128          | CLOSING | TS2
		WBCL CC0                   | NDISreq              | CLOSED |
		WBCL ER                    |                      | REFWAIT
		WBCL DR                    | DC 1>77              | REFWAIT
		OPEN TDISreq               | DR 1>77 128          | CLOSING | T1
		OPEN NDISind               | NCONreq              | OPEN
		OPEN spare NDISind         | AK0/4                | OPEN
		OPEN no-more-nc NDISind    |                      | OPEN
		OPEN/called NDISind        |                      | OPEN
		OPEN NRSTind               | NRSTresp             | OPEN
		OPEN TDTreq                | DT0                  | OPEN | T1 W I
		OPEN TEXreq                | ED0                  | OPEN | T1 W I
		OPEN NDISind TDTreq NCONconf | AK0/4, DT0         | OPEN
		OPEN split                 | NCONreq              | OPEN
		OPEN spare split           | AK0/4                | OPEN
		OPEN TDTreq T1             | DT0                  | OPEN
		OPEN TDTreq T1 T1          | TDISind, DR 1>77 0   | CLOSING | T1
		OPEN I                     | TDISind, DR 1>77 0   | CLOSING | T1
		OPEN CR                    |                      | OPEN
		OPEN CC                    | AK0/4                | OPEN
		OPEN ER                    | TDISind, DR 1>77 133 | CLOSING
		OPEN DR                    | TDISind, DC 1>77     | REFWAIT | L
		OPEN TEXreq EA             |                      | OPEN | W I
		OPEN DT                    | TDTind x, AK1/4      | OPEN
		OPEN AK                    |                      | OPEN
		OPEN ED                    | TEXind x, EA0        | OPEN
		WFTRESP TCONresp           | CC                   | AKWAIT | T1
		WFTRESP TDISreq            | DR 0>77 128          | REFWAIT
		WFTRESP NDISind            |                      | WFTRESP
		WFTRESP NRSTind            | NRSTresp             | WFTRESP
		WFTRESP split              | NCONreq              | WFTRESP
		WFTRESP split NCONconf     |                      | WFTRESP
		WFTRESP CR                 |                      | WFTRESP
		WFTRESP DR-early           | TDISind, DC 0>77     | REFWAIT
		AKWAIT TDISreq             | DR 1>77 128          | CLOSING
		AKWAIT NDISind             |                      | AKWAIT
		AKWAIT NRSTind             | NRSTresp             | AKWAIT
		AKWAIT TDTreq              |                      | AKWAIT
		AKWAIT TEXreq              |                      | AKWAIT
		AKWAIT split               | NCONreq              | AKWAIT
		AKWAIT spare split         | CC                   | AKWAIT
		AKWAIT split NCONconf      | CC                   | AKWAIT
		AKWAIT T1                  | CC                   | AKWAIT
		AKWAIT T1 T1               | TDISind, DR 1>77 0   | CLOSING
		AKWAIT NDISind CR          | CC                   | AKWAIT
		AKWAIT ER                  | TDISind, DR 1>77 133 | CLOSING
		AKWAIT DR                  | TDISind, DC 1>77     | REFWAIT
		AKWAIT DT                  | TDTind x, AK1/4      | OPEN | W I
		AKWAIT TDTreq AK           | DT0                  | OPEN
		AKWAIT ED                  | TEXind x, EA0        | OPEN
		CLOSING abandon NDISind    |                      | REFWAIT
		CLOSING NDISind            | NCONreq              | CLOSING
		CLOSING spare NDISind      | DR 1>77 128          | CLOSING
		CLOSING/called NDISind     |                      | CLOSING
		CLOSING NDISind NCONconf   | DR 1>77 128          | CLOSING
		CLOSING NRSTind            | NRSTresp             | CLOSING
		CLOSING split              | NCONreq              | CLOSING
		CLOSING spare split        | DR 1>77 128          | CLOSING
		CLOSING T1                 | DR 1>77 128          | CLOSING
		CLOSING T1 T1              |                      | REFWAIT | L
		CLOSING CR                 |                      | CLOSING
		CLOSING CC                 |                      | CLOSING
		CLOSING/early CC2          | DR 1>77 128          | CLOSING | TS2
		CLOSING ER                 |                      | REFWAIT
		CLOSING DR                 |                      | REFWAIT
		CLOSING DC                 |                      | REFWAIT | L
		CLOSING EA                 |                      | CLOSING
		CLOSING DT                 |                      | CLOSING
		CLOSING AK                 |                      | CLOSING
		CLOSING ED                 |                      | CLOSING
		REFWAIT L                  |                      | CLOSED |
		REFWAIT CC                 | DR 1>77 132          | REFWAIT
		REFWAIT ER                 |                      | REFWAIT
		REFWAIT DR                 | DC 1>77              | REFWAIT
		REFWAIT DC                 |                      | REFWAIT
		REFWAIT EA                 |                      | REFWAIT
		REFWAIT DT                 |                      | REFWAIT
		REFWAIT AK                 |                      | REFWAIT
		REFWAIT ED                 |                      | REFWAIT`)
	wantAll(t, "A.14", tt.fired)
}

func TestEveryCellOfTableB10(t *testing.T) {
	managing := func() Config { return Config{Management: &Management{Preference: 1}} }
	tt := tableTest{table: "B.10", config: managing, fired: map[string]bool{}, reach: map[string]string{
		"OPENING": "open", "OPENING/AA": "AA open", "OPENING/RA": "RA open", "OPEN": "open NCONconf", "OPEN/AA": "AA open NCONconf",
		"OPEN/called": "NEW", "RECOVERY": "open NCONconf NDISind", "RECOVERY/called": "NEW-please NDISind", "PENDING": "NEW NDISind",
	}}
	tt.run(t, 3, `
		CLOSED no-more-nc NEW       | NDISreq DIAG4           | CLOSED
		CLOSED NEW                  | NCONresp                | OPEN
		CLOSED NEW-RA               | NCONresp NCMC           | OPEN
		CLOSED MY                   | NDISreq DIAG2           | CLOSED
		CLOSED open                 | NCONreq NEW             | OPENING
		OPENING YOURS               | NCONresp, NDISreq DIAG0 | OPEN
		OPENING NDISind             | NCONreq NEW             | OPENING
		OPENING NDISind TTR-NC      |                         | OPENING
		OPENING NDISind TTR-NC NDISind |                      | CLOSED
		OPENING/AA NDISind TTR-NC NDISind |                   | PENDING
		OPENING/AA NEW-higher       | NDISreq DIAG0           | OPENING
		OPENING/AA NEW-lower        | NCONresp, NDISreq DIAG0 | CLOSED
		OPENING/AA NEW-equal        | NDISreq DIAG0, NCONreq NEW, NDISreq DIAG0 | CLOSED
		OPENING NEW-lower           | NCONresp                | OPENING
		OPENING NCONconf            |                         | OPEN
		OPENING/RA NCMC             |                         | OPEN
		OPENING/RA NCONconf         | NDISreq DIAG1           | CLOSED
		OPEN/called NEW             | NCONresp, NDISreq DIAG0 | OPEN
		OPEN/called DC              |                         | OPEN
		OPEN/called DC NEW          | NDISreq DIAG2           | OPEN
		OPEN/called MY              | NCONresp, NDISreq DIAG0 | OPEN
		OPEN NDISind                | NCONreq MY              | RECOVERY
		OPEN DIAG1                  |                         | CLOSED
		OPEN/called NDISind         |                         | PENDING
		CLOSED NEW-please NDISind   | NCONreq YOURS           | RECOVERY
		CLOSED please open NCONconf NDISind |                 | PENDING
		CLOSED please TCONreq NCONconf NDISind | NCONreq MY   | RECOVERY
		OPEN idle                   | NDISreq DIAG1           | CLOSED
		OPEN/AA idle                | NDISreq DIAG1           | PENDING
		RECOVERY/called NEW         | NDISreq DIAG0           | RECOVERY
		RECOVERY YOURS-low          | NDISreq DIAG0           | RECOVERY
		RECOVERY YOURS              | NDISreq DIAG0           | RECOVERY
		RECOVERY/called MY          | NDISreq DIAG0           | RECOVERY
		RECOVERY YOURS-high         | NCONresp, NDISreq DIAG0 | OPEN
		RECOVERY NDISind            | NCONreq MY              | RECOVERY
		RECOVERY TTR-NC             |                         | RECOVERY
		RECOVERY TTR-NC NDISind     |                         | PENDING
		RECOVERY NCONconf           |                         | OPEN
		PENDING NEW                 | NCONresp                | OPEN
		OPEN/called DC NDISind NEW  | NDISreq DIAG2           | PENDING
		PENDING MY                  | NCONresp                | OPEN
		PENDING TPD-NC              |                         | CLOSED`)
	wantAll(t, "B.10", tt.fired)
}
