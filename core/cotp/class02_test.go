package cotp

import "testing"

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
