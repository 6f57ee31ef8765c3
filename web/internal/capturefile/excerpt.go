package capturefile

import (
	"io"
	"iter"

	"example.com/tpdu-explorer/core/capture"
)

// WriteExcerpt is the worker's side. It writes as many of a capture's observations as the page keeps, and reports whether it has left any out.
func WriteExcerpt(out io.Writer, observations iter.Seq[*capture.Observation]) (cut bool, err error) {
	var x capture.Excerpt
	for o := range observations {
		kept := x.Add(o)
		if kept && err == nil {
			_, err = out.Write(o.Append(nil))
		}
	}
	return x.Cut, err
}

// readExcerpt reads what WriteExcerpt has written.
func readExcerpt(x *capture.Excerpt, octets []byte) {
	for len(octets) > 0 {
		var o capture.Observation
		octets = o.Cut(octets)
		x.Add(&o)
	}
}
