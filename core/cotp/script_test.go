package cotp

import (
	"strings"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A script drives a rig by words. A word is an input, as the standard's tables abbreviate it, or a local choice.

// connectAs makes the peer's CR or CC in a class, with expedited data where the class has them.
func connectAs(class int, dst tpdu.Reference) tpdu.Connect {
	c := tpdu.Connect{Dst: dst, Src: theirs, Class: uint8(class), Checksum: class == 4}
	if class >= 2 {
		c.Credit = 4
	}
	return c
}

func (b *rig) peerDT(number uint32, text string) tpdu.DT {
	t := dt(number, text)
	t.Checksum = b.class == 4
	if b.class < 2 {
		t.Format = tpdu.Short
	}
	return t
}

func (b *rig) peerWindow(next uint32, credit uint16) tpdu.Window {
	return tpdu.Window{Dst: ours, Next: next, Credit: credit}
}

func ncm(source tpdu.Source, reference uint16, right tpdu.Right, preference uint8) []tpdu.TPDU {
	return []tpdu.TPDU{tpdu.UN{Protocol: tpdu.ProtocolX224}, tpdu.NCM{Reference: reference, Source: source, Right: right, Preference: preference}}
}

// ourNCRef is the first nc-reference of an entity whose references start at 1.
const ourNCRef = 0x0101

// do carries out one word.
func (b *rig) do(word string) {
	b.t.Helper()
	sum := b.class == 4
	config := &b.entity.config
	words := map[string]func(){
		"TCONreq":      func() { b.connect() },
		"TCONresp":     func() { b.accept() },
		"TDISreq":      func() { b.disconnect() },
		"TDTreq":       func() { b.send("x") },
		"TEXreq":       func() { b.expedite("x") },
		"TCONreq-long": func() { b.take(b.entity.Connect(b.now, Request{Peer: "B", Class: b.class, Data: make([]byte, 33)})) },
		"NCONconf":     func() { b.nconf() },
		"NRSTind":      func() { b.nrst() },
		"NDISind":      func() { b.ndis() },
		"NACKind":      func() { b.network(vocab.NAcknowledgeIndication, nil) },
		"NCONind":      func() { b.call() },
		"spare":        func() { b.spare() },
		"split":        func() { b.take(b.entity.Split(b.now, ours)) },
		"open":         func() { b.take(b.entity.OpenNetwork(b.now, "B")) },

		"CR":        func() { b.get(tpdu.CR{Connect: connectAs(b.class, 0)}) },
		"CC":        func() { b.get(tpdu.CC{Connect: connectAs(b.class, ours)}) },
		"DR":        func() { b.get(tpdu.DR{Dst: ours, Src: theirs, Reason: tpdu.ReasonNormal, Checksum: sum}) },
		"DR-early":  func() { b.get(dr(theirs, 0)) },
		"DR-refuse": func() { b.get(tpdu.DR{Dst: ours, Checksum: sum}) },
		"DC":        func() { b.get(tpdu.DC{Dst: ours, Src: theirs, Checksum: sum}) },
		"ER":        func() { b.get(tpdu.ER{Dst: ours, Checksum: sum}) },
		"DT":        func() { b.get(b.peerDT(0, "x")) },
		"AK":        func() { b.get(tpdu.AK{Window: b.peerWindow(0, 4), Checksum: sum}) },
		"RJ":        func() { b.get(tpdu.RJ{Window: b.peerWindow(0, 4)}) },
		"ED":        func() { b.get(tpdu.ED{Dst: ours, Checksum: sum, Data: []byte("x")}) },
		"EA":        func() { b.get(tpdu.EA{Dst: ours, Checksum: sum}) },
		"CR4": func() {
			c := connectAs(4, 0)
			c.Alternatives = []uint8{uint8(b.class)}
			b.get(tpdu.CR{Connect: c})
		},
		"CC-large": func() {
			c := connectAs(b.class, ours)
			c.SizeCode = tpdu.Some[uint8](9)
			b.get(tpdu.CC{Connect: c})
		},
		"CC0": func() { b.get(tpdu.CC{Connect: connectAs(0, ours)}) },
		"CC2": func() { b.get(tpdu.CC{Connect: connectAs(2, ours)}) },
		"CC3": func() { b.get(tpdu.CC{Connect: connectAs(3, ours)}) },

		// Local choices and circumstances.
		"abandon":    func() { config.Abandon = true },
		"no-TTR":     func() { config.Timers.NoReassignment = true },
		"early-dr":   func() { config.EarlyDR = true },
		"no-more-nc": func() { config.Network.MaxConnections = tpdu.Some(0) },
		"selector":   func() { config.Selector = []byte("x") },
		"only":       func() { config.Unsupported = 0x1f &^ tpdu.ClassesOf(b.class) },
		"or-0":       func() { config.Alternatives = tpdu.ClassesOf(0) },
		"or-3":       func() { config.Alternatives = tpdu.ClassesOf(3) },
		"receipts": func() {
			c := connectAs(1, 0)
			c.Options = tpdu.Some(tpdu.ReceiptConfirmation)
			b.get(tpdu.CR{Connect: c})
		},

		// Annex B.
		"RA":         func() { config.Management.Right = tpdu.RightReceiver },
		"AA":         func() { config.Management.Right = tpdu.RightAll },
		"please":     func() { config.Management.PleaseRecover = true },
		"NEW":        func() { b.call(ncm(tpdu.SourceNew, 0x7000, tpdu.RightSender, 1)...) },
		"NEW-RA":     func() { b.call(ncm(tpdu.SourceNew, 0x7000, tpdu.RightReceiver, 1)...) },
		"NEW-higher": func() { b.call(ncm(tpdu.SourceNew, ourNCRef+1, tpdu.RightAll, 1)...) },
		"NEW-lower":  func() { b.call(ncm(tpdu.SourceNew, ourNCRef-1, tpdu.RightAll, 1)...) },
		"NEW-equal":  func() { b.call(ncm(tpdu.SourceNew, ourNCRef, tpdu.RightAll, 1)...) },
		"NEW-please": func() {
			b.call(tpdu.UN{Protocol: tpdu.ProtocolX224}, tpdu.NCM{Reference: 0x7000, Right: tpdu.RightSender, PleaseRecover: true})
		},
		"MY":         func() { b.call(ncm(tpdu.SourceMy, 0x7000, 0, 1)...) },
		"YOURS":      func() { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 1)...) },
		"YOURS-high": func() { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 0)...) },
		"YOURS-low":  func() { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 3)...) },
		"NCMC":       func() { b.nconf(tpdu.NCMC{}) },
		"DIAG1":      func() { b.ndis(tpdu.DIAG{Code: tpdu.DiagnosisNotNeeded}) },
	}
	if act, ok := words[word]; ok {
		act()
	} else {
		b.expireNamed(vocab.Timer(word))
	}
}

func expediting() Config {
	config := proposing(tpdu.Expedited)
	config.Timers.N = 2
	return config
}

// after carries out words, as the tests of the tables do.
func (b *rig) after(words string) *rig {
	b.t.Helper()
	for _, word := range strings.Fields(words) {
		b.do(word)
	}
	return b
}

const opened = "TCONreq NCONconf CC "

func (b *rig) openWith(options tpdu.Options) *rig {
	answer := connectAs(b.class, ours)
	b.entity.config.Propose.Additional = options
	answer.Options = tpdu.Some(options)
	return b.connect().nconf().get(tpdu.CC{Connect: answer})
}
