package cotp

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

func TestEveryCellOfTableB10(t *testing.T) { testOfB10.check(t) }

// The state is that of the entity's first nc-reference. "open" is the local decision, and "idle" the release of a
// network connection that nothing uses. An NCM has the first value of this end ("ours") or of the peer ("theirs").
var testOfB10 = tableTest{
	table: tableB10Name,
	config: func() Config {
		config := overCONSConfig()
		config.Management = &Management{Preference: 1}
		return config
	},
	reach: map[string]string{
		"CLOSED":   "",
		"OPENING":  "open",
		"OPEN":     "open NCONconf",
		"RECOVERY": "open NCONconf NDISind",
		// The right to assign is not this end's alone.
		"OPENING/AA": "AA open",
		"OPENING/RA": "RA open",
		"OPEN/AA":    "AA open NCONconf",
		// The peer chose the reference.
		"OPEN/called":     "NEW",
		"RECOVERY/called": "NEW-please NDISind",
		"PENDING":         "NEW NDISind",
	},
	scripts: []script{{3, managingNetworkConnections}},
}

const managingNetworkConnections = `
	CLOSED open               | NCONreq UN NEW ours SA        |       | OPENING
	CLOSED RA please open     | NCONreq UN NEW ours RA please |       | OPENING
	CLOSED AA TCONreq         | NCONreq UN NEW ours AA        |       | OPENING
	CLOSED NEW                | NCONresp                      |       | OPEN
	CLOSED NEW-RA             | NCONresp NCMC                 | +idle | OPEN
	CLOSED no-more-nc NEW     | NDISreq DIAG4                 |       | CLOSED
	CLOSED one-nc NCONind NEW | NDISreq DIAG3 @2              |       | CLOSED
	CLOSED MY                 | NDISreq DIAG2                 |       | CLOSED

	OPENING NCONconf            |                               | +idle           | OPEN
	OPENING/RA NCMC             |                               |                 | OPEN
	OPENING/RA NDISind NCONconf | NDISreq DIAG1 @2              | -TTR-NC +TFR-NC | CLOSED
	OPENING NDISind             | NCONreq UN NEW ours SA @2     | +TTR-NC         | OPENING
	  then NDISind              | NCONreq UN NEW ours SA @3     | TTR-NC          | OPENING
	  then TTR-NC               |                               |                 | OPENING
	  then NDISind              |                               | +TPD-NC         | PENDING
	  then TPD-NC               |                               | +TFR-NC         | CLOSED
	  then wrap open            | NCONreq UN NEW another SA @4  | TFR-NC          | CLOSED
	OPENING NDISind DIAG1       |                               | -TTR-NC +TPD-NC | PENDING
	OPENING NDISind NCONconf    |                               | -TTR-NC +idle@2 | OPEN
	OPENING NDISind YOURS       | NCONresp @3, NDISreq DIAG0 @2 | -TTR-NC +idle@3 | OPEN

	// Calls collide if they give the same ends the same rights. The lower value wins (B.6.2.5 b, B.6.2.6.2.1 a).
	OPENING NEW-lower            | NCONresp @2                                                   | +idle@2         | OPENING
	OPENING/AA NEW-higher        | NDISreq DIAG0 @2                                              |                 | OPENING
	OPENING/AA NEW-lower         | NCONresp @2, NDISreq DIAG0                                    | +TFR-NC +idle@2 | CLOSED
	OPENING/AA NEW-equal         | NDISreq DIAG0 @2, NCONreq UN NEW another AA @3, NDISreq DIAG0 | +TFR-NC         | CLOSED
	// A transport connection moves to the winner ([4]).
	OPENING/AA TCONreq NEW-lower | NCONresp @2, NDISreq DIAG0, CR/4 @2                           | +TFR-NC +TS1    | CLOSED

	OPEN/called NEW,MY                     | NCONresp @2, NDISreq DIAG0   |                   | OPEN
	// For a transport connection on it, the old network connection has failed (B.7.5 c).
	OPEN/called CR MY                      | NCONresp @2, NDISreq DIAG0   | +TWR              | OPEN
	// Once a TPDU has come, the reference is no longer new (P6).
	OPEN/called DC                         |                              |                   | OPEN
	  then NEW                             | NDISreq DIAG2 @2             |                   | OPEN
	  then NDISind NEW                     | NDISreq DIAG2 @3             | TPD-NC            | PENDING
	OPEN idle                              | NDISreq DIAG1                | +TFR-NC           | CLOSED
	OPEN/AA idle                           | NDISreq DIAG1                | +TPD-NC           | PENDING
	// NC-REC says which end recovers. So does any end whose transport connection needs it (B.7.6.1).
	OPEN NDISind                           | NCONreq UN MY ours @2        | +TTR-NC -idle     | RECOVERY
	OPEN DIAG1                             |                              | +TPD-NC -idle     | PENDING
	OPEN/called NDISind                    |                              | +TPD-NC           | PENDING
	CLOSED NEW-please NDISind              | NCONreq UN YOURS theirs @2   | +TTR-NC           | RECOVERY
	CLOSED please open NCONconf NDISind    |                              | +TPD-NC -idle     | PENDING
	CLOSED please TCONreq NCONconf NDISind | NCONreq UN MY ours please @2 | +TTR-NC +TTR -TS1 | RECOVERY

	RECOVERY NCONconf        |                               | -TTR-NC +idle@2 | OPEN
	RECOVERY DIAG1           |                               | -TTR-NC +TPD-NC | PENDING
	RECOVERY NDISind         | NCONreq UN MY ours @3         | TTR-NC          | RECOVERY
	  then TTR-NC            |                               |                 | RECOVERY
	  then NDISind           |                               | +TPD-NC         | PENDING
	// A recovery that succeeds makes the entity forget that TTR-NC has run out ([5]).
	RECOVERY TTR-NC NCONconf |                               | +idle@2         | OPEN
	  then NDISind           | NCONreq UN MY ours @3         | +TTR-NC -idle@2 | RECOVERY
	// The higher preference wins, and between equal ones the end that is expected to recover (B.6.2.6.2.1 b and c).
	RECOVERY YOURS-low,YOURS | NDISreq DIAG0 @3              | TTR-NC          | RECOVERY
	RECOVERY/called NEW,MY   | NDISreq DIAG0 @3              | TTR-NC          | RECOVERY
	RECOVERY YOURS-high      | NCONresp @3, NDISreq DIAG0 @2 | -TTR-NC +idle@3 | OPEN

	PENDING NEW,MY               | NCONresp @2      | -TPD-NC         | OPEN
	CLOSED NEW-RA NDISind NEW-RA | NCONresp NCMC @2 | -TPD-NC +idle@2 | OPEN
	// Only a value that this end chose is frozen ([3]).
	PENDING TPD-NC               |                  |                 | CLOSED
`

