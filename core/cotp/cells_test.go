package cotp

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

// The tests of the state tables are scripts. A word is an input, and a line reads
//
//	STATE words | outputs of the last word | next state
//
// STATE stands for the words that reach it. Outputs and next states are read from the standard, not from the entity's rows.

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
	if t.Checksum = b.class == 4; b.class < 2 {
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
	sum, config := b.class == 4, &b.entity.config
	words := map[string]func(){
		"TCONreq": func() { b.connect() }, "TCONresp": func() { b.accept() }, "TDISreq": func() { b.hangUp() },
		"TDTreq": func() { b.send("x") }, "TEXreq": func() { b.expedite("x") },
		"TCONreq-long": func() { b.take(b.entity.Connect(b.now, Request{Peer: "B", Class: b.class, Data: make([]byte, 33)})) },
		"NCONconf":     func() { b.nconf() }, "NRSTind": func() { b.nrst() }, "NDISind": func() { b.ndis() },
		"NACKind": func() { b.network(entity.NAcknowledgeIndication, nil) },
		"NCONind": func() { b.call() }, "spare": func() { b.spare() }, "split": func() { b.take(b.entity.Split(b.now, ours)) },
		"open": func() { b.take(b.entity.OpenNetwork(b.now, "B")) },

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
		"abandon": func() { config.Abandon = true }, "early-dr": func() { config.EarlyDR = true },
		"no-more-nc": func() { config.Network.MaxConnections = tpdu.Some(0) },
		"selector":   func() { config.Selector = []byte("x") },
		"only":       func() { config.Unsupported = 0x1f &^ tpdu.ClassesOf(b.class) },
		"or-0":       func() { config.Alternatives = tpdu.ClassesOf(0) }, "or-3": func() { config.Alternatives = tpdu.ClassesOf(3) },
		"receipts": func() {
			c := connectAs(1, 0)
			c.Options = tpdu.Some(tpdu.ReceiptConfirmation)
			b.get(tpdu.CR{Connect: c})
		},

		// Annex B.
		"RA": func() { config.Management.Right = tpdu.RightReceiver }, "AA": func() { config.Management.Right = tpdu.RightAll },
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
		b.expireNamed(word)
	}
}

// A tableTest drives an entity through one table.
type tableTest struct {
	table  string
	config func() Config
	// reach gives the words that lead to each state.
	reach map[string]string
	fired map[string]bool
}

// stateOf gives the state of the machine under test.
func (tt *tableTest) stateOf(b *rig) string {
	if tt.table == "B.10" {
		for _, r := range b.entity.ncms.known {
			if r.id>>16 == 1 {
				return r.state.String()
			}
		}
	} else if c := b.entity.connections.find(ours); c != nil {
		return strings.ReplaceAll(c.state.String(), " ", "_")
	}
	return "CLOSED"
}

func (tt *tableTest) run(t *testing.T, class int, lines string) {
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		t.Run(line, func(t *testing.T) {
			columns := strings.Split(line, "|")
			words := strings.Fields(columns[0])
			b := overNCs(t, class, tt.config())
			for _, word := range strings.Fields(tt.reach[words[0]]) {
				b.do(word)
			}
			from, _, _ := strings.Cut(words[0], "/")
			if got := tt.stateOf(b); got != from {
				t.Fatalf("reached %s", got)
			}
			for _, word := range words[1:] {
				b.do(word)
			}
			b.want(strings.TrimSpace(columns[1]))
			if got := tt.stateOf(b); got != strings.TrimSpace(columns[2]) {
				t.Fatalf("in %s", got)
			}
			if len(columns) > 3 {
				b.wantRunning(strings.TrimSpace(columns[3]))
			}
			for _, o := range b.last {
				tt.fired[o.Cell] = true
			}
		})
	}
}

