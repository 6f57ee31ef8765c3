package main

import (
	"io"
	"iter"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
)

// A batch ends at batchEvents events, or once they hold batchOctets octets. At most batches of them are in use at once.
const (
	batchEvents = 1024
	batchOctets = 1 << 20
	batches     = 8
)

// streamJSON writes each event before it takes the next. A capture needs that, since it reuses the memory of its octets.
func streamJSON(out io.Writer, events iter.Seq[*trace.Event]) error {
	var line []byte
	for e := range events {
		line = e.AppendJSON(line[:0])
		if _, err := out.Write(line); err != nil {
			return err
		}
	}
	return nil
}

// writeJSON formats and writes a run on a second goroutine, since that takes as long as the run itself.
func writeJSON(out io.Writer, _ *message.Catalogue, _ *scenario.Scenario, events iter.Seq[*trace.Event]) (err error) {
	full := make(chan []trace.Event, batches)
	// The writer hands batches back on empty, and closes it when it stops.
	empty := make(chan []trace.Event, batches)
	for range batches - 1 {
		empty <- nil
	}
	go func() {
		defer close(empty)
		err = writeBatches(out, full, empty)
	}()

	var batch []trace.Event
	// Even if the run panics, what came before is written, and nothing after this returns.
	defer func() {
		full <- batch
		close(full)
		for range empty {
		}
	}()
	octets := 0
	for e := range events {
		batch = append(batch, *e)
		octets += len(e.Octets)
		if len(batch) < batchEvents && octets < batchOctets {
			continue
		}
		full <- batch
		var writing bool
		batch, writing = <-empty
		if !writing {
			break
		}
		octets = 0
	}
	// err is the writer's, and is set by the time that the deferred function has waited for it.
	return
}

// writeBatches hands each batch back once it is written, and stops at the first error.
func writeBatches(out io.Writer, full <-chan []trace.Event, empty chan<- []trace.Event) error {
	var lines []byte
	for batch := range full {
		lines = lines[:0]
		for i := range batch {
			lines = batch[i].AppendJSON(lines)
		}
		if _, err := out.Write(lines); err != nil {
			return err
		}
		empty <- batch[:0]
	}
	return nil
}
