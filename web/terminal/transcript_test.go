package terminal

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/outcome"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
)

var rewrite = flag.Bool("rewrite", false, "write the transcripts afresh; read the diff before committing it")

func TestTranscripts(t *testing.T) {
	for _, b := range assets.BuiltIns() {
		t.Run(b.Name, func(t *testing.T) {
			var got strings.Builder
			s, file := assets.Scenario(b.Name), filepath.Join("testdata", b.Name+".txt")
			write := Ladder
			if len(s.Nodes) > maxListed {
				write = Summary
			}
			if err := write(&got, assets.English(), s, sim.Run(s, sim.Options{})); err != nil {
				t.Fatal(err)
			}
			kind := outcome.Of(s, trace.Collect(sim.Run(s, sim.Options{})).Events).Kind
			if len(s.Expect) == 0 || kind == outcome.Broken || kind == outcome.Unfinished {
				t.Errorf("the scenario must state expectations and meet them:\n%s", &got)
			}
			if *rewrite {
				if err := os.WriteFile(file, []byte(got.String()), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(file)
			if diff := cmp.Diff(string(want), got.String()); err != nil || diff != "" {
				t.Error(err, diff)
			}
		})
	}
}
