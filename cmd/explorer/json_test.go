package main

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"example.com/tpdu-explorer/core/trace"
)

// numbered gives so many events in one that is reused, as a run does, and counts those that were taken.
func numbered(count int, taken *int) func(func(*trace.Event) bool) {
	return func(yield func(*trace.Event) bool) {
		var e trace.Event
		for *taken = 0; *taken < count; *taken++ {
			e.Seq = *taken
			if !yield(&e) {
				return
			}
		}
	}
}

func TestJSONComesWholeAndInOrder(t *testing.T) {
	for _, count := range []int{0, 1, batchEvents, 3*batches*batchEvents + 1} {
		var want []byte
		for e := range numbered(count, new(int)) {
			want = e.AppendJSON(want)
		}
		var got bytes.Buffer
		if err := writeJSON(&got, nil, nil, numbered(count, new(int))); err != nil || !bytes.Equal(got.Bytes(), want) {
			t.Errorf("%d events: %d octets of %d, and %v", count, got.Len(), len(want), err)
		}
	}
}

func TestAFailedWriteEndsTheRun(t *testing.T) {
	reader, writer := io.Pipe()
	_ = reader.Close()
	for _, count := range []int{1, 100 * batches * batchEvents} {
		taken := 0
		if err := writeJSON(writer, nil, nil, numbered(count, &taken)); !errors.Is(err, io.ErrClosedPipe) || taken > batches*batchEvents {
			t.Errorf("%d events: %d taken, and %v", count, taken, err)
		}
	}
}
