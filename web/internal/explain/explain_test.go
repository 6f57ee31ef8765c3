package explain

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
)

func TestAnErrorIsSaidInTheReadersLanguage(t *testing.T) {
	c := message.Parse("capture.gone = ya no está", message.Errors())
	_, inFile := scenario.Parse("a.yaml", []byte("title: x\nnodes: 3"))
	for want, err := range map[string]error{
		"ya no está": fmt.Errorf("wrapped: %w", message.New("capture.gone")),
		"a.yaml:2:8": inFile,
		`red\x1b`:    errors.New("red\x1b"),
	} {
		if got := Error(c, err); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
