package faults

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
	"example.com/tpdu-explorer/web/internal/request"
	"example.com/tpdu-explorer/web/internal/run"
	"example.com/tpdu-explorer/web/internal/words"
)

// whatIf adds a fault on the current step's PDU. The cursor goes back to the send, the last moment that the two runs share.
func whatIf(do string, at *run.Cursor, receiver string) request.List {
	send := at.Send()
	f := &scenario.Fault{Do: do}
	if send == nil || f.Timed() {
		return nil
	}
	f.From, f.To = send.Node, send.Peer
	if send.Multicast() {
		f.To = receiver
	}
	// A fault can name only these types. It finds any other PDU by its place among all that are sent.
	if kind := tpdu.TypeOf(send.Octets); send.Group || kind.OfConnection() || kind == tpdu.TypeUD {
		f.PDU = send.Name
	}
	f.Nth = []int{countMatches(f, at.Run, send.Seq)}
	switch do {
	case scenario.Delay:
		f.By = lateness(at)
	case scenario.Corrupt:
		f.Bit = bitToFlip(send, at)
	}

	var faults []scenario.Fault
	for i := range at.Scenario.Faults {
		if old := &at.Scenario.Faults[i]; !masks(old, f, at.Scenario) {
			faults = append(faults, *old)
		}
	}
	requests := request.List{request.Change{Scenario: at.Scenario.WithFaults(append(faults, *f)), Seq: send.Seq, WhatIf: true}}
	if send.Multicast() {
		requests = append(requests, request.Aim{Receiver: receiver})
	}
	return requests
}

// countMatches counts the sends that a fault's pattern matches, up to and including the event last.
func countMatches(f *scenario.Fault, r *run.Run, last int) int {
	count := 0
	for i := range r.Trace.Events[:last+1] {
		e := &r.Trace.Events[i]
		if e.Kind != trace.Send || e.Enclosed() || !f.Matches(e.Name, e.Node, f.To) {
			continue
		}
		if f.To == "" || e.Peer == f.To || e.Multicast() && r.Reached(e, f.To) {
			count++
		}
	}
	return count
}

// masks reports whether an old fault on the same PDU would hide a new one or undo it.
// A PDU that is dropped suffers nothing else, and a second corruption may flip the same bit back.
func masks(old, added *scenario.Fault, s *scenario.Scenario) bool {
	sameReceiver := old.To == added.To || old.To == "" && len(s.Nodes) == 2
	samePDU := old.PDU == added.PDU && old.From == added.From && sameReceiver && old.Link == "" && slices.Equal(old.Nth, added.Nth)
	return samePDU && (old.Do == scenario.Drop || old.Do == scenario.Corrupt && added.Do == scenario.Corrupt)
}

// bitToFlip gives the bit that "Damage" flips, counting from 1: the last of the selected field. With no field selected,
// it is one that leaves the PDU readable, so that only a checksum can tell. That is the last of the data, or else of the checksum.
func bitToFlip(send *trace.Event, at *run.Cursor) int {
	parsed, _ := at.Words.Dissect(send.Octets)
	if 0 <= at.Field && at.Field < len(parsed.Fields) {
		field := &parsed.Fields[at.Field]
		return field.Bit + field.Bits
	}
	checksum := words.ChecksumField(&parsed)
	if checksum == nil || len(words.Payload(send)) > 0 {
		return 8 * len(send.Octets)
	}
	last := checksum.Bit + checksum.Bits
	// In ECTP a checksum of zero means that there is none.
	if checksum.Value == 1 {
		return last - 1
	}
	return last
}

// lateness is a delay that makes a difference: a little more than the longest retransmission timer so far.
func lateness(at *run.Cursor) time.Duration {
	var longest time.Duration
	for i := range at.Current().End {
		e := &at.Trace.Events[i]
		if timer := e.AsTimer().Name(); timer == vocab.TimerT1 || timer == vocab.TimerRXT {
			longest = max(longest, e.Duration)
		}
	}
	return min((longest * 5 / 4).Round(time.Millisecond), 24*time.Hour)
}
