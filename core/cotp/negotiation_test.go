package cotp

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

func TestAResponderLowersAndDeclinesButAddsNothing_6_5_5(t *testing.T) {
	all := tpdu.OptionsOf(4)
	for name, tc := range map[string]struct {
		config  Config
		propose func(*tpdu.CR)
		want    tpdu.Terms
	}{
		"everything": {
			Config{}, func(c *tpdu.CR) {
				c.Extended = true
				c.SizeCode = tpdu.Some[uint8](13)
				c.Options = tpdu.Some[tpdu.Options](0xff)
			},
			tpdu.Terms{Class: 4, Format: tpdu.Extended, Options: all, Size: 8192},
		},
		"no options parameter asks for expedited data": {
			Config{}, func(c *tpdu.CR) { c.Options.Present = false }, tpdu.Terms{Class: 4, Options: tpdu.Expedited, Size: 128},
		},
		"declined, and non-blocking goes with expedited": {
			Config{Decline: Options{Extended: true, Additional: tpdu.Expedited}}, func(c *tpdu.CR) { c.Extended, c.Options.Value = true, all },
			tpdu.Terms{Class: 4, Options: all &^ tpdu.Expedited &^ tpdu.NonBlockingExpedited, Size: 128},
		},
		"its own proposals do not count": {
			Config{Propose: Options{Extended: true, Additional: all}, Size: 1024}, func(*tpdu.CR) {}, tpdu.Terms{Class: 4, Size: 128},
		},
		"a power of two within its limit": {
			Config{Size: 640}, func(c *tpdu.CR) { c.SizeCode = tpdu.Some[uint8](11) }, tpdu.Terms{Class: 4, Size: 512},
		},
		"a preferred size within the network's limit": {
			Config{Network: Network{MaxNSDU: 700}}, func(c *tpdu.CR) { c.PreferredSize = tpdu.Some[uint32](100) }, tpdu.Terms{Class: 4, Size: 640},
		},
	} {
		proposal := cr(0)
		tc.propose(&proposal)
		got := newRig(t, tc.config).get(proposal).accept().sent()[0].(tpdu.CC)
		if got.Terms() != tc.want || got.Checksum != tc.want.Checksummed() {
			t.Errorf("%s: selected %+v with checksum %v, want %+v", name, got.Terms(), got.Checksum, tc.want)
		}
		if got.PreferredSize.Present != proposal.PreferredSize.Present || got.SizeCode.Present == got.PreferredSize.Present || got.Inactivity.Present {
			t.Errorf("%s: wrong parameters in %+v", name, got)
		}
	}
}

func TestASizeThatIsNoPowerOfTwoIsProposedInBothParameters_6_5_5k(t *testing.T) {
	got := newRig(t, Config{Size: 1408}).connect().sent()[0].(tpdu.CR)
	if got.SizeCode != tpdu.Some[uint8](10) || got.PreferredSize != tpdu.Some[uint32](11) {
		t.Errorf("proposed %+v and %+v", got.SizeCode, got.PreferredSize)
	}
}

func TestACCThatAddsToTheProposalIsReleased(t *testing.T) {
	for _, add := range []func(*tpdu.CC){
		func(c *tpdu.CC) { c.Extended = true },
		func(c *tpdu.CC) { c.Options.Value = tpdu.SelectiveAck },
		func(c *tpdu.CC) { c.SizeCode = tpdu.Some[uint8](8) },
		func(c *tpdu.CC) { c.PreferredSize = tpdu.Some[uint32](1) },
	} {
		c := cc(0)
		add(&c)
		newRig(t, Config{}).connect().get(c).want("TDISind, DR 1>77 130").because(reason.NotProposed)
	}
}

// table3 has a row for each preferred class, and a column for each alternative and then for none.
var table3 = [5][6]string{
	{"", "", "", "", "", "0"},
	{"10", "10", "", "", "", "10"},
	{"20", "", "2", "", "", "2"},
	{"320", "3210", "32", "32", "", "32"},
	{"420", "4210", "42", "432", "42", "42"},
}

