package sim

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"example.com/tpdu-explorer/core/tpdu"
)

// A troubledScenario is written from random choices, so as to bring about as many of an entity's reasons as it can.
// It is short, and has odd options, impatient users, faults, and TPDUs that no entity would send.
type troubledScenario struct {
	strings.Builder
	*rand.Rand
	setting
	// manual says that B has no entity, so that A hears only what the script injects.
	manual bool
}

// A setting is what the troubled scenarios of one kind have in common.
type setting struct {
	protocol, service string
	// class is the one that every connection prefers, or anyClass.
	class  int
	annexB bool
}

const anyClass = -1

// settings has every class over each network service, the classes mixed, Annex B, and X.234 over each service.
var settings = []setting{
	{"x224", "clns", 4, false},
	{"x224", "cons", 0, false},
	{"x224", "cons", 1, false},
	{"x224", "cons", 2, false},
	{"x224", "cons", 3, false},
	{"x224", "cons", 4, false},
	{"x224", "cons", anyClass, false},
	{"x224", "cons", anyClass, true},
	{"x234", "clns", 0, false},
	{"x234", "cons", 0, false},
}

// troubled writes the scenario of a seed. The settings take turns.
func troubled(seed int) string {
	s := &troubledScenario{Rand: rand.New(rand.NewPCG(uint64(seed), 13)), setting: settings[seed%len(settings)]}
	s.printf("protocol: %s\nseed: %d\nuntil: 400s\n", s.protocol, seed)
	s.writeNetwork()
	s.printf("nodes:\n")
	s.writeNode("A")
	s.writeNode("B")
	s.printf("script:\n")
	if s.protocol == "x234" {
		s.writeUnitdata()
	} else {
		s.writeUsers()
		s.writeInjections()
	}
	s.writeFaults()
	return s.String()
}

func (s *troubledScenario) printf(format string, values ...any) {
	fmt.Fprintf(&s.Builder, format, values...)
}

func (s *troubledScenario) oneIn(n int) bool { return s.IntN(n) == 0 }

// sometimes gives one of some texts once in n times, and otherwise nothing.
func (s *troubledScenario) sometimes(n int, texts ...string) string {
	if !s.oneIn(n) {
		return ""
	}
	return oneOf(s.Rand, texts...)
}

func (s *troubledScenario) overCONS() bool { return s.service == "cons" }

// someTime is in milliseconds. Half of the times fall while the first connection is being set up.
func (s *troubledScenario) someTime() int { return s.IntN([]int{60, 300}[s.IntN(2)]) }

func (s *troubledScenario) someClass() int {
	if s.class == anyClass {
		return s.IntN(5)
	}
	return s.class
}

// someEnds gives A and B in either order.
func (s *troubledScenario) someEnds() (from, to string) {
	if s.oneIn(2) {
		return "A", "B"
	}
	return "B", "A"
}

func (s *troubledScenario) writeNetwork() {
	s.printf("network: {service: %s, delay: 10ms, max-nsdu: 2048", s.service)
	s.WriteString(s.sometimes(3, ", loss: 15%", ", duplicate: 20%", ", corrupt: 15%", ", jitter: 25ms"))
	if s.overCONS() {
		s.WriteString(s.sometimes(4, ", resets: 10%", ", breaks: 10%") + s.sometimes(3, ", window: 1", ", window: 200"))
	}
	s.printf("}\n")
}

func (s *troubledScenario) writeNode(name string) {
	s.printf("  %s: {abandon: %t", name, s.oneIn(3))
	s.WriteString(s.sometimes(8, ", tsap: here"))
	if s.overCONS() {
		s.WriteString(s.sometimes(8, ", max-nc: 0", ", max-nc: 1", ", max-nc: 1"))
	}
	if s.protocol == "x234" {
		s.printf(", checksum: %t, timers: {transaction: %s}}\n", s.oneIn(2), oneOf(s.Rand, "5ms", "1s"))
		return
	}

	s.printf(", credit: %s, early-dr: %t, concatenate: %t, refuse: %t", oneOf(s.Rand, "0", "1", "2", "8", "8", "15"), s.oneIn(3), s.oneIn(2), s.oneIn(20))
	s.printf(", options: [%s]", s.someOptions())
	s.printf(", timers: {N: 3, I: 60s, AL: %s", oneOf(s.Rand, "0s", "15ms"))
	s.WriteString(s.sometimes(6, ", W: 40ms") + s.sometimes(3, ", TTR: 0s", ", TTR: 25ms", ", TTR: 1s") + s.sometimes(4, ", TS2: 30ms") + "}")
	s.WriteString(s.sometimes(8, ", references: 1") + s.sometimes(8, ", quality: {throughput: 100}", ", quality: {throughput: 9000}"))
	switch s.class {
	case 4:
		s.WriteString(s.sometimes(6, ", without: [resequencing, duplicate-detection]", ", without: [frozen-references, subsequence]",
			", without: [three-way-handshake, checksum]"))
	case 1, 3:
		s.WriteString(s.sometimes(10, ", without: [resynchronization]"))
	}
	if name == "B" && s.oneIn(6) {
		s.WriteString(", manual: true")
		s.manual = true
	}
	if s.class == anyClass {
		s.printf(", alternatives: [%d], multiplex: %t", s.IntN(4), !s.oneIn(4))
		s.WriteString(s.sometimes(3, ", classes: [0]", ", classes: [0, 1]", ", classes: [2]", ", classes: [3, 4]"))
	}
	if s.annexB && !s.oneIn(10) {
		s.printf(", ncms: {right: %s, please-recover: %t}", oneOf(s.Rand, "SA", "RA", "AA", "AA"), s.oneIn(2))
		// Two nodes whose references start alike choose the same nc-reference.
		s.WriteString(s.sometimes(2, ", reference: 0x0a01"))
	}
	s.printf("}\n")
}