func TestAssignmentRights_TableB2(t *testing.T) {
	managing := func() Config { return Config{Management: &Management{}} }
	for words, want := range map[string]string{
		"open NCONconf": "CR", "RA open NCMC": "NCONreq NEW", "AA open NCONconf": "CR",
		"NEW": "NCONreq NEW", "NEW-RA": "CR", "NEW-higher": "CR", "NCONind": "NCONreq NEW",
	} {
		overCONS(t, 2, managing()).after(words).connect().want(want)
	}
	// An entity without Annex B ignores the NCM, and owns nothing.
	overCONS(t, 2, Config{}).after("NEW-RA").want("NCONresp").connect().want("NCONreq")
	// Where both own it, classes 0 and 1 are neither started nor selected.
	overCONS(t, 1, managing()).after("AA open NCONconf").connect().want("NCONreq NEW")
	overCONS(t, 1, managing()).after("NEW-higher CR").want("DR 0>77 136")
	overCONS(t, 2, Config{}).call(tpdu.UN{Protocol: tpdu.ProtocolX234}).want("NDISreq")
}

func TestAFailedReferenceIsKeptWhoeverOwnsIt_B_7_4_1(t *testing.T) {
	for _, opening := range []string{"NEW", "NEW-RA", "NEW-higher"} {
		b := overCONS(t, 2, Config{Management: &Management{}}).after(opening)
		value := b.entity.ncms.known[0].first.Reference
		b.ndis().want("").call(ncm(tpdu.SourceMy, value, 0, 1)...).want("NCONresp")
	}
}

func TestATTROfZeroReopensNothing_B_7_6_1(t *testing.T) {
	config := Config{Management: &Management{}, Timers: Timers{NoReassignment: true}}
	overCONS(t, 3, config).after("open NCONconf NDISind").want("").after("YOURS").want("NCONresp")
}
