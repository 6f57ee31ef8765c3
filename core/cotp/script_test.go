package cotp

import (
	"strings"
	"time"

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

// getCR delivers the peer's usual CR, with a change.
func (b *rig) getCR(change func(*tpdu.Connect)) {
	c := connectAs(b.class, 0)
	change(&c)
	b.get(tpdu.CR{Connect: c})
}

// getCC delivers the peer's usual CC, with a change.
func (b *rig) getCC(change func(*tpdu.Connect)) {
	c := connectAs(b.class, ours)
	change(&c)
	b.get(tpdu.CC{Connect: c})
}

// summed reports whether the peer's TPDUs have a checksum.
func (b *rig) summed() bool { return b.class == 4 }

func (b *rig) peerED(number uint32) tpdu.ED {
	return tpdu.ED{Format: b.format, Dst: ours, Number: number, Checksum: b.summed(), Data: []byte("x")}
}

func (b *rig) peerDT(number uint32, text string) tpdu.DT {
	t := dt(number, text)
	t.Checksum = b.summed()
	t.Format = b.format
	if b.class < 2 {
		t.Format = tpdu.Short
	}
	return t
}

func (b *rig) peerWindow(next uint32, credit uint16) tpdu.Window {
	return tpdu.Window{Format: b.format, Dst: ours, Next: next, Credit: credit}
}

func ncm(source tpdu.Source, reference uint16, right tpdu.Right, preference uint8) []tpdu.TPDU {
	return []tpdu.TPDU{tpdu.UN{Protocol: tpdu.ProtocolX224}, tpdu.NCM{Reference: reference, Source: source, Right: right, Preference: preference}}
}

// ourNCRef is the first nc-reference of an entity whose references start at 1, and theirNCRef is the peer's.
const (
	ourNCRef   = 0x0101
	theirNCRef = 0x7000
)

// delayOfAKs is the AL of an entity that does not acknowledge at once.
const delayOfAKs = 200 * time.Millisecond

// localWords are what happens at this end of a transport connection.
var localWords = map[string]func(*rig){
	// The user. Its credit is 4, unless a word says otherwise.
	"TCONreq":     func(b *rig) { b.connect() },
	"TCONresp":    func(b *rig) { b.accept() },
	"TCONresp/1":  func(b *rig) { b.take(b.entity.Accept(b.now, ours, 1, nil)) },
	"TCONresp/20": func(b *rig) { b.take(b.entity.Accept(b.now, ours, 20, nil)) },
	"TCONresp-hi": func(b *rig) { b.take(b.entity.Accept(b.now, ours, 4, []byte("hi"))) },
	"TDISreq":     func(b *rig) { b.disconnect() },
	"TDISreq-bye": func(b *rig) { b.take(b.entity.Disconnect(b.now, ours, []byte("bye"))) },
	"TDTreq":      func(b *rig) { b.send("x") },
	"TEXreq":      func(b *rig) { b.expedite("x") },
	"credit/0":    func(b *rig) { b.grant(0) },
	"credit/6":    func(b *rig) { b.grant(6) },
	"TCONreq-long": func(b *rig) {
		b.take(b.entity.Connect(b.now, Request{Peer: "B", Class: b.class, Data: make([]byte, 33)}))
	},
	// One more DT than class 1 leaves unacknowledged, and more than any credit here allows.
	"fill": func(b *rig) {
		for range 64 {
			b.send("x")
		}
	},

	// The network. An input comes on the network connection that was last opened or assigned.
	"NCONconf": func(b *rig) { b.nconf() },
	"NRSTind":  func(b *rig) { b.nrst() },
	"NDISind":  func(b *rig) { b.ndis() },
	"NACKind":  func(b *rig) { b.network(vocab.NAcknowledgeIndication, nil) },
	"NCONind":  func(b *rig) { b.call() },
	"split":    func(b *rig) { b.take(b.entity.Split(b.now, ours)) },
	"open":     func(b *rig) { b.take(b.entity.OpenNetwork(b.now, "B")) },
	"spare":    func(b *rig) { b.spare() },
	// A spare network connection whose N-CONNECT confirm has not come.
	"opening": func(b *rig) {
		inUse := b.nc
		b.take(b.entity.OpenNetwork(b.now, "B"))
		b.nc = inUse
	},
	// The next input comes on the second network connection.
	"@2": func(b *rig) { b.nc = 2 },

	// Local choices and circumstances.
	"abandon":    func(b *rig) { b.entity.config.Abandon = true },
	"no-TTR":     func(b *rig) { b.entity.config.Timers.NoReassignment = true },
	"delay-AKs":  func(b *rig) { b.entity.config.Timers.AL = delayOfAKs },
	"early-dr":   func(b *rig) { b.entity.config.EarlyDR = true },
	"no-more-nc": func(b *rig) { b.entity.config.Network.MaxConnections = tpdu.Some(0) },
	"one-nc":     func(b *rig) { b.entity.config.Network.MaxConnections = tpdu.Some(1) },
	"one-ref":    func(b *rig) { b.entity.config.References = 1 },
	"narrow":     func(b *rig) { b.entity.config.Network.Room = 1 },
	"selector":   func(b *rig) { b.entity.config.Selector = []byte("x") },
	"only":       func(b *rig) { b.entity.config.Unsupported = allClasses &^ tpdu.ClassesOf(b.class) },
	"or-0":       func(b *rig) { b.entity.config.Alternatives = tpdu.ClassesOf(0) },
	"or-3":       func(b *rig) { b.entity.config.Alternatives = tpdu.ClassesOf(3) },
}

// tpduWords are what the peer sends. Unless a word says otherwise, the number is 0 and the credit is 4.
var tpduWords = map[string]func(*rig){
	"CR":         func(b *rig) { b.get(tpdu.CR{Connect: connectAs(b.class, 0)}) },
	"CC":         func(b *rig) { b.get(tpdu.CC{Connect: connectAs(b.class, ours)}) },
	"DR":         func(b *rig) { b.get(tpdu.DR{Dst: ours, Src: theirs, Reason: tpdu.ReasonNormal, Checksum: b.summed()}) },
	"DR-early":   func(b *rig) { b.get(dr(theirs, 0)) },
	"DR-refuse":  func(b *rig) { b.get(tpdu.DR{Dst: ours, Checksum: b.summed()}) },
	"DR-invalid": func(b *rig) { b.get(tpdu.DR{Dst: ours, Src: theirs, Reason: 99, Checksum: b.summed()}) },
	"DC":         func(b *rig) { b.get(tpdu.DC{Dst: ours, Src: theirs, Checksum: b.summed()}) },
	"ER":         func(b *rig) { b.get(tpdu.ER{Dst: ours, Checksum: b.summed()}) },
	"DT":         func(b *rig) { b.get(b.peerDT(0, "x")) },
	"DT1":        func(b *rig) { b.get(b.peerDT(1, "x")) },
	"AK":         func(b *rig) { b.get(tpdu.AK{Window: b.peerWindow(0, 4), Checksum: b.summed()}) },
	"AK1":        func(b *rig) { b.get(tpdu.AK{Window: b.peerWindow(1, 4), Checksum: b.summed()}) },
	"RJ":         func(b *rig) { b.get(tpdu.RJ{Window: b.peerWindow(0, 4)}) },
	"ED":         func(b *rig) { b.get(b.peerED(0)) },
	"ED1":        func(b *rig) { b.get(b.peerED(1)) },
	"EA":         func(b *rig) { b.get(tpdu.EA{Format: b.format, Dst: ours, Checksum: b.summed()}) },

	// A CR or CC of another class, or with another credit, size, option or alternative, or with data.
	"CR2":      func(b *rig) { b.get(tpdu.CR{Connect: connectAs(2, 0)}) },
	"CC0":      func(b *rig) { b.get(tpdu.CC{Connect: connectAs(0, ours)}) },
	"CC2":      func(b *rig) { b.get(tpdu.CC{Connect: connectAs(2, ours)}) },
	"CC3":      func(b *rig) { b.get(tpdu.CC{Connect: connectAs(3, ours)}) },
	"CR/1":     func(b *rig) { b.getCR(func(c *tpdu.Connect) { c.Credit = 1 }) },
	"CC/1":     func(b *rig) { b.getCC(func(c *tpdu.Connect) { c.Credit = 1 }) },
	"CC-large": func(b *rig) { b.getCC(func(c *tpdu.Connect) { c.SizeCode = tpdu.Some[uint8](9) }) },
	"CR-hi":    func(b *rig) { b.getCR(func(c *tpdu.Connect) { c.Data = []byte("hi") }) },
	"CC-hi":    func(b *rig) { b.getCC(func(c *tpdu.Connect) { c.Data = []byte("hi") }) },
	"CR-or-4":  func(b *rig) { b.getCR(func(c *tpdu.Connect) { c.Alternatives = []uint8{4} }) },
	"CR4": func(b *rig) {
		c := connectAs(4, 0)
		c.Alternatives = []uint8{uint8(b.class)}
		b.get(tpdu.CR{Connect: c})
	},
	"CR-extended": func(b *rig) {
		b.format = tpdu.Extended
		b.getCR(func(c *tpdu.Connect) { c.Extended = true })
	},
	"CR-receipts": func(b *rig) {
		options := tpdu.ReceiptConfirmation | tpdu.Expedited | tpdu.NetworkExpedited
		b.getCR(func(c *tpdu.Connect) { c.Options = tpdu.Some(options) })
	},
}

// annexBWords are the words for an nc-reference. NEW, MY and YOURS are the peer's calls, with an NCM of that type.
var annexBWords = map[string]func(*rig){
	"NEW":        func(b *rig) { b.call(ncm(tpdu.SourceNew, theirNCRef, tpdu.RightSender, 1)...) },
	"NEW-RA":     func(b *rig) { b.call(ncm(tpdu.SourceNew, theirNCRef, tpdu.RightReceiver, 1)...) },
	"NEW-higher": func(b *rig) { b.call(ncm(tpdu.SourceNew, ourNCRef+1, tpdu.RightAll, 1)...) },
	"NEW-lower":  func(b *rig) { b.call(ncm(tpdu.SourceNew, ourNCRef-1, tpdu.RightAll, 1)...) },
	"NEW-equal":  func(b *rig) { b.call(ncm(tpdu.SourceNew, ourNCRef, tpdu.RightAll, 1)...) },
	"NEW-please": func(b *rig) {
		b.call(tpdu.UN{Protocol: tpdu.ProtocolX224}, tpdu.NCM{Reference: theirNCRef, Right: tpdu.RightSender, PleaseRecover: true})
	},
	"MY":         func(b *rig) { b.call(ncm(tpdu.SourceMy, theirNCRef, 0, 1)...) },
	"YOURS":      func(b *rig) { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 1)...) },
	"YOURS-high": func(b *rig) { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 0)...) },
	"YOURS-low":  func(b *rig) { b.call(ncm(tpdu.SourceYours, ourNCRef, 0, 3)...) },
	"NCMC":       func(b *rig) { b.nconf(tpdu.NCMC{}) },
	"DIAG1":      func(b *rig) { b.ndis(tpdu.DIAG{Code: tpdu.DiagnosisNotNeeded}) },

	// Local choices and circumstances.
	"RA":     func(b *rig) { b.entity.config.Management.Right = tpdu.RightReceiver },
	"AA":     func(b *rig) { b.entity.config.Management.Right = tpdu.RightAll },
	"please": func(b *rig) { b.entity.config.Management.PleaseRecover = true },
	// The entity has been through every value for an nc-reference, and has come round to its first again.
	"wrap": func(b *rig) { b.entity.ncms.lastValue = ourNCRef - 1 },
}

// meaningOf returns what a word does, or nil if it is in none of the lists. It may then name a timer.
func meaningOf(word string) func(*rig) {
	for _, words := range []map[string]func(*rig){localWords, tpduWords, annexBWords} {
		if act, known := words[word]; known {
			return act
		}
	}
	return nil
}

// can reports whether a word is in one of the lists, or names a timer that is running.
func (b *rig) can(word string) bool {
	_, running := b.timers[vocab.Timer(word)]
	return running || meaningOf(word) != nil
}

// do carries out one word.
func (b *rig) do(word string) {
	b.t.Helper()
	if act := meaningOf(word); act != nil {
		act(b)
	} else {
		b.expireNamed(vocab.Timer(word))
	}
}

func expediting() Config {
	config := proposing(tpdu.Expedited)
	config.Timers.N = 2
	return config
}

// after carries out words.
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
