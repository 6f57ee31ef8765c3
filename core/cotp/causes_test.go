package cotp

import (
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// explains checks the reasons of the last input's outputs. Each is written "key clause", and only where it changes.
func (b *rig) explains(want string) {
	b.t.Helper()
	var got []string
	for _, o := range b.last {
		if o.Why.Key != "" {
			got = append(got, o.Why.Key+" "+o.Why.Clause)
		}
	}
	if said := strings.Join(slices.Compact(got), ", "); said != want {
		b.t.Errorf("got %q, want %q", said, want)
	}
}

func TestEachCauseOfARowHasItsOwnReasonAndClause(t *testing.T) {
	for _, c := range []struct {
		class       int
		words, want string
	}{
		// A network connection fails.
		{0, "TCONreq NDISind", "no-network 6.8.3"},
		{4, "TCONreq no-more-nc NDISind", "no-network 12.2.2.2 a"},
		{3, "TCONreq spare NDISind", "other-network-open 6.12.3 a, reuse 6.1.1.3, other-network-open 6.12.3 a"},
		{2, opened + "NRSTind", "error-release 6.8.3, answer-reset 6.8.3, error-release 6.8.3"},
		{3, opened + "NDISind TDISreq", "release-later 6.12.3"},
		{3, "CR TCONresp AK NDISind TDISreq", "release-later 6.14.4.2"},
		{3, "CR TCONresp AK NDISind TWR", "waited-in-vain 6.12.3"},
		{3, "CR TCONresp AK NRSTind TWR", "waited-in-vain 6.14.4.2"},
		{4, "CR TCONresp NDISind T1", "retransmit-unsent 12.2.1.2 i"},
		{4, "CR TCONresp AK NDISind W", "ak-unsent 12.2.2.2 a"},

		// The responder's user is slow to answer.
		{3, "CR NRSTind CR", "resume-call 6.14.4.2 b"},
		{3, "CR NRSTind TCONresp", "accept-later 6.14.4.2"},
		{3, "CR NRSTind TCONresp CR", "accept-now 6.14.4.2 b"},
		{1, "CR TCONresp TDTreq TEXreq NRSTind CR", "resend-cc 6.14.4.2 b, resend-ed 6.14.4.2 b, resend-dt 6.14.4.2 b"},
		{4, "CR TCONresp TDTreq", "stored 12.2.2.2 b"},
		{0, "CR DR", "released A.4, confirm-release A.4"},

		// A DT goes again after a failure, or because an RJ asks for that.
		{3, opened + "TDTreq NRSTind RJ", "rj 6.14.4.3 d, resend-dt 6.14.4.3 d"},
		{3, opened + "TDTreq RJ", "rj-reduces 11.2.3.2, resend-dt 11.2.3.2"},

		// A DC follows the clause by which its DR was taken.
		{2, opened + "DR", "released 6.7.1.5 e, confirm-release 6.7.1.5 e"},
		{2, "TCONreq NCONconf DR", "refused 6.6.3, confirm-release 6.7.1.5 d"},
		{2, "DR", "stray-dr 6.9.1.4.2 a, confirm-release 6.9.1.4.2 a"},
		{2, "DR-refuse", "stray-refusal 6.9.1.4.2 a"},
		{3, "CR TCONresp AK NRSTind TDISreq DR", "crossed-dr 6.14.4.2 a, confirm-release 6.14.4.2 a"},

		// An ER ends a call, a connection or a release.
		{2, "TCONreq NCONconf ER", "rejected 6.6.3"},
		{2, opened + "ER", "rejected 6.22.1.3"},
		{2, opened + "TDISreq ER", "rejected 6.7.1.5 a"},
		{2, "TCONreq NCONconf AK TDISreq TS2", "er-unanswered 6.22.1.3"},

		// An acknowledgement brings nothing new.
		{1, opened + "AK", "ak-same 6.13.4.1"},
		{2, opened + "EA", "ea-stray 6.11.1.4"},
		{1, "CR-receipts TCONresp DT NACKind", "late-receipt 6.13.4.2"},

		{4, opened + "no-more-nc split", "too-many-networks 6.1.1.3"},
	} {
		t.Run(c.words, func(t *testing.T) { overCONS(t, c.class, expediting()).after(c.words).explains(c.want) })
	}
}

func TestEachCaseOfAnnexBCitesItsOwnClause(t *testing.T) {
	for words, want := range map[string]string{
		"no-more-nc NEW":                 "refuse-network B.7.2",
		"NEW NEW":                        "ncm-again B.7.5, nc-replaced B.7.5",
		"NEW NDISind NEW":                "ncm-again B.7.4.3",
		"NEW DT NEW":                     "ncm-not-new B.10",
		"NEW-please NDISind NEW":         "ncm-late B.7.4.2",
		"MY":                             "ncm-unknown B.6.2.5",
		"NEW MY":                         "ncm-recovers B.7.5, nc-replaced B.7.5",
		"NEW NDISind MY":                 "ncm-recovers B.7.4.3",
		"open YOURS":                     "ncm-recovers B.7.3 b, nc-replaced B.7.3 b",
		"open NDISind":                   "nc-retry B.7.3 c",
		"open DIAG1":                     "nc-pending B.7.3 c",
		"open NCONconf DIAG1":            "nc-pending B.7.4.1",
		"open NCONconf NDISind NDISind":  "nc-retry B.7.4.2",
		"open NCONconf NDISind NCONconf": "nc-open B.7.4.2",
		"AA open NCONconf idle":          "nc-pending B.7.7, idle 6.1.1.3, nc-pending B.7.7",
		"AA open NEW-lower":              "collision-lost B.6.2.6.2.1, ncm-new B.7.2, collision-lost B.6.2.6.2.1",
	} {
		t.Run(words, func(t *testing.T) { overCONS(t, 3, Config{Management: &Management{}}).after(words).explains(want) })
	}
}

func TestARequestThatIsIgnoredSaysWhy(t *testing.T) {
	newRig(t, expediting()).open(4).expedite("").explains("request-empty 13.8.5")
	newRig(t, expediting()).open(4).expedite(strings.Repeat("x", 17)).explains("request-too-long 13.2.4")
	newRig(t, Config{}).open(4).expedite("x").explains("not-expedited 6.5.5 o")
	overCONS(t, 2, Config{}).openWith(0).expedite("x").explains("not-expedited 6.5.4 q")
	newRig(t, Config{}).after("open").explains("request-ignored A.2.3")
	overCONS(t, 2, Config{}).call(tpdu.UN{Protocol: tpdu.ProtocolX234}).explains("other-protocol 6.1.1.3")
}

func TestATPDUForAConnectionOnAnotherNetworkConnectionIsNotCalledUnallocated_6_9_1_4_2(t *testing.T) {
	overCONS(t, 2, Config{}).after("DT").explains("stray 6.9.1.4.2 a")
	overCONS(t, 2, Config{}).after("CR TCONresp NCONind DT").explains("stray 6.9.1.4.2")
}

func TestOnlyTheFirstUnreadableNSDUIsSaidToGetAnER(t *testing.T) {
	b := overCONS(t, 1, expediting()).after(opened)
	b.getOctets([]byte{9, 0xf0}).explains("reject-unreadable 6.9.1.4.1 a")
	b.getOctets([]byte{9, 0xf0}).explains("undecodable 6.9.1.4.1 a")
}

func TestTS2CitesWhatItSupervises(t *testing.T) {
	for words, want := range map[string]string{"TDISreq": "6.7.1.5", "DC": "6.22.1.3", "DC TDISreq": "6.7.1.5"} {
		b := overCONS(t, 2, expediting()).after(opened + words)
		at := slices.IndexFunc(b.last, func(o entity.Output) bool { return o.Kind == entity.StartTimer && o.Timer() == vocab.TimerTS2 })
		if at < 0 || b.last[at].Why.Clause != want {
			t.Errorf("%s: got %+v, want TS2 by %s", words, b.last, want)
		}
	}
}
