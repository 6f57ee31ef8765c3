package editor

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/storage"
)

const mine = "title: Mine # kept\nnodes: {A: {}, B: {}}\nscript: [{node: A, do: connect}]\n"

func TestTextIsStoredAtOnceAndRunWhenTypingStops(t *testing.T) {
	at := runtest.Open(t, "handshake")
	store := storage.New(nil, "v")
	var m Model
	runtest.WantRequests(t, m.Update(Type{Text: mine}, at, store), "Debounce")
	if got := store.Draft(m.DraftID()); got != mine {
		t.Errorf("the store has %q", got)
	}
	// Until the page says that the text has run, which the reader may cancel, it is still pending.
	for range 2 {
		runtest.WantRequests(t, m.Update(TypingStopped{}, at, store), "Edit textHasRun Scroll")
	}
	m.Update(textHasRun{}, at, store)
	runtest.WantRequests(t, m.Update(TypingStopped{}, at, store), "")
}

func TestWrongTextIsLeftToItsWriter(t *testing.T) {
	at := runtest.Open(t, "lost-dt")
	store := storage.New(nil, "v")
	const wrong = "title: x\nnodes: 3"
	var m Model
	m.Update(Type{Text: wrong}, at, store)
	runtest.WantRequests(t, m.Update(RunText{}, at, store), "")
	runtest.WantText(t, m.Status(at.Run, nil), "last good run", "Line 2:")
	m.Follow(at.Scenario.WithFaults(nil), at.Run, store)
	if got := m.Source(at.Run); got != wrong {
		t.Errorf("the text has become %q", got)
	}
}

func TestTheTextFollowsAChangeAndKeepsItsComments(t *testing.T) {
	before := runtest.Open(t, mine)
	store := storage.New(nil, "v")
	var m Model
	m.Update(Type{Text: mine}, before, store)
	m.Update(textHasRun{}, before, store)
	after := runtest.Run(t, before.WithFault(&scenario.Fault{Do: scenario.Drop, From: "B"}))
	m.Follow(before.Scenario, after.Run, store)
	if text := m.Source(after.Run); !strings.Contains(text, "# kept") || runtest.Open(t, text).Packed != after.Packed || m.pending {
		t.Errorf("the text has become\n%s", text)
	}
}

func TestAFileIsOpenedForWhatItIs(t *testing.T) {
	at := runtest.Open(t, "handshake")
	for content, want := range map[string]string{
		mine:                               "Begin opened Scroll",
		"nodes: 3":                         "Checkpoint LeaveCapture SetMode CloseDialog opened Scroll",
		"03 00 00 0b 06 e0 00 00 00 01 00": "ReadCapture Scroll",
		"\x89PNG\x00\xff":                  "Notify CloseDialog Scroll",
	} {
		var m Model
		runtest.WantRequests(t, m.Update(OpenFile{Name: "a", Content: []byte(content)}, at, storage.New(nil, "v")), want)
	}
}

func TestANodeCannotTakeAnothersName(t *testing.T) {
	at := runtest.Open(t, mine)
	var m Model
	requests := m.Update(Rename{Node: 0, Name: "B"}, at, storage.New(nil, "v"))
	runtest.WantRequests(t, requests, "Notify Type")
	if !strings.Contains(requests[0].(request.Notify).Text, "“B”") || runtest.Open(t, requests[1].(Type).Text).Packed != at.Packed {
		t.Errorf("%+v", requests)
	}
}

func TestTheCaretCountsUTF16CodeUnits(t *testing.T) {
	// The clef takes two units, so the first line has four with its end.
	const text = "é𝄞\n𝄞b"
	for _, c := range []struct{ line, column, want int }{{0, 0, 0}, {1, 2, 1}, {2, 1, 4}, {2, 2, 6}, {9, 9, 7}} {
		if got := offsetOf(text, c.line, c.column); got != c.want {
			t.Errorf("%d:%d is at %d, want %d", c.line, c.column, got, c.want)
		}
	}
}
