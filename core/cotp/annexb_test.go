package cotp

import (
	"testing"

	"example.com/tpdu-explorer/core/tpdu"
)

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
		OPENING NDISind TTR-NC NDISind |                      | PENDING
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
		OPEN DIAG1                  |                         | PENDING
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