func TestAllThirtyCellsOfTable3(t *testing.T) {
	for preferred, row := range table3 {
		for alternative, valid := range row {
			request := connectAs(preferred, 0)
			if alternative < 5 {
				request.Alternatives = []uint8{uint8(alternative)}
			}
			t.Run(fmt.Sprintf("%d or %d", preferred, request.Alternatives), func(t *testing.T) {
				// A responder with every set of classes selects the highest valid one that it has, or refuses.
				for unsupported := range tpdu.Classes(32) {
					b := overCONS(t, preferred, Config{Unsupported: unsupported}).get(tpdu.CR{Connect: request})
					want := strings.IndexFunc(valid, func(class rune) bool { return !unsupported.Has(int(class - '0')) })
					if want < 0 {
						if sent := b.sent(); len(sent) != 1 || sent[0].Type() != tpdu.TypeDR && sent[0].Type() != tpdu.TypeER {
							t.Fatalf("without %v: sent %v", unsupported.List(), sent)
						}
					} else if got := b.want("TCONind").accept().sent()[0].(tpdu.CC).Class; got != valid[want]-'0' {
						t.Fatalf("without %v: selected %d", unsupported.List(), got)
					}
				}
				// An initiator names only a valid alternative, and takes only a valid answer.
				for selected := range 5 {
					b := overCONS(t, preferred, Config{Alternatives: tpdu.ClassesOf(alternative), Propose: Options{Additional: tpdu.Expedited}})
					named := b.connect().nconf().sent()[0].(tpdu.CR).Alternatives
					answers := valid
					if valid == "" {
						answers = row[5]
						request.Alternatives = nil
					}
					b.get(tpdu.CC{Connect: connectAs(selected, ours)})
					confirmed := slices.ContainsFunc(b.last, func(o entity.Output) bool { return o.Primitive() == vocab.TConnectConfirm })
					if confirmed != strings.Contains(answers, fmt.Sprint(selected)) || !bytes.Equal(named, request.Alternatives) {
						t.Fatalf("named %v; class %d confirmed: %t", named, selected, confirmed)
					}
				}
			})
		}
	}
}

func TestEachOptionIsProposedAndSelectedOnlyInItsClasses_Table4(t *testing.T) {
	for name, c := range map[string]struct {
		Options
		classes string
	}{
		"expedited": {Options{Additional: tpdu.Expedited}, "1234"}, "receipt": {Options{Additional: tpdu.ReceiptConfirmation}, "1"},
		"network expedited": {Options{Additional: tpdu.NetworkExpedited}, "1"}, "no checksum": {Options{Additional: tpdu.NoChecksum}, "4"},
		"no flow control": {Options{NoFlowControl: true}, "2"}, "extended": {Options{Extended: true}, "234"},
		"selective": {Options{Additional: tpdu.SelectiveAck}, "4"}, "request": {Options{Additional: tpdu.RequestAck}, "134"},
		"non-blocking": {Options{Additional: tpdu.NonBlockingExpedited | tpdu.Expedited}, "4"},
	} {
		has := func(t tpdu.Terms) bool {
			return t.Options.Has(c.Additional) && t.NoFlowControl == c.NoFlowControl && t.Format == tpdu.Extended == c.Extended
		}
		for class := range 5 {
			cr := overCONS(t, class, Config{Propose: c.Options}).connect().nconf().sent()[0].(tpdu.CR)
			taken := overCONS(t, class, Config{}).get(cr).accept().sent()[0].(tpdu.CC)
			declined := overCONS(t, class, Config{Decline: c.Options}).get(cr).accept().sent()[0].(tpdu.CC)
			if want := strings.Contains(c.classes, fmt.Sprint(class)); has(cr.Terms()) != want || has(taken.Terms()) != want || has(declined.Terms()) {
				t.Errorf("%s in class %d: %+v, %+v, %+v", name, class, cr.Terms(), taken.Terms(), declined.Terms())
			}
			// Selected without having been proposed, it ends the connection.
			taken.Dst, taken.Src = ours, theirs
			if b := overCONS(t, class, Config{}).connect().nconf().get(taken); has(taken.Terms()) {
				b.because(reason.NotProposed)
			}
		}
	}
}

func TestOptionsThatExcludeEachOther_6_5_4(t *testing.T) {
	both := Config{Propose: Options{NoFlowControl: true, Additional: tpdu.Expedited}}
	if cr := overCONS(t, 2, both).connect().nconf().sent()[0].(tpdu.CR); cr.NoFlowControl {
		t.Error("expedited data need flow control")
	}
	// With no options parameter, a CR asks for expedited data.
	overCONS(t, 2, Config{}).get(tpdu.CR{Connect: tpdu.Connect{Src: theirs, Class: 2, NoFlowControl: true}}).want("DR 0>77 133")
	request := connectAs(1, 0)
	request.Options = tpdu.Some(tpdu.ReceiptConfirmation | tpdu.RequestAck)
	if got := overCONS(t, 1, Config{}).get(tpdu.CR{Connect: request}).accept().sent()[0].(tpdu.CC).Options.Value; got != tpdu.ReceiptConfirmation {
		t.Errorf("selected %v", got.Names())
	}
}

