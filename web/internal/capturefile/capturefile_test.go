package capturefile

import (
	"bytes"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/run/runtest"
	"example.com/tpdu-explorer/web/worker"
)

// hexOfCR is a TPKT that holds a CR.
const hexOfCR = "03 00 00 0b 06 e0 00 00 00 01 00"

func TestOnlyHexIsRead(t *testing.T) {
	c := assets.English()
	var m Model
	runtest.WantRequests(t, m.Update(Paste{Text: "hello"}, c), "")
	m.Update(TypeHex{Text: "hello"}, c)
	runtest.WantRequests(t, m.Update(ReadHex{}, c), "")
	runtest.WantText(t, m.Dialog(c), c.Text("capture.not-one"))
	m.Update(TypeHex{Text: hexOfCR}, c)
	runtest.WantRequests(t, m.Update(ReadHex{}, c), "CloseDialog Notify Pause ReadCapture")
}

func TestTheWorkersExcerptIsShownWithItsWarnings(t *testing.T) {
	c := assets.English()
	reader, err := pcap.Open(strings.NewReader(hexOfCR))
	if err != nil {
		t.Fatal(err)
	}
	var excerpt bytes.Buffer
	if cut, err := WriteExcerpt(&excerpt, reader.Observations()); cut || err != nil {
		t.Fatal(cut, err)
	}

	var m Model
	output := News{worker.Output{Octets: excerpt.Bytes()}}
	runtest.WantRequests(t, m.Update(output, c), "")
	m.Update(ReadFile{Name: "plant.pcap"}, c)
	m.Update(News{worker.Warning{Text: "It is cut short."}}, c)
	runtest.WantText(t, m.Progress(c), "plant.pcap")
	requests := m.Update(output, c)
	runtest.WantRequests(t, requests, "ShowCapture showing Scroll StopReading")

	show := requests[0].(request.ShowCapture)
	r := run.OfCapture(c, show.Scenario, show.Events)
	if subject := &r.Trace.Events[r.Trace.Steps[0].Subject]; subject.TPDUType() != tpdu.TypeCR || !show.NewFile {
		t.Errorf("the capture starts where %s", r.Words.Headline(subject))
	}
	m.Update(requests[1].(Msg), c)
	runtest.WantText(t, m.About(r), "plant.pcap", "It is cut short.")
}

func TestAFailureNamesTheFileAndStopsTheWorker(t *testing.T) {
	c := assets.English()
	var m Model
	m.Update(ReadFile{Name: "plant.pcap"}, c)
	requests := m.Update(News{worker.Failed{Problem: "no room"}}, c)
	runtest.WantRequests(t, requests, "Notify StopReading")
	if said := requests[0].(request.Notify).Text; !strings.Contains(said, "plant.pcap") || !strings.Contains(said, "no room") {
		t.Error(said)
	}
	runtest.WantRequests(t, m.Update(StopReading{}, c), "StopReading")
	if m.Progress(c) != nil {
		t.Error("the bar still shows")
	}
}