func (s *troubledScenario) someOptions() string {
	if s.oneIn(8) {
		return "no-flow-control"
	}
	options := "expedited"
	for _, option := range []string{
		"extended", "no-checksum", "request-ack", "receipt-confirmation", "network-expedited", "selective-ack", "non-blocking-expedited",
	} {
		options += s.sometimes(3, ", "+option)
	}
	return options
}

func (s *troubledScenario) line(at int, node, action string) {
	if node == "B" && s.manual && !strings.HasPrefix(action, "inject") {
		return
	}
	s.printf("  - {at: %dms, node: %s, do: %s}\n", at, node, action)
}

func (s *troubledScenario) writeUsers() {
	connect := func(at int, from, to string) {
		s.line(at, from, fmt.Sprint("connect, to: ", to, ", class: ", s.someClass(), s.sometimes(6, ", text: hello", ", tsap: there")))
	}
	if s.annexB && s.oneIn(2) {
		s.line(0, "B", "open, to: A")
	}
	connect(0, "A", "B")
	for range s.IntN(12) {
		at := s.someTime()
		from, to := s.someEnds()
		switch action := s.IntN(12); {
		case action == 0:
			connect(at, from, to)
		case action == 1 && s.overCONS():
			s.line(at, from, oneOf(s.Rand, "split", "open, to: "+to))
		case action == 2:
			s.line(at, from, "disconnect")
		case action == 3:
			s.line(at, from, "stop-reading")
			s.line(at+s.someTime(), from, "resume-reading")
		case action <= 5:
			s.line(at, from, fmt.Sprint("grant, credit: ", s.IntN(3)))
			s.line(at+s.someTime(), from, "grant, credit: 8")
		case action <= 7:
			s.line(at, from, fmt.Sprint("expedite, bytes: 2, count: ", 1+s.IntN(2)))
		case s.oneIn(40):
			s.line(at, from, "send, bytes: 1, count: 130")
		default:
			s.line(at, from, fmt.Sprint("send, bytes: ", 1+s.IntN(600)))
		}
	}
	// Without a release, class 4 would send its AKs until the run ends.
	s.line(300+s.IntN(2)*3000, "A", "disconnect")
}

func (s *troubledScenario) writeUnitdata() {
	for range 1 + s.IntN(4) {
		from, to := s.someEnds()
		s.line(s.someTime(), from, fmt.Sprint("send, to: ", to, ", count: 3, bytes: ", oneOf(s.Rand, "5", "5", "3000"), s.sometimes(6, ", tsap: there")))
	}
	if s.oneIn(2) {
		// These have an unknown parameter, a checksum of one octet, and a length that is too great.
		s.line(s.someTime(), "A", "inject, to: B, hex: "+oneOf(s.Rand, "'0440c50100'", "'0440c30100'", "'0940'"))
	}
}

func (s *troubledScenario) writeInjections() {
	if !s.manual && s.oneIn(2) {
		return
	}
	for range 1 + s.IntN(6) {
		from, to := s.someEnds()
		nsdu := s.someTPDU(from).Append(nil)
		if s.oneIn(6) {
			nsdu = s.someTPDU(from).Append(nsdu)
		}
		if s.oneIn(10) {
			nsdu[s.IntN(len(nsdu))] ^= 1 << s.IntN(8)
		}
		s.line(s.someTime(), from, fmt.Sprintf("inject, to: %s, hex: '%x'", to, nsdu))
	}
}

