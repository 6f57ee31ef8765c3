package cotp

import (
	"strings"
	"testing"
)

func TestEveryCellOfTableA10(t *testing.T) {
	const calling, called = "TCONreq NCONconf ", "CR TCONresp "
	tt := tableTest{table: "A.10", config: expediting, fired: map[string]bool{}, reach: map[string]string{
		"CLOSED": "only", "WFTRESP": "CR", "WFTRESP/4": "only CR4", "WFTRESP-WR": "CR NRSTind", "WBCL-WR": "CR NRSTind TDISreq",
		"WBOC": called, "WBOC/4": "only CR4 TCONresp", "WBOC/receipts": "receipts TCONresp", "WBOC-WR": called + "NRSTind",
		"CLOSING_BOC": called + "TDISreq", "CLOSING_BOC/4": "only CR4 TCONresp TDISreq", "CLOSING_BOC-WR": called + "TDISreq NRSTind",
		"WFNC": "TCONreq", "WFNC/no-TTR": "no-TTR TCONreq", "WFNC-R": "TCONreq NDISind", "WFCC": calling, "WFCC-R": calling + "NDISind",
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
		WFNC/no-TTR NDISind        | TDISind              | CLOSED | L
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
