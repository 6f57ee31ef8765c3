package main

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
)

// showCapture writes a capture, or one conversation of it if only is not zero. All but the pictures stream.
func showCapture(out *bufio.Writer, stderr io.Writer, name string, content io.Reader, format string, only int) error {
	c := assets.English()
	r, err := pcap.Open(content)
	if err != nil {
		return about(name, err)
	}
	if format == "svg" || format == "mermaid" {
		only = max(only, 1)
	}
	var list capture.List
	observations := func(yield func(*capture.Observation) bool) {
		for s := range r.Observations() {
			if list.Add(s); (only == 0 || int(s.Conversation) == only) && !yield(s) {
				return
			}
		}
	}
	var excerpt capture.Excerpt
	switch format {
	case "text":
		err = terminal.Capture(out, c, &list, capture.Trace(observations))
	case "summary":
		err = terminal.CaptureSummary(out, c, &list, capture.Trace(observations))
	case "json":
		err = streamJSON(out, capture.Trace(observations))
	case "pcapng":
		err = pcap.WriteAll(out, "", time.Unix(0, 0), observations)
	default:
		for s := range observations {
			s.Conversation = 1
			excerpt.Add(s)
		}
		if excerpt.Count > 0 {
			s, events := excerpt.Run(filepath.Base(name), 1)
			err = formats[format](out, c, s, events)
		}
	}
	if err == nil && r.Lack() == nil && (only < 0 || only > int(list.Count)) {
		err = message.New("cli.conversation", "number", only, "count", list.Count)
	}
	// What has been written stands above what is said of it.
	if r.Lack() != nil {
		out.Reset(io.Discard)
		err = about(name, r.Lack())
	} else if flushErr := out.Flush(); err == nil {
		err = flushErr
	}
	if excerpt.Cut {
		say(stderr, "cli.picture-cut", "most", capture.MaxKept, "nodes", capture.MaxNodes)
	}
	if r.Warning() != nil {
		_, _ = fmt.Fprintln(stderr, c.Text("severity.warning")+": "+web.Explain(c, about(name, r.Warning())))
	}
	return err
}

func about(name string, problem error) error {
	return message.New("capture.about", "name", name, "problem", web.Explain(assets.English(), problem))
}
