package main

import (
	"cmp"
	"io"
	"os"
	"slices"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web/terminal"
)

// A trafficFile is the pcapng file of --save. It is whole after every event, however the program ends.
// A nil one saves nothing.
type trafficFile struct {
	file       *os.File
	writer     *pcap.Writer
	commentary func(*trace.Event) string
}

// createTrafficFile refuses to overwrite a file. It gives nil for an empty path.
func createTrafficFile(path string) (*trafficFile, error) {
	if path == "" {
		return nil, nil
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return nil, err
	}
	writer, err := pcap.NewWriter(file, "", time.Now())
	if err != nil {
		return nil, err
	}
	commentary := terminal.Commentary(assets.English(), &scenario.Scenario{Protocol: scenario.X224})
	return &trafficFile{file, writer, commentary}, nil
}

// add saves what an event puts on the wire. That is one frame at most.
func (t *trafficFile) add(e *trace.Event) error {
	if t == nil {
		return nil
	}
	for o := range capture.Observe(slices.Values([]*trace.Event{e}), capture.TCP, 0, t.commentary) {
		return cmp.Or(t.writer.Write(o), t.writer.Flush())
	}
	return nil
}

// close removes a file without traffic, which would only stand in the way of the next try.
func (t *trafficFile) close() error {
	if t == nil {
		return nil
	}
	size, _ := t.file.Seek(0, io.SeekCurrent)
	if size == 0 {
		return cmp.Or(t.file.Close(), os.Remove(t.file.Name()))
	}
	return t.file.Close()
}