func TestClass0HasOnlySelectorsAndSizes_8_2_2(t *testing.T) {
	b := overCONS(t, 0, Config{Size: 8192, Selector: []byte{1}, Propose: Options{Extended: true, Additional: 0xff}})
	b.take(b.entity.Connect(0, Request{Peer: "B", Called: []byte{2}, Credit: 4, Data: []byte("x")})).nconf()
	if got := fmt.Sprintf("% x", b.sent()[0].Append(nil)); got != "0f e0 00 00 00 01 00 c1 01 01 c2 01 02 c0 01 0b" {
		t.Error(got)
	}
	// Data in the CR rule class 0 out as an answer.
	request := connectAs(1, 0)
	request.Data = []byte("x")
	overCONS(t, 1, Config{Unsupported: 0x1e}).get(tpdu.CR{Connect: request}).want("DR 0>77 130")
}

func TestITUsRuleOffersClass0UnlessTheNetworkConnectionIsInUse_14_4(t *testing.T) {
	b := overCONS(t, 2, Config{OfferClass0: true, Propose: Options{Additional: tpdu.Expedited}})
	first := b.connect().nconf().sent()[0].(tpdu.CR)
	second := b.get(tpdu.CC{Connect: connectAs(2, ours)}).connect().want("CR").sent()[0].(tpdu.CR)
	if !bytes.Equal(first.Alternatives, []byte{0}) || second.Alternatives != nil {
		t.Error(first.Alternatives, second.Alternatives)
	}
}

func TestQualityOfService_6_5_4n(t *testing.T) {
	both := func(target, worst uint32) tpdu.Targets {
		return tpdu.Targets{Target: target, Worst: worst, BackTarget: target, BackWorst: worst}
	}
	quality := func(throughput, delay uint32, errors uint8, priority uint16) tpdu.Quality {
		return tpdu.Quality{
			Throughput: []tpdu.Targets{both(throughput, 100)}, TransitDelay: tpdu.Some(both(delay, 90)),
			ErrorRate: tpdu.Some(tpdu.ErrorRate{Target: errors, Worst: 5}), Priority: tpdu.Some(priority),
		}
	}
	wanted := quality(800, 20, 9, 2)
	cr := overCONS(t, 3, Config{Quality: wanted}).connect().nconf().sent()[0].(tpdu.CR)
	for _, c := range [][2]tpdu.Quality{
		{{}, wanted}, {quality(900, 10, 12, 0), wanted}, {quality(100, 90, 5, 7), quality(100, 90, 5, 7)},
	} {
		if got := overCONS(t, 3, Config{Quality: c[0]}).get(cr).accept().sent()[0].(tpdu.CC).Quality; fmt.Sprint(got) != fmt.Sprint(c[1]) {
			t.Errorf("able to give %v, it selected %v", c[0], got)
		}
	}
	for _, poor := range []tpdu.Quality{quality(99, 20, 9, 2), quality(800, 91, 9, 2), quality(800, 20, 4, 2)} {
		overCONS(t, 3, Config{Quality: poor}).get(cr).want("DR 0>1 130")
		answer := connectAs(3, ours)
		answer.Quality = poor
		answer.Options.Present = true
		overCONS(t, 3, Config{Quality: wanted}).connect().nconf().get(tpdu.CC{Connect: answer}).because(reason.QualityTooLow)
	}
}

func TestACRNamesOnlyClassesThatTheEntityRuns_6_5_4(t *testing.T) {
	config := Config{OfferClass0: true, Alternatives: tpdu.ClassesOf(1, 3), Unsupported: tpdu.ClassesOf(0, 1, 2)}
	b := overCONS(t, 4, config).connect().nconf()
	if named := b.sent()[0].(tpdu.CR).Alternatives; len(named) != 1 || named[0] != 3 {
		t.Errorf("names %v, want only class 3", named)
	}
	// Table 3 allows class 2 all the same.
	b.after("CC2").want("TDISind, DR 1>77 130").sentBecause(reason.ClassUnsupported)
}

func TestARefusalSaysIfItIsForTheDataInTheCR_6_5_4(t *testing.T) {
	onlyClass0 := Config{Unsupported: allClasses &^ tpdu.ClassesOf(0)}
	call := tpdu.CR{Connect: connectAs(2, 0)}
	call.Data = []byte("hi")
	overCONS(t, 2, onlyClass0).get(call).want("DR 0>77 130").because(reason.NoCommonClass)
	call.Alternatives = []uint8{0}
	overCONS(t, 2, onlyClass0).get(call).want("DR 0>77 130").because(reason.DataExcludeClass0)
}
