package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"time"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
)

// showCapture writes a capture, or one conversation of it if only is not zero.
// All formats but the pictures are written as the capture is read.
func showCapture(out *bufio.Writer, stderr io.Writer, name string, content io.Reader, format string, only int) error {
	c := assets.English()
	r, err := pcap.Open(content)
	if err != nil {
		return captureError(name, err)
	}
	if format == "svg" || format == "mermaid" {
		only = max(only, 1)
	}
	var list capture.List
	observations := func(yield func(*capture.Observation) bool) {
		for o := range r.Observations() {
			list.Add(o)
			wanted := only == 0 || int(o.Conversation) == only
			if wanted && !yield(o) {
				return
			}
		}
	}
	truncated := false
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
		truncated, err = drawConversation(out, formats[format], filepath.Base(name), observations)
	}
	if lack := r.Lack(); lack != nil {
		// The capture has nothing to show, so any heading that has been buffered is dropped.
		out.Reset(io.Discard)
		err = captureError(name, lack)
	} else {
		if err == nil && (only < 0 || only > int(list.Count)) {
			err = message.New("cli.conversation", "number", only, "count", list.Count)
		}
		// The output is flushed here so that it stands above the warnings about it.
		err = cmp.Or(err, out.Flush())
	}
	if truncated {
		say(stderr, "cli.picture-cut", "most", capture.MaxKept, "nodes", capture.MaxNodes)
	}
	if warning := r.Warning(); warning != nil {
		_, _ = fmt.Fprintln(stderr, c.Text("severity.warning")+": "+web.Explain(c, captureError(name, warning)))
	}
	return err
}

// drawConversation writes one conversation as a picture, and reports whether that had no room for all of it.
func drawConversation(out io.Writer, write runWriter, title string, observations iter.Seq[*capture.Observation]) (truncated bool, err error) {
	var excerpt capture.Excerpt
	for o := range observations {
		// Whatever its number in the capture, it is the excerpt's first.
		o.Conversation = 1
		excerpt.Add(o)
	}
	if excerpt.Count > 0 {
		s, events := excerpt.Run(title, 1)
		err = write(out, assets.English(), s, events)
	}
	return excerpt.Cut, err
}

// captureError puts the name of a capture before a problem with it.
func captureError(name string, problem error) error {
	return message.New("capture.about", "name", name, "problem", web.Explain(assets.English(), problem))
}
