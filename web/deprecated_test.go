package web

import (
	"slices"
	"strconv"
	"testing"

	"example.com/tpdu-explorer/web/action"
)

func TestEffectsAreStillSpeltAsStrings(t *testing.T) {
	p := open("#lost-dt").do(action.Present, nil).do(action.Language, "es").do(action.Source, "title: x\nnodes: 3").do(action.Settle, nil).do(action.ToProblem, nil).do(action.SaveFile, nil)
	want := []Effect{
		{Kind: "fullscreen", Name: "on"},
		{Kind: "language", Name: "es"},
		{Kind: "settle"},
		{Kind: "caret", Content: strconv.Itoa(len("title: x\nnodes: "))},
		{Kind: "save", Name: "a-lost-dt-is-sent-again.yaml", Content: "title: x\nnodes: 3"},
	}
	if got := p.Effects(); !slices.Equal(got, want) || p.Effects() != nil {
		t.Errorf("got %q", got)
	}
}

func TestASearchCanStillBeHeardAsStrings(t *testing.T) {
	p := open("#without-three-way-handshake")
	request := p.do(action.Search, nil).SearchRequest()
	Search(request, func() bool { return true }, func(message string) { p.Hear(request, message) })
	p.wantSays(t, "search-status", "2 added faults break the service")
	p.Apologize("no room")
	p.wantSays(t, "notice", "no room")
}
