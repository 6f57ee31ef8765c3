package sharing

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/internal/work"
	"example.com/tpdu-explorer/web/worker"
)

var address = Address{Base: "https://example.org/", Fragment: "#at=0"}

// update sends messages, and gives the requests of the last.
func update(t *testing.T, m *Model, at *run.Cursor, messages ...Msg) (requests request.List) {
	t.Helper()
	for _, msg := range messages {
		var err error
		requests, err = m.Update(msg, at, address, &work.Task{})
		if err != nil {
			t.Fatal(err)
		}
	}
	return requests
}

func TestTheLinkIsCopiedAfterTypedTextHasRun(t *testing.T) {
	at := runtest.Open(t, "handshake")
	var m Model
	runtest.WantRequests(t, update(t, &m, at, Open{}), "RunTypedText OpenDialog copyLink")
	if got := update(t, &m, at, copyLink{}); got[0] != (effect.Copy{Text: "https://example.org/#at=0"}) {
		t.Errorf("%+v", got)
	}
}

func TestOnlyTheChosenStepsAreExported(t *testing.T) {
	at := runtest.Open(t, "handshake")
	var m Model
	whole := update(t, &m, at, Export{Mermaid})[0].(effect.Save)
	start := update(t, &m, at, TypeTo{" 2 "}, Export{Mermaid})[0].(effect.Save)
	if !strings.Contains(whole.Content, "DT") || strings.Contains(start.Content, "DT") || !strings.Contains(start.Content, "CR") || !strings.HasSuffix(start.Name, ".mmd") {
		t.Errorf("%s has\n%s", start.Name, start.Content)
	}
	for _, steps := range [][2]string{{"0", ""}, {"3", "2"}, {"", "999"}, {"x", ""}} {
		runtest.WantRequests(t, update(t, &m, at, TypeFrom{steps[0]}, TypeTo{steps[1]}, Export{SVG}), "")
		runtest.WantText(t, m.View(at.Run, address, ""), at.Words.Text("share.bad-range", "count", len(at.Trace.Steps)))
	}
}

func TestAPictureTooTallForACanvasIsRefused(t *testing.T) {
	at := runtest.Open(t, "nodes: {A: {}, B: {}}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 50, count: 600}]")
	var m Model
	runtest.WantRequests(t, update(t, &m, at, Export{PNG}), "")
	runtest.WantText(t, m.View(at.Run, address, ""), at.Words.Text("share.too-tall"))
	runtest.WantRequests(t, update(t, &m, at, TypeTo{"20"}, Export{PNG}), "SavePNG")
}

func TestTheWorkersFailureToWriteShows(t *testing.T) {
	at := runtest.Open(t, "handshake")
	var m Model
	runtest.WantRequests(t, update(t, &m, at, Export{Pcapng}), "SavePcapng")
	update(t, &m, at, News{worker.Failed{Problem: "no room"}})
	runtest.WantText(t, m.View(at.Run, address, ""), "no room")
	if m.writing {
		t.Error("the dialog still waits")
	}
}

func TestAnAddressIsLocalByItsHost(t *testing.T) {
	for base, want := range map[string]bool{"http://localhost:8073/": true, "http://127.0.0.1/": true, "http://[::1]/": true, "https://localhost.example.org/": false} {
		if isLocal(base) != want {
			t.Errorf("%s: local is %v", base, !want)
		}
	}
}
