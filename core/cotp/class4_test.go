package cotp

// Tables A.14 and A.18 agree in most cells, and so share this script. N is 3, so the third expiry of T1 finds the count
// at its maximum (P7). L is the reference timer. The local choice P3 is to wait for the CC, unless a line has "early-dr".
// Over CONS, an initiator whose connection has ended starts the idle timer of its network connection.

// reachInClass4 gives the words that lead to each state, from those that make the entity send its CR.
func reachInClass4(calling string) map[string]string {
	return map[string]string{
		"CLOSED":  "",
		"WFCC":    calling,
		"WBCL":    calling + " TDISreq",
		"OPEN":    calling + " CC",
		"CLOSING": calling + " CC TDISreq",
		"REFWAIT": calling + " CC DR",
		// The DR has gone before any CC came.
		"CLOSING/early": calling + " early-dr TDISreq",

		"WFTRESP":        "CR",
		"AKWAIT":         "CR TCONresp",
		"OPEN/called":    "CR TCONresp AK",
		"CLOSING/called": "CR TCONresp TDISreq",
	}
}

const class4OverBoth = `
	CLOSED TCONreq-long                | TDISind 0                     |           | CLOSED
	CLOSED selector CR                 | DR 0>77 3                     |           | CLOSED
	CLOSED CC                          | DR 1>77 132                   |           | CLOSED
	CLOSED DR                          | DC 1>77                       |           | CLOSED
	CLOSED DR-refuse,ER,DC,EA,DT,AK,ED |                               |           | CLOSED
	// The CR gives the credit for sending ([9]).
	CLOSED CR/1                        | TCONind                       |           | WFTRESP count 0
	  then TCONresp                    | CC/4                          | +T1       | AKWAIT count 1
	  then TDTreq TDTreq ED            | TEXind x, EA0, DT0 x, blocked | ^T1 +W +I | OPEN count 0

	WFCC T1                  | CR/4 #2                  | +T1          | WFCC count 2
	  then T1                | CR/4 #3                  | +T1          | WFCC count 3
	  then T1                | TDISind 0                | +L +idle     | REFWAIT
	WFCC early-dr T1 T1 T1   | TDISind 0, DR 1>0 0      | +T1          | CLOSING count 1
	WFCC T1 TDISreq-bye      |                          | T1           | WBCL count 2
	  then CC                | DR 1>77 128 bye          | ^T1          | CLOSING count 1
	WFCC early-dr T1 TDISreq | DR 1>0 128               | ^T1          | CLOSING count 1
	WFCC T1 CC-large         | TDISind 130, DR 1>77 130 | ^T1          | CLOSING count 1
	WFCC ER                  | TDISind 133              | -T1 +L +idle | REFWAIT
	WFCC DR                  | TDISind 128, DC 1>77     | -T1 +L +idle | REFWAIT
	WFCC DR-refuse           | TDISind 0                | -T1 +L +idle | REFWAIT
	WFCC T1 CC               | TCONconf, AK0/4          | -T1 +W +I    | OPEN count 0
	// The CC gives the credit for sending ([9]). The AK has the credit that the user has added since the CR.
	WFCC credit/6 CC/1       | TCONconf, AK0/6          | -T1 +W +I    | OPEN count 0
	  then TDTreq TDTreq     | blocked                  | T1 W I       | OPEN count 0
	  then AK1               | DT1 x                    | ^T1 W ^I     | OPEN count 0

	WBCL T1                | CR/4 #2     | +T1          | WBCL count 2
	  then T1 T1           |             | +L +idle     | REFWAIT
	WBCL early-dr T1 T1 T1 | DR 1>0 128  | +T1          | CLOSING count 1
	WBCL T1 CC-large       | DR 1>77 128 | ^T1          | CLOSING count 1
	WBCL ER,DR-refuse      |             | -T1 +L +idle | REFWAIT
	WBCL DR                | DC 1>77     | -T1 +L +idle | REFWAIT

	WFTRESP TDISreq  | DR 0>77 128          | +L | REFWAIT
	WFTRESP CR       |                      |    | WFTRESP count 0
	WFTRESP DR-early | TDISind 128, DC 0>77 | +L | REFWAIT

	AKWAIT T1                  | CC/4 #2                  | +T1       | AKWAIT count 2
	  then T1 T1               | TDISind 0, DR 1>77 0     | +T1       | CLOSING count 1
	AKWAIT T1 TDISreq          | DR 1>77 128              | ^T1       | CLOSING count 1
	AKWAIT T1 ER               | TDISind 133, DR 1>77 133 | ^T1       | CLOSING count 1
	AKWAIT CR                  | CC/4                     | T1        | AKWAIT count 1
	AKWAIT DR                  | TDISind 128, DC 1>77     | -T1 +L    | REFWAIT
	AKWAIT DR-early            | TDISind 128, DC 0>77     | -T1 +L    | REFWAIT
	AKWAIT T1 DT               | TDTind x, AK1/4          | -T1 +W +I | OPEN count 0
	AKWAIT T1 ED               | TEXind x, EA0            | -T1 +W +I | OPEN count 0
	// A DT ahead of a gap, and a first ED whose number is not 0, get no answer. They still complete the handshake.
	AKWAIT T1 AK,DT1,ED1       |                          | -T1 +W +I | OPEN count 0
	// What the user has asked for meanwhile then goes ([20], note 15), and so does credit that it has added.
	AKWAIT TDTreq              |                          | T1        | AKWAIT count 1
	  then AK                  | DT0 x                    | ^T1 +W +I | OPEN count 0
	AKWAIT TEXreq              |                          | T1        | AKWAIT count 1
	  then AK                  | ED0 x                    | ^T1 +W +I | OPEN count 0
	AKWAIT credit/6 AK,DT1,ED1 | AK0/6                    | -T1 +W +I | OPEN count 0

	// In OPEN each DT and ED has a count of its own (12.2.1.3).
	OPEN TDTreq            | DT0 x                    | +T1 W I        | OPEN count 0
	  then T1              | DT0 x #2                 | +T1 W I        | OPEN count 0
	  then T1              | DT0 x #3                 | +T1 W I        | OPEN count 0
	  then T1              | TDISind 0, DR 1>77 0     | +T1 -W -I      | CLOSING count 1
	OPEN TEXreq            | ED0 x                    | +T1 W I        | OPEN count 0
	  then T1              | ED0 x #2                 | +T1 W I        | OPEN count 0
	  then EA              |                          | -T1 W ^I       | OPEN count 0
	OPEN TDISreq           | DR 1>77 128              | +T1 -W -I      | CLOSING count 1
	OPEN TDTreq T1 TDISreq | DR 1>77 128              | ^T1 -W -I      | CLOSING count 1
	OPEN I                 | TDISind 0, DR 1>77 0     | +T1 -W         | CLOSING count 1
	OPEN ER                | TDISind 133, DR 1>77 133 | +T1 -W -I      | CLOSING count 1
	OPEN DR                | TDISind 128, DC 1>77     | -W -I +L +idle | REFWAIT
	// Every TPDU restarts I, and every AK that is sent restarts W (12.2.3.3, 12.2.3.8.1).
	OPEN/called CR         |                          | W ^I           | OPEN count 0
	OPEN CC                | AK0/4                    | ^W ^I          | OPEN count 0
	OPEN DT                | TDTind x, AK1/4          | ^W ^I          | OPEN count 0
	OPEN ED                | TEXind x, EA0            | W ^I           | OPEN count 0
	OPEN TDTreq AK1        |                          | -T1 W ^I       | OPEN count 0

	// An AK that reopens the window is retransmitted too (12.2.3.8.3).
	OPEN credit/0 credit/6 T1               | AK0/6 sub1 #2 | +T1 ^W I       | OPEN count 0
	// A release drops the AK that is owed, and ends the wait that follows an ER.
	CLOSED delay-AKs CR TCONresp DT TDISreq | DR 1>77 128   | +T1 -W -I -AL  | CLOSING count 1
	OPEN DR-invalid TDISreq                 | DR 1>77 128   | +T1 -W -I -TS2 | CLOSING count 1

	// The DR is sent N times, however often the CR was.
	WFCC T1 T1 CC TDISreq T1 | DR 1>77 128 #2 | +T1          | CLOSING count 2
	  then T1                | DR 1>77 128 #3 | +T1          | CLOSING count 3
	  then T1                |                | +L +idle     | REFWAIT
	CLOSING DR,DC            |                | -T1 +L +idle | REFWAIT
	CLOSING CC,EA,DT,AK,ED   |                | T1           | CLOSING count 1
	CLOSING/called CR        |                | T1           | CLOSING count 1
	// A CC that comes after the DR does not give the peer's reference (note 11).
	CLOSING/early CC         |                | T1           | CLOSING count 1
	  then T1                | DR 1>0 128 #2  | +T1          | CLOSING count 2

	REFWAIT L                           |             | idle   | CLOSED
	REFWAIT CC                          | DR 1>77 132 | L idle | REFWAIT
	REFWAIT DR                          | DC 1>77     | L idle | REFWAIT
	REFWAIT DR-refuse,ER,DC,EA,DT,AK,ED |             | L idle | REFWAIT
`

var harmlessInClass4 = []harmless{
	{
		because:   "nothing has been sent in WFTRESP, so the count is still zero",
		deletions: []deletion{"WFTRESP TCONresp -> AKWAIT: countZero"},
	},
	{
		because: "every way into OPEN sets the count to zero, and a DT, ED or AK keeps a count of its own",
		deletions: []deletion{
			"OPEN TDISreq -> CLOSING: countZero",
			"OPEN T1 -> CLOSING: countZero",
			"OPEN I -> CLOSING: countZero",
			"OPEN ER -> CLOSING: countZero",
		},
	},
	{
		because: "a later action of the row sets T1 for whatever awaits an acknowledgement in OPEN, and stops it if nothing does",
		deletions: []deletion{
			"WFCC CC -> OPEN: stopT1",
			"AKWAIT DT -> OPEN: stopT1",
			"AKWAIT AK -> OPEN: stopT1",
			"AKWAIT ED -> OPEN: stopT1",
		},
	},
}
