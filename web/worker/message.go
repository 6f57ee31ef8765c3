// Package worker is the protocol between the page and the Web Worker that runs a search, or reads or writes a capture.
package worker

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/search"
)

// A Job is what a worker is started for. Each worker does one.
type Job string

// The jobs.
const (
	SearchJob Job = "search"
	ReadJob   Job = "read"
	WriteJob  Job = "write"
)

// A Message is one of the types below, which a worker posts to the page.
type Message interface{ message() }

// The messages.
type (
	// Failed ends any job.
	Failed struct{ Problem string }
	// Warning tells of a flaw in a capture that can be read all the same.
	Warning struct{ Text string }
	// Reading says how much of a capture has been read.
	Reading struct{ Permille int }
	// Output ends a job on a capture. It holds the excerpt that was read, or the file that was written.
	Output struct{ Octets []byte }
	// Searching says how far a search has got.
	Searching struct{ Progress search.Progress }
	// Searched ends a search. Failing is the packed scenario that breaks the service, or empty if none was found.
	Searched struct {
		Covered search.Result
		Failing string
	}
)

func (Failed) message()    {}
func (Warning) message()   {}
func (Reading) message()   {}
func (Output) message()    {}
func (Searching) message() {}
func (Searched) message()  {}

// Encode writes a message as a URL query. An Output is posted as an array of octets instead, and has no text.
// The boot script writes a Failed of its own if the worker cannot run.
func Encode(m Message) string {
	query := url.Values{}
	switch m := m.(type) {
	case Failed:
		query.Set("failed", m.Problem)
	case Warning:
		query.Set("warning", m.Text)
	case Reading:
		query.Set("progress", strconv.Itoa(m.Permille))
	case Searching:
		query.Set("covered", encodeCovered(&m.Progress.Covered))
		query.Set("progress", fmt.Sprint(m.Progress.Faults, m.Progress.Runs, int(1000*m.Progress.Share)))
	case Searched:
		query.Set("covered", encodeCovered(&m.Covered))
		if m.Failing != "" {
			query.Set("failing", m.Failing)
		}
	}
	return query.Encode()
}

func encodeCovered(r *search.Result) string { return fmt.Sprint(r.Faults, r.Runs, r.Cut) }

// Decode reads what Encode has written. Any other text is read as a Reading that has made no progress.
func Decode(text string) Message {
	query, _ := url.ParseQuery(text)
	if numbers, ok := threeNumbers(query.Get("covered")); ok {
		covered := search.Result{Faults: int(numbers[0]), Runs: numbers[1], Cut: numbers[2]}
		progress, ok := threeNumbers(query.Get("progress"))
		if !ok {
			return Searched{Covered: covered, Failing: query.Get("failing")}
		}
		return Searching{Progress: search.Progress{Faults: int(progress[0]), Runs: progress[1], Share: float64(progress[2]) / 1000, Covered: covered}}
	}
	switch {
	case query.Has("failed"):
		return Failed{Problem: query.Get("failed")}
	case query.Has("warning"):
		return Warning{Text: query.Get("warning")}
	default:
		permille, _ := strconv.Atoi(query.Get("progress"))
		return Reading{Permille: permille}
	}
}

// threeNumbers does without fmt.Sscan, which would add its whole scanner to the page's program.
func threeNumbers(text string) (numbers [3]int64, ok bool) {
	fields := strings.Fields(text)
	if len(fields) != len(numbers) {
		return numbers, false
	}
	for i, field := range fields {
		number, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			return numbers, false
		}
		numbers[i] = number
	}
	return numbers, true
}