// someTPDU makes one that mostly has the references of the first connection, and the form of its class.
func (s *troubledScenario) someTPDU(from string) tpdu.TPDU {
	var src, dst tpdu.Reference = 0x0a01, 0x0b01
	if from == "B" {
		src, dst = dst, src
	}
	if s.oneIn(6) {
		src = tpdu.Reference(s.IntN(2) * 0x77)
	}
	if s.oneIn(8) {
		dst = 0x66
	}
	class := s.someClass()
	if s.oneIn(8) {
		class = s.IntN(5)
	}
	checksum := class == 4 && !s.oneIn(10)
	number := []uint32{0, 0, 1, 2, 9, 100}[s.IntN(6)]
	window := tpdu.Window{Dst: dst, Next: number, Credit: uint16(s.IntN(16))}
	switch s.IntN(18) {
	case 0:
		return tpdu.CR{Connect: s.someConnect(class, src, 0, checksum)}
	case 1, 2, 3:
		return tpdu.CC{Connect: s.someConnect(class, src, dst, checksum)}
	case 4:
		return tpdu.DR{Dst: dst, Src: src, Checksum: checksum}
	case 5:
		return tpdu.DC{Dst: dst, Src: src, Checksum: checksum}
	case 6:
		return tpdu.ER{Dst: dst, Rejected: []byte{1}, Checksum: checksum}
	case 7:
		return tpdu.AK{Window: window, Checksum: checksum}
	case 8:
		return tpdu.RJ{Window: window}
	case 9:
		return tpdu.ED{Dst: dst, Number: number, Checksum: checksum, Data: []byte{1}}
	case 10:
		return tpdu.EA{Dst: dst, Number: number, Checksum: checksum}
	default:
		dt := tpdu.DT{Dst: dst, Number: number, EOT: true, Checksum: checksum, Data: []byte{1}}
		if class < 2 {
			dt.Format = tpdu.Short
		}
		return dt
	}
}

func (s *troubledScenario) someConnect(class int, src, dst tpdu.Reference, checksum bool) tpdu.Connect {
	c := tpdu.Connect{Dst: dst, Src: src, Class: uint8(class), Checksum: checksum}
	if class >= 2 {
		c.Credit = 4
	}
	switch s.IntN(8) {
	case 0:
		c.SizeCode = tpdu.Some(uint8(6 + 3*s.IntN(2)))
	case 1:
		c.Alternatives = []uint8{uint8(s.IntN(5))}
	case 2:
		c.NoFlowControl = class == 2
	case 3:
		c.Throughput = []tpdu.Targets{{Target: 1, Worst: 1, BackTarget: 1, BackWorst: 1}}
	}
	return c
}

func (s *troubledScenario) writeFaults() {
	s.printf("faults: [\n")
	for range s.IntN(4) {
		pdu := oneOf(s.Rand, "CR", "CC", "DT", "DT", "AK", "ED", "EA", "DR", "DC")
		if s.protocol == "x234" {
			pdu = "UD"
		}
		switch fault := s.IntN(10); {
		case fault <= 3 && s.overCONS():
			s.printf("  {do: %s, at: %dms},\n", oneOf(s.Rand, "reset", "break"), s.someTime())
		case fault == 4:
			s.printf("  {do: partition, at: %dms, for: %s},\n", s.someTime(), oneOf(s.Rand, "30ms", "200ms", "200s"))
		case fault == 5 && s.oneIn(3):
			s.printf("  {do: crash, at: %dms, node: B},\n", s.someTime())
		default:
			s.printf("  {do: %s, pdu: %s, nth: %s},\n", oneOf(s.Rand, "drop", "drop", "delay", "duplicate", "corrupt"), pdu, oneOf(s.Rand, "1", "2", "all"))
		}
	}
	s.printf("  ]\n")
}

// rareTroubles are scenarios for what chance seldom brings about.
var rareTroubles = []string{
	// A DT comes without credit, in each of the two classes in which that is a protocol error.
	`{nodes: {A: {}, B: {credit: 0}}, script: [{node: A, do: connect, class: 2}, {at: 1s, node: A, do: inject, to: B, hex: '04f00b018001'}]}`,
	`{nodes: {A: {}, B: {credit: 0}}, script: [{node: A, do: connect, class: 3}, {at: 1s, node: A, do: inject, to: B, hex: '04f00b018001'}]}`,
	// A CC selects a throughput of one octet a second.
	`{nodes: {A: {class: 2, quality: {throughput: 9000}}, B: {manual: true}}, script: [{node: A, do: connect},
	  {at: 1s, node: B, do: inject, to: A, hex: '17d40a010b0120c60100890c000001000001000001000001'}]}`,
	// An ER ends a connection of class 0, and a DT follows it in the same NSDU.
	`{nodes: {A: {class: 0}, B: {}}, script: [{node: A, do: connect}, {at: 1s, node: B, do: inject, to: A, hex: '07700a0100c1010102f08001'}]}`,
}
