// Package sharing takes a run off the page: as a link, an embedding, a file or a printout.
package sharing

import (
	"cmp"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/web/action"
	"example.com/tpdu-explorer/web/effect"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/work"
	"example.com/tpdu-explorer/web/worker"
)

// A Model holds the fields of the dialog. Its zero value is the dialog as it opens.
type Model struct {
	// from and to are the numbers of the steps to export, as they have been typed.
	from, to string
	// With copied set the link is on the clipboard, and with writing set the worker is making a file.
	copied, writing bool
	problem         string
}

// A Format is a form in which a run is exported.
type Format string

// The formats.
const (
	SVG     Format = "svg"
	PNG     Format = "png"
	Mermaid Format = "mermaid"
	Pcapng  Format = "pcapng"
	Paper   Format = "print"
)

// A Msg is a message for the dialog.
type Msg interface{ msg() }

// The messages.
type (
	// Open opens the dialog, and copies the link.
	Open struct{}
	// Copied tells that the link is on the clipboard.
	Copied struct{}
	// TypeFrom takes the number of the first step to export.
	TypeFrom struct{ Text string }
	// TypeTo takes the number of the last step to export.
	TypeTo struct{ Text string }
	// Export exports the chosen steps, with the page's filters. A capture file is always of the whole run.
	Export struct{ Format Format }
	// News is the message with which the worker ends the writing of a capture file.
	News struct{ Message worker.Message }
	// copyLink follows the run of any typed text, so that the link has that text in it.
	copyLink struct{}
)

func (Open) msg()     {}
func (Copied) msg()   {}
func (TypeFrom) msg() {}
func (TypeTo) msg()   {}
func (Export) msg()   {}
func (News) msg()     {}
func (copyLink) msg() {}

// An Address is where the page is, and what it shows.
type Address struct {
	// Base is the page's address without a fragment.
	Base, Fragment string
}

// Update carries out a message. It fails only if the task is cancelled.
func (m *Model) Update(msg Msg, at *run.Cursor, address Address, task *work.Task) (request.List, error) {
	switch msg := msg.(type) {
	case Open:
		return request.List{request.RunTypedText{}, request.OpenDialog{Name: action.ShareDialog}, copyLink{}}, nil
	case copyLink:
		if !at.Captured {
			return request.List{effect.Copy{Text: address.Base + address.Fragment}}, nil
		}
	case Copied:
		m.copied = true
	case TypeFrom:
		m.from = msg.Text
		m.problem = ""
	case TypeTo:
		m.to = msg.Text
		m.problem = ""
	case Export:
		return m.export(msg.Format, at, task)
	case News:
		failure, _ := msg.Message.(worker.Failed)
		m.problem = failure.Problem
		m.writing = false
	}
	return nil, nil
}

// chosenSteps reads the typed range as indices from first up to end. An empty field stands for the run's first or last step.
func (m *Model) chosenSteps(r *run.Run) (first, end int, ok bool) {
	count := len(r.Trace.Steps)
	from, fromErr := strconv.Atoi(cmp.Or(strings.TrimSpace(m.from), "1"))
	to, toErr := strconv.Atoi(cmp.Or(strings.TrimSpace(m.to), strconv.Itoa(count)))
	return from - 1, to, fromErr == nil && toErr == nil && 1 <= from && from <= to && to <= count
}

// tallestPNG is the height in pixels that the canvas of every browser can hold.
const tallestPNG = 16_000

func (m *Model) export(format Format, at *run.Cursor, task *work.Task) (request.List, error) {
	if format == Pcapng && !at.Captured {
		m.writing = true
		return request.List{effect.SavePcapng{Name: at.FileName("pcapng"), Fragment: "#" + at.Packed}}, nil
	}
	first, end, ok := m.chosenSteps(at.Run)
	if !ok {
		m.problem = at.Words.Text("share.bad-range", "count", len(at.Trace.Steps))
		return nil, nil
	}
	if format == Paper {
		return request.List{effect.Print{}}, nil
	}
	x, err := exportSteps(at, first, end, task)
	if err != nil {
		return nil, err
	}
	switch format {
	case SVG:
		return request.List{effect.Save{Name: at.FileName("svg"), Content: x.SVG()}}, nil
	case Mermaid:
		return request.List{effect.Save{Name: at.FileName("mmd"), Content: x.Mermaid()}}, nil
	case PNG:
		top, bottom := x.layout.Extent(x.events)
		if max(bottom-top, x.layout.Width) <= tallestPNG {
			return request.List{effect.SavePNG{Name: at.FileName("png"), SVG: x.SVG()}}, nil
		}
		m.problem = at.Words.Text("share.too-tall")
	}
	return nil, nil
}
