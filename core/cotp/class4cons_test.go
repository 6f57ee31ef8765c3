package cotp

import "testing"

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
