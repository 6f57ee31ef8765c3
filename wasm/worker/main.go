//go:build js && wasm

// Command worker is the browser's second program. A Web Worker runs it for one job: a search, or reading or writing a capture.
// It posts texts that are queries, and for a capture then one array of octets.
package main

import (
	"bytes"
	"cmp"
	"io"
	"net/url"
	"runtime/debug"
	"strconv"
	"syscall/js"
	"time"

	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
)

var self = js.Global()

func main() {
	job := self.Get("job")
	c := message.Parse(job.Get("messages").String(), message.Errors())
	var out bytes.Buffer
	var err error
	switch job.Get("kind").String() {
	case "search":
		debug.SetGCPercent(400)
		web.Search(job.Get("input").String(), due, func(news string) { self.Call("postMessage", news) })
		return
	case "read":
		err = read(&out, c, job.Get("input"))
	default:
		err = write(&out, c, job.Get("input").String())
	}
	if err != nil {
		post("failed", web.Explain(c, err))
		return
	}
	octets := self.Get("Uint8Array").New(out.Len())
	js.CopyBytesToJS(octets, out.Bytes())
	self.Call("postMessage", octets, []any{octets.Get("buffer")})
}

func post(key, value string) { self.Call("postMessage", url.Values{key: {value}}.Encode()) }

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
			post("progress", strconv.Itoa(1000*r.offset/r.size))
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
	cut, err := web.WriteExcerpt(out, r.Sightings())
	if cut {
		post("warning", c.Text("capture.excerpt", "most", capture.MaxKept, "count", capture.MaxListed, "nodes", capture.MaxNodes))
	}
	if r.Warning() != nil {
		post("warning", c.Text("severity.warning")+": "+web.Explain(c, r.Warning())+".")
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
