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
)

// wantPrintedCells checks that a table has the cells that the standard prints.
func wantPrintedCells(t *testing.T, name string) {
	tables := Tables()
	cells := tables[slices.IndexFunc(tables, func(t entity.Table) bool { return t.Name == name })].Cells
	all := maps.Clone(cells)
	for _, cell := range slices.Sorted(maps.Keys(unreachable)) {
		if strings.HasPrefix(cell, name+" ") {
			all[cell] = nil
			t.Logf("%s cannot be reached: %s", cell, unreachable[cell])
		}
	}
	t.Logf("table %s: the entity has %d cells of %d", name, len(cells), len(all))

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
