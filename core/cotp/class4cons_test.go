package cotp

import "testing"

func TestEveryCellOfTableA14(t *testing.T) { testOfA14.check(t) }

var testOfA14 = tableTest{
	table:    "A.14",
	config:   overCONSConfig,
	reach:    reachInClass4("TCONreq NCONconf"),
	scripts:  []script{{4, class4OverBoth}, {4, class4OverCONSAlone}},
	harmless: harmlessInClass4,
}

// An assignment takes a network connection that is "spare" or "opening" (P1), or else opens one (P2). After
// "no-more-nc" it can do neither. A TPDU that announces an assignment does not count towards N (note 6).
const class4OverCONSAlone = `
	CLOSED no-more-nc TCONreq | TDISind 0 |           | CLOSED
	CLOSED spare TCONreq      | CR/4      | +T1 -idle | WFCC count 1
	CLOSED open TCONreq       |           | +T1       | WFCC count 1
	  then NCONconf           | CR/4      | ^T1       | WFCC count 1
	CLOSED TCONreq            | NCONreq   | +T1       | WFCC count 1
	  then T1                 |           | +T1       | WFCC count 2
	  then NCONconf           | CR/4      | ^T1       | WFCC count 2
	// No CR has been sent (P4).
	CLOSED TCONreq TDISreq    |           | -T1       | CLOSED

	WFCC NRSTind                     | NRSTresp                             | T1         | WFCC count 1
	WFCC NDISind                     | NCONreq @2                           | T1         | WFCC count 1
	WFCC opening NDISind             |                                      | T1         | WFCC count 1
	  then NCONconf                  | CR/4 #2 @2                           | ^T1        | WFCC count 1
	WFCC spare NDISind               | CR/4 #2 @2                           | T1 -idle@2 | WFCC count 1
	WFCC no-more-nc NDISind          | TDISind 0                            | -T1 +L     | REFWAIT
	// The table of the CC's class takes over ([18]). Class 3 must have been offered.
	WFCC CC2                         | TCONconf                             | -T1        | OPEN
	WFCC CC3                         | TDISind 130, DR 1>77 130 no checksum | -T1 +TS2   | CLOSING
	CLOSED or-3 TCONreq NCONconf CC3 | TCONconf, AK0/4 no checksum          | -T1        | OPEN

	WBCL NRSTind            | NRSTresp                | T1         | WBCL count 1
	WBCL NDISind            | NCONreq @2              | T1         | WBCL count 1
	  then NCONconf         | CR/4 #2 @2              | ^T1        | WBCL count 1
	WBCL spare NDISind      | CR/4 #2 @2              | T1 -idle@2 | WBCL count 1
	WBCL abandon NDISind    |                         | -T1 +L     | REFWAIT
	WBCL no-more-nc NDISind |                         | -T1 +L     | REFWAIT
	// The release follows the CC's class ([19]).
	WBCL CC2                | DR 1>77 128 no checksum | -T1 +TS2   | CLOSING
	WBCL CC0                | NDISreq                 | -T1        | CLOSED

	WFTRESP NRSTind     | NRSTresp   |         | WFTRESP count 0
	WFTRESP NDISind     |            |         | WFTRESP count 0
	WFTRESP split       | NCONreq @2 |         | WFTRESP count 0
	  then NCONconf     |            |         | WFTRESP count 0
	WFTRESP spare split |            | -idle@2 | WFTRESP count 0

	AKWAIT NRSTind           | NRSTresp   | T1         | AKWAIT count 1
	AKWAIT NDISind           |            | T1         | AKWAIT count 1
	  then CR                | CC/4 @2    | T1         | AKWAIT count 1
	AKWAIT spare split       | CC/4 @2    | T1 -idle@2 | AKWAIT count 1
	AKWAIT split             | NCONreq @2 | T1         | AKWAIT count 1
	// The TPDU goes on the network connection that has just opened, whose turn it is not.
	  then split @2 NCONconf | CC/4 @2    | T1         | AKWAIT count 1

	OPEN NRSTind             | NRSTresp           | W I          | OPEN count 0
	// A reset empties the network connection, so a DT that had no room on it goes.
	OPEN narrow TDTreq       | blocked            | W I          | OPEN count 0
	  then NRSTind           | NRSTresp, DT0 x    | +T1 W I      | OPEN count 0
	OPEN NDISind             | NCONreq @2         | W I          | OPEN count 0
	  then TDTreq NCONconf   | AK0/4 @2, DT0 x @2 | +T1 ^W I     | OPEN count 0
	OPEN spare NDISind       | AK0/4 @2           | ^W I -idle@2 | OPEN count 0
	OPEN no-more-nc NDISind  |                    | W I          | OPEN count 0
	OPEN/called NDISind      |                    | W I          | OPEN count 0
	OPEN spare split         | AK0/4 @2           | ^W I -idle@2 | OPEN count 0
	  then NDISind           |                    | W I          | OPEN count 0
	OPEN split               | NCONreq @2         | W I          | OPEN count 0
	  then split @2 NCONconf | AK0/4 @2           | ^W I         | OPEN count 0
	// A TPDU adds the network connection that it comes on to the set ([12]).
	OPEN/called NDISind DT   | TDTind x, AK1/4 @2 | ^W ^I        | OPEN count 0

	CLOSING NRSTind            | NRSTresp                | T1           | CLOSING count 1
	CLOSING NDISind            | NCONreq @2              | T1           | CLOSING count 1
	  then NCONconf            | DR 1>77 128 #2 @2       | T1           | CLOSING count 1
	CLOSING spare NDISind      | DR 1>77 128 #2 @2       | T1 -idle@2   | CLOSING count 1
	CLOSING abandon NDISind    |                         | -T1 +L       | REFWAIT
	CLOSING no-more-nc NDISind |                         | T1           | CLOSING count 1
	CLOSING/called NDISind     |                         | T1           | CLOSING count 1
	CLOSING spare split        | DR 1>77 128 #2 @2       | T1 -idle@2   | CLOSING count 1
	CLOSING split              | NCONreq @2              | T1           | CLOSING count 1
	  then split @2 NCONconf   | DR 1>77 128 #2 @2       | T1           | CLOSING count 1
	CLOSING ER                 |                         | -T1 +L +idle | REFWAIT
	// A CC of another class does give the peer's reference (note 12).
	CLOSING/early CC2          | DR 1>77 128 no checksum | -T1 +TS2     | CLOSING
`