// wantAll checks that every cell of the table has fired, and that the table has the cells that the standard prints.
func wantAll(t *testing.T, name string, fired map[string]bool) {
	tables := Tables()
	cells := tables[slices.IndexFunc(tables, func(t entity.Table) bool { return t.Name == name })].Cells
	all, reached := maps.Clone(cells), 0
	for cell := range cells {
		if fired[cell] {
			reached++
		} else {
			t.Errorf("%s never fired", cell)
		}
	}
	for _, cell := range slices.Sorted(maps.Keys(unreachable)) {
		if strings.HasPrefix(cell, name+" ") {
			all[cell] = nil
			t.Logf("%s cannot be reached: %s", cell, unreachable[cell])
		}
	}
	t.Logf("table %s: %d cells reached of %d", name, reached, len(all))

	printed := printedCells(t, name)
	for cell := range printed {
		if _, ok := all[cell]; !ok {
			t.Errorf("%s is in the standard and not here", cell)
		}
	}
	for cell := range all {
		if printed != nil && printed[cell] == slices.Contains(added, cell) {
			t.Errorf("%s: printed in the standard is %t", cell, printed[cell])
		}
	}
}

const noNetworks = "a connection in this state has no network connection (table A.13, note 1)"

var unreachable = map[string]string{
	"A.14 CLOSED NDISind": noNetworks, "A.14 REFWAIT NDISind": noNetworks, "A.14 CLOSED NCONconf": noNetworks, "A.14 REFWAIT NCONconf": noNetworks,
}

// added lists the cells that the prose calls for and the printed tables lack.
var added = []string{"A.10 WBOC NACKind", "A.10 CLOSING BOC NACKind", "A.10 OPEN NACKind", "B.10 OPEN release"}

// printedEvents translates the row headings of the Spanish edition that are not an event's name already.
var printedEvents = map[string]string{
	"TDisreq": "TDISreq", "RJ o ED": "RJ ED", "Primera TPDU distinta de CR, DR, DC, ED, ER o RJ": "DT AK EA", "DT, AK, o EA TPDU": "DT AK EA",
	"Tempori- zación TWR": "TWR", "Temporiza- ción TWR": "TWR", "Temporiza- ción TTR": "TTR", "(1)": "DT AK EA ED RJ DC ER", "(2)": "CC",
	"Nueva asignación de conexión de red": "assign", "Temporizador de retransmisión": "T1", "Temporizador de inactividad": "I",
	"Temporizador de referencia": "L", "DT/AK/ED": "DT AK ED",
	"NCMNEWrec": "NCMNEW", "NCMNOTNEWrec": "NCMNOTNEW", "Decisión local": "open", "Colisión": "collision", "TPD-NCexp": "TPD-NC",
	"Cualquier TPDU": "TPDU", "TTR-NCexp": "TTR-NC",
}

// printedCells reads which cells of a table are not blank. It gives nil where the standard's text is not at hand.
func printedCells(t *testing.T, table string) map[string]bool {
	text, err := os.ReadFile("../../../shared/standards/x224-1995-es.txt")
	if errors.Is(err, fs.ErrNotExist) && os.Getenv("CI") == "" {
		t.Log("the standard's text is not here, so the cells are not compared with it")
		return nil
	} else if err != nil {
		t.Fatal(err)
	}
	span := map[string][2]int{"A.6": {3868, 3895}, "A.10": {3983, 4030}, "A.14": {4129, 4151}, "A.18": {4214, 4232}, "B.10": {4859, 4868}}[table]
	cells := map[string]bool{}
	var states, events []string
	for _, line := range strings.Split(string(text), "\n")[span[0]-1 : span[1]] {
		fields := strings.Split(strings.TrimSuffix(line, "\r"), "\t")
		switch heading := fields[0]; {
		case strings.HasPrefix(heading, "Estado"):
			states = strings.Split(strings.NewReplacer("- ", "-", " (Clase 2 solamente)", "").Replace(strings.TrimSpace(line)), "\t")
			continue
		case len(fields) != len(states):
			continue
		case printedEvents[heading] != "":
			events = strings.Fields(printedEvents[heading])
		case heading != "":
			events = strings.Fields(heading)
		}
		for i := 1; i < len(fields); i++ {
			for _, event := range events {
				if fields[i] != "" && !strings.HasPrefix(fields[i], "NO EXISTE") {
					cells[entity.CellName(table, states[i], event)] = true
				}
			}
		}
	}
	return cells
}
