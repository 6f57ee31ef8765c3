package sim

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
)

var x224Seeds = flag.Int("x224-seeds", 0, "how many seeds each mixed sweep of X.224 tries, in place of its usual number")

// seedsOr gives how many seeds a mixed sweep tries: those of the flag, or so many with -short and in full.
func seedsOr(short, full int) int {
	if *x224Seeds > 0 {
		return *x224Seeds
	}
	return shortOr(short, full)
}

// A mixer writes a scenario of X.224 from a seed. Three nodes make several connections of any class and options, with
// and without Annex B, and release some and make others after them.
type mixer struct {
	strings.Builder
	*rand.Rand
	overCONS bool
	classes  []int
	// options are those that a node may propose.
	options []string
}

var (
	mixedNodes   = []string{"A", "B", "C"}
	safeOptions  = []string{"expedited", "expedited", "extended", "request-ack", "receipt-confirmation", "network-expedited", "selective-ack", "non-blocking-expedited", "no-flow-control"}
	mixedOptions = append([]string{"no-checksum"}, safeOptions...)
)

func newMixer(seed int) *mixer {
	return &mixer{Rand: rand.New(rand.NewPCG(uint64(seed), 13)), overCONS: seed%3 != 0}
}

// anyFaults writes a scenario of every class under every fault, whether or not the class can survive it.
func anyFaults(seed int) string {
	m := newMixer(seed)
	m.classes = []int{0, 1, 2, 3, 4}
	m.options = mixedOptions
	chances := ""
	for _, chance := range []string{"loss", "duplicate", "corrupt"} {
		chances += m.perhaps(3, ", %s: %d%%", chance, 1+m.IntN(12))
	}
	if m.overCONS {
		chances += m.perhaps(2, ", resets: %d%%", 1+m.IntN(6)) + m.perhaps(2, ", breaks: %d%%", 1+m.IntN(6)) + m.perhaps(4, ", type: C")
	}
	m.writeAll(seed, chances)
	m.writeFaults("drop", "delay", "duplicate", "corrupt", "partition", "crash", "reset", "break")
	return m.String()
}

// survivableFaults writes a scenario whose faults are of the kinds that its classes are made for.
func survivableFaults(seed int) string {
	m := newMixer(seed)
	m.options = safeOptions
	switch {
	case !m.overCONS || seed%4 == 0:
		m.classes = []int{4}
		m.writeAll(seed, fmt.Sprintf(", loss: %d%%, duplicate: %d%%", m.IntN(15), m.IntN(10)))
		m.writeFaults("drop", "delay", "duplicate", "partition", "crash", "reset", "break")
	default:
		m.classes = []int{0, 1, 1, 2, 3, 3, 4}
		m.writeAll(seed, m.perhaps(2, ", resets: %d%%, breaks: %d%%", m.IntN(4), m.IntN(4)))
		m.writeFaults("partition", "crash", "reset", "break")
	}
	return m.String()
}

// perhaps formats something one time in so many, and otherwise gives nothing.
func (m *mixer) perhaps(oneIn int, format string, values ...any) string {
	if m.IntN(oneIn) != 0 {
		return ""
	}
	return fmt.Sprintf(format, values...)
}

func (m *mixer) writeAll(seed int, chances string) {
	service := "clns"
	if m.overCONS {
		service = "cons"
		chances += m.perhaps(3, ", window: %d", 1+m.IntN(6))
	}
	fmt.Fprintf(&m.Builder, "seed: %d\nnetwork: {service: %s, delay: 20ms, jitter: %dms%s}\nnodes:\n", seed, service, m.IntN(2)*m.IntN(40), chances)
	for _, name := range mixedNodes {
		m.writeNode(name)
	}
	m.WriteString("script:\n")
	at := 0
	for connection := range 1 + m.IntN(4) {
		m.writeConnection(connection+1, at)
		at += m.IntN(2) * m.IntN(3000)
	}
}

func (m *mixer) someOf(options []string) string {
	var chosen []string
	for _, option := range options {
		if m.IntN(2) == 0 {
			chosen = append(chosen, option)
		}
	}
	return strings.Join(chosen, ", ")
}

