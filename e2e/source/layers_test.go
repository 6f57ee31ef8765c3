package source

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// layers lists the folders from the top down. Imports point down this list, or stay within a row.
var layers = [][]string{
	{"cmd"}, {"", "server"}, {"wasm"}, {"web"}, {"assets"}, {"core/search", "core/capture"}, {"core/sim"}, {"core/check", "core/outcome"},
	{"core/scenario", "core/trace", "core/network"}, {"core/cotp", "core/cltp", "core/ectp"}, {"core/entity"}, {"core/internal/monitor"}, {"core/tpdu"},
	{"core/internal"}, {"core/vocab", "core/message"},
}

func layerOf(pkg string) (int, bool) {
	folder, ours := strings.CutPrefix(pkg+"/", "example.com/tpdu-explorer/")
	return slices.IndexFunc(layers, func(row []string) bool {
		return slices.ContainsFunc(row, func(name string) bool { return name == "" && folder == "" || strings.HasPrefix(folder, name+"/") })
	}), ours
}

func TestImportsPointDown(t *testing.T) {
	cmd := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./cmd/...", "./server/...", "./wasm/...", "./web/...", "./assets/...", "./core/...")
	cmd.Dir = root
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	output, err := cmd.Output()
	if err != nil || len(output) == 0 {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(output)) {
		names := strings.Fields(line)
		from, _ := layerOf(names[0])
		if from < 0 {
			t.Errorf("%s has no place in the layers", names[0])
		}
		for _, imported := range names[1:] {
			to, ours := layerOf(imported)
			outsideWorld := slices.Contains([]string{"os", "net", "net/http", "math/rand", "math/rand/v2", "crypto/rand"}, imported)
			if ours && to < from || imported == "syscall/js" && !strings.Contains(names[0], "/wasm") || outsideWorld && from > 1 {
				t.Errorf("%s imports %s", names[0], imported)
			}
		}
	}
}
