package worker

import (
	"reflect"
	"testing"

	"example.com/tpdu-explorer/core/search"
)

func TestEachMessageIsWrittenAndReadBack(t *testing.T) {
	covered := search.Result{Faults: -1, Runs: 1 << 40, Cut: 2}
	for text, m := range map[string]Message{
		"failed=a+%26+b":                               Failed{Problem: "a & b"},
		"warning=cut+short":                            Warning{Text: "cut short"},
		"progress=250":                                 Reading{Permille: 250},
		"covered=-1+1099511627776+2":                   Searched{Covered: covered},
		"covered=-1+1099511627776+2&failing=s%3D1.x":   Searched{Covered: covered, Failing: "s=1.x"},
		"covered=-1+1099511627776+2&progress=2+64+500": Searching{Progress: search.Progress{Faults: 2, Runs: 64, Share: 0.5, Covered: covered}},
	} {
		if got := Encode(m); got != text {
			t.Errorf("%+v is written as %q, want %q", m, got, text)
		}
		if got := Decode(text); !reflect.DeepEqual(got, m) {
			t.Errorf("%q is read as %+v", text, got)
		}
	}
}

func TestAnyOtherTextIsNoProgress(t *testing.T) {
	for _, text := range []string{"", "%", "covered=1+2", "covered=1+2+x", "progress=x"} {
		if got := Decode(text); got != (Reading{}) {
			t.Errorf("%q is read as %+v", text, got)
		}
	}
}
