package x224_test

import (
	"strconv"
	"strings"
	"time"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A script is a trace in a few words, each of which is one of these:
//
//	A>DT,n=1          A sends a DT with the number 1, and B receives it
//	A!DT              A sends a DT that never arrives
//	A<AK,n=1          A receives an AK whose send is not judged
//	A>hex=04610001    octets as they are
//	A:N-RESET.indication, A:T-DATA.request=text, A:N-CONNECT.request=03010100
//	A?drop            a fault hits what A has just sent, or with A?crash A itself
//	+20ms, nc=2       time passes, or another network connection is used from here on
//	open2,options=1   the handshake of a class, with these fields in both CR and CC
//
// A TPDU is right in every field that the word does not give. A has the reference 1, and B has 2.
func (r *run) play(script string) *run {
	for word := range strings.FieldsSeq(script) {
		switch {
		case word[0] == '+':
			elapsed, _ := time.ParseDuration(word[1:])
			r.now += elapsed
		case strings.HasPrefix(word, "nc="):
			r.nc = int32(fieldsOf(word).number("nc", 0))
		case strings.HasPrefix(word, "open"):
			r.play("A>CR,class=" + word[4:] + " B>CC,class=" + word[4:] + " A>third")
		case word[1] == ':':
			r.playPrimitive(word[:1], word[2:])
		case word[1:] == "?crash":
			r.add(trace.Event{Kind: trace.Fault, Node: word[:1], Name: word[2:], Cause: trace.None})
		case word[1] == '?':
			r.add(trace.Event{Kind: trace.Fault, Node: word[:1], Name: word[2:], Cause: r.seq - 1})
		default:
			r.playTPDU(word[:1], word[1], word[2:])
		}
	}
	return r
}

func (r *run) playPrimitive(node, word string) {
	name, data, _ := strings.Cut(word, "=")
	e := trace.Event{Kind: trace.Primitive, Node: node, Name: name, Octets: []byte(data)}
	if vocab.Primitive(name).OfNetwork() {
		e.Octets, _ = tpdu.ParseHex(data)
	}
	r.add(e)
}

func (r *run) playTPDU(node string, how byte, word string) {
	// The third TPDU of the handshake is an AK, in the classes that have one.
	if word == "third" {
		word = "AK"
		if r.class == 0 || r.class == 2 || r.options.Has(tpdu.ReceiptConfirmation) {
			return
		}
	}
	from := node
	if how == '<' {
		from = peers[node]
	}
	f := fieldsOf(word)
	e := trace.Event{Octets: r.encode(from, word, f), Joined: f.has("joined"), Confirm: f.has("confirm"), Cause: trace.None}
	e.Name = tpdu.TypeOf(e.Octets).String()
	if f.has("expedited") {
		e.Via = trace.InExpedited
	}
	r.wire = append(r.wire, &capture.Observation{Conversation: 1, At: r.now, From: from, To: peers[from], Octets: e.Octets})
	if how != '<' {
		send := e
		send.Kind, send.Node = trace.Send, from
		send.Count, send.Limit = int32(f.number("try", 0)), int32(f.number("of", 0))
		if r.scripted {
			send.Why = string(vocab.ReasonInjected)
		}
		e.Cause = r.seq
		r.add(send)
	}
	if how != '!' {
		e.Kind, e.Node, e.Cell = trace.Receive, peers[from], "fired"
		r.add(e)
	}
}

type fields map[string]string

func fieldsOf(word string) fields {
	f := fields{}
	for field := range strings.SplitSeq(word, ",") {
		name, value, _ := strings.Cut(field, "=")
		f[name] = value
	}
	return f
}

func (f fields) has(name string) bool {
	_, present := f[name]
	return present
}

func (f fields) number(name string, byDefault int) int {
	if !f.has(name) {
		return byDefault
	}
	n, err := strconv.ParseInt(f[name], 0, 64)
	if err != nil {
		panic(err)
	}
	return int(n)
}

func optional[T ~uint8 | ~uint16 | ~uint32](f fields, name string) tpdu.Optional[T] {
	return tpdu.Optional[T]{Value: T(f.number(name, 0)), Present: f.has(name)}
}

func (r *run) encode(from, word string, f fields) []byte {
	if f.has("hex") {
		octets, err := tpdu.ParseHex(f["hex"])
		if err != nil {
			panic(err)
		}
		return octets
	}
	kind, _, _ := strings.Cut(word, ",")
	if kind == "CR" || kind == "CC" {
		r.class = uint8(f.number("class", int(r.class)))
		r.options = tpdu.Options(f.number("options", int(tpdu.Expedited)))
	}
	checksum := r.class == 4 && (kind == "CR" || !r.options.Has(tpdu.NoChecksum))
	octets := r.build(from, kind, f, f.has("sum") || checksum && !f.has("nosum")).Append(nil)
	if f.has("damaged") {
		octets[len(octets)-1] ^= 1
	}
	return octets
}

func (r *run) build(from, kind string, f fields, checksum bool) tpdu.TPDU {
	dst := tpdu.Reference(f.number("dst", int(references[peers[from]])))
	src := tpdu.Reference(f.number("src", int(references[from])))
	number := uint32(f.number("n", 0))
	data := make([]byte, f.number("data", 0))
	format := tpdu.Normal
	if f.has("extended") {
		format = tpdu.Extended
	}
	credit := [...]int{0, 15, 2, 2, 2, 2}[r.class]
	window := tpdu.Window{Format: format, Dst: dst, Next: number, Credit: uint16(f.number("cdt", credit))}
	if (kind == "DT" || kind == "ED") && !f.has("data") {
		data = []byte{1}
	}
	switch kind {
	case "CR":
		return tpdu.CR{Connect: r.connect(f, tpdu.Reference(f.number("dst", 0)), src, checksum, data)}
	case "CC":
		return tpdu.CC{Connect: r.connect(f, dst, src, checksum, data)}
	case "DR":
		return tpdu.DR{Dst: dst, Src: src, Reason: tpdu.Reason(f.number("reason", 0)), Checksum: checksum, Data: data}
	case "DC":
		return tpdu.DC{Dst: dst, Src: src, Checksum: checksum}
	case "DT":
		if r.class < 2 && !f.has("long") {
			format = tpdu.Short
		}
		return tpdu.DT{
			Format: format, Dst: dst, Number: number, EOT: !f.has("more"), RequestAck: f.has("roa"),
			AfterED: optional[uint32](f, "ed"), Checksum: checksum, Data: data,
		}
	case "ED":
		return tpdu.ED{Dst: dst, Number: number, Checksum: checksum, Data: data}
	case "EA":
		return tpdu.EA{Dst: dst, Number: number, Checksum: checksum}
	case "AK":
		return acknowledgement(f, window, checksum)
	case "RJ":
		return tpdu.RJ{Window: window}
	case "ER":
		er := tpdu.ER{Dst: dst, Cause: tpdu.RejectCause(f.number("reason", 0)), Checksum: checksum}
		if !f.has("bare") {
			er.Rejected = []byte{2, 0xff}
		}
		return er
	case "UD":
		return tpdu.UD{Source: []byte{1}, Destination: []byte{2}, Checksum: checksum, Data: []byte("x")}
	default:
		panic("no TPDU is called " + kind)
	}
}

func (r *run) connect(f fields, dst, src tpdu.Reference, checksum bool, data []byte) tpdu.Connect {
	c := tpdu.Connect{
		Dst: dst, Src: src, Class: r.class, Checksum: checksum, Data: data,
		Credit:   uint8(f.number("cdt", [...]int{0, 0, 2, 2, 2, 2}[r.class])),
		Extended: f.has("extended"), NoFlowControl: f.has("noflow"),
		Options:  optional[tpdu.Options](f, "options"),
		SizeCode: optional[uint8](f, "size"), PreferredSize: optional[uint32](f, "preferred"),
		Reassignment: optional[uint16](f, "ttr"),
		AckTime:      optional[uint16](f, "al"), Inactivity: optional[uint32](f, "i"),
	}
	if f.has("alternative") {
		c.Alternatives = []uint8{uint8(f.number("alternative", 0))}
	}
	if f.has("delay") {
		delay := uint32(f.number("delay", 0))
		c.TransitDelay = tpdu.Some(tpdu.Targets{Target: delay, Worst: 100, BackTarget: delay, BackWorst: 100})
	}
	return c
}

func acknowledgement(f fields, window tpdu.Window, checksum bool) tpdu.AK {
	ak := tpdu.AK{Window: window, Subsequence: uint16(f.number("sub", 0)), Checksum: checksum}
	if f.has("held") {
		held := uint32(f.number("held", 0))
		ak.Selective = []tpdu.Block{{First: held, Last: held}}
	}
	if f.has("confirms") {
		ak.Confirmation = tpdu.Some(tpdu.Confirmation{Credit: uint16(f.number("confirms", 0))})
	}
	return ak
}
