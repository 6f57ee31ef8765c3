//go:build js && wasm

// Command worker is the browser's second program. A Web Worker runs it for one job: a search, or reading or writing a capture.
// It posts the messages of package web/worker.
package main

import (
	"bytes"
	"cmp"
	"io"
	"runtime/debug"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
	"example.com/tpdu-explorer/web/worker"
)

var self = js.Global()

func main() {
	job := self.Get("job")
	input := job.Get("input")
	c := message.Parse(job.Get("messages").String(), message.Errors())
	var out bytes.Buffer
	var err error
	switch worker.Job(job.Get("kind").String()) {
	case worker.SearchJob:
		debug.SetGCPercent(400)
		web.ServeSearch(input.String(), due, post)
		return
	case worker.ReadJob:
		err = read(&out, c, input)
	case worker.WriteJob:
		err = write(&out, c, input.String())
	}
	if err != nil {
		post(worker.Failed{Problem: web.Explain(c, err)})
		return
	}
	post(worker.Output{Octets: out.Bytes()})
}

// post sends a message to the page. The octets of an Output are handed over without another copy.
func post(m worker.Message) {
	output, ok := m.(worker.Output)
	if !ok {
		self.Call("postMessage", worker.Encode(m))
		return
	}
	octets := self.Get("Uint8Array").New(len(output.Octets))
	js.CopyBytesToJS(octets, output.Octets)
	self.Call("postMessage", octets, []any{octets.Get("buffer")})
}

var lastNews time.Time

// due reports whether it is time for news of progress.
func due() bool {
	if time.Since(lastNews) < 100*time.Millisecond {
		return false
	}
	lastNews = time.Now()
	return true
}

// A blobReader reads a file a part at a time, and says how far it has got.
type blobReader struct {
	blob, reader js.Value
	offset, size int
	part         bytes.Reader
}

const partSize = 2 << 20

func (r *blobReader) Read(into []byte) (int, error) {
	if r.part.Len() == 0 && r.offset < r.size {
		if due() {
			post(worker.Reading{Permille: 1000 * r.offset / r.size})
		}
		part := make([]byte, min(partSize, r.size-r.offset))
		js.CopyBytesToGo(part, self.Get("Uint8Array").New(r.reader.Call("readAsArrayBuffer", r.blob.Call("slice", r.offset, r.offset+len(part)))))
		r.offset += len(part)
		r.part.Reset(part)
	}
	return r.part.Read(into)
}

func read(out io.Writer, c *message.Catalogue, blob js.Value) error {
	size := blob.Get("size").Int()
	if size > web.MaxCapture*1_000_000 {
		return message.New("capture.too-large", "most", web.MaxCapture)
	}
	r, err := pcap.Open(&blobReader{blob: blob, reader: self.Get("FileReaderSync").New(), size: size})
	if err != nil {
		return err
	}
	cut, err := web.WriteExcerpt(out, r.Observations())
	if cut {
		post(worker.Warning{Text: c.Text("capture.excerpt", "most", capture.MaxKept, "count", capture.MaxListed, "nodes", capture.MaxNodes)})
	}
	if r.Warning() != nil {
		post(worker.Warning{Text: c.Text("severity.warning") + ": " + web.Explain(c, r.Warning()) + "."})
	}
	return cmp.Or(err, r.Lack())
}

func write(out io.Writer, c *message.Catalogue, fragment string) error {
	link, err := web.ReadLink(fragment)
	if err != nil {
		return err
	}
	return pcap.WriteRun(out, link.Scenario, web.Run(link.Scenario), terminal.Commentary(c, link.Scenario))
}