func (m *mixer) writeNode(name string) {
	fmt.Fprintf(&m.Builder, "  %s: {credit: %d, options: [%s], timers: {AL: %dms}", name, 1+m.IntN(10), m.someOf(m.options), m.IntN(2)*m.IntN(60))
	m.WriteString(m.perhaps(4, ", declines: [%s]", m.someOf(m.options)))
	m.WriteString(m.perhaps(2, ", concatenate: true") + m.perhaps(3, ", early-dr: true") + m.perhaps(12, ", refuse: true"))
	m.WriteString(m.perhaps(4, ", references: %d", 1+m.IntN(3)) + m.perhaps(4, ", tpdu-size: %d", 128*(1+m.IntN(4))))
	if m.overCONS {
		m.WriteString(m.perhaps(4, ", multiplex: false") + m.perhaps(4, ", abandon: true"))
		m.WriteString(m.perhaps(2, ", ncms: {right: %s, please-recover: %t}", oneOf(m.Rand, "SA", "RA", "AA"), m.IntN(2) == 0))
	}
	// A lower class may be selected only where the scenario has those.
	if m.overCONS && len(m.classes) > 1 {
		m.WriteString(m.perhaps(3, ", alternatives: [%d]", m.IntN(4)) + m.perhaps(5, ", offer-class-0: true"))
		m.WriteString(m.perhaps(5, ", classes: [%d, %d, %d]", m.IntN(5), m.IntN(5), m.IntN(5)) + m.perhaps(8, ", max-nc: %d", 1+m.IntN(2)))
	}
	m.WriteString("}\n")
}

func (m *mixer) writeConnection(connection, start int) {
	first := m.IntN(3)
	ends := [2]string{mixedNodes[first], mixedNodes[(first+1+m.IntN(2))%3]}
	class := ""
	if m.overCONS {
		class = fmt.Sprint(", class: ", m.classes[m.IntN(len(m.classes))])
		m.WriteString(m.perhaps(6, "  - {at: %dms, node: %s, do: open, to: %s}\n", start, ends[1], ends[0]))
	}
	fmt.Fprintf(&m.Builder, "  - {at: %dms, node: %s, do: connect, to: %s%s}\n", start, ends[0], ends[1], class)
	for _, node := range ends {
		line := func(oneIn, at int, action string, values ...any) {
			m.WriteString(m.perhaps(oneIn, "  - {at: %dms, node: %s, connection: %d, do: %s}\n", start+at, node, connection, fmt.Sprintf(action, values...)))
		}
		line(1, m.IntN(400), "send, bytes: %d, count: %d", 1+m.IntN(400), 1+m.IntN(6))
		line(12, m.IntN(400), "send, bytes: 18000")
		expedite := m.IntN(900)
		line(2, expedite, "expedite, bytes: 4, count: %d", 1+m.IntN(2))
		line(2, expedite+m.IntN(2)*m.IntN(30), "send, bytes: 9")
		if m.IntN(3) == 0 {
			pause := m.IntN(700)
			line(1, pause, "%s", oneOf(m.Rand, "stop-reading", "grant, credit: 0", "grant, credit: 1"))
			line(1, pause+m.IntN(400), "resume-reading")
			line(1, pause+m.IntN(400)+1, "grant, credit: %d", 1+m.IntN(15))
		}
		if m.overCONS {
			line(8, m.IntN(900), "split")
		}
		line(3, m.IntN(2)*m.IntN(2000)+m.IntN(200), "disconnect")
	}
}

func (m *mixer) writeFaults(kinds ...string) {
	var faults []string
	for range m.IntN(4) {
		kind := oneOf(m.Rand, kinds...)
		at := m.IntN(2)*m.IntN(2500) + m.IntN(300)
		switch kind {
		case "partition":
			faults = append(faults, fmt.Sprintf("{do: partition, at: %dms, for: %s}", at, oneOf(m.Rand, "1ms", "300ms", "3s", "40s")))
		case "crash":
			faults = append(faults, fmt.Sprintf("{do: crash, at: %dms, node: %s}", at, oneOf(m.Rand, mixedNodes...)))
		case "reset", "break":
			if m.overCONS {
				faults = append(faults, fmt.Sprintf("{do: %s, at: %dms}", kind, at))
			}
		default:
			pdu := oneOf(m.Rand, "CR", "CC", "DT", "AK", "ED", "EA", "DR", "DC", "RJ")
			by := m.perhaps(2, ", by: %dms", 1+m.IntN(800))
			if kind == "drop" || kind == "corrupt" {
				by = ""
			}
			faults = append(faults, fmt.Sprintf("{do: %s, pdu: %s, nth: %d%s}", kind, pdu, 1+m.IntN(3), by))
		}
	}
	fmt.Fprintf(&m.Builder, "faults: [%s]\n", strings.Join(faults, ", "))
}
