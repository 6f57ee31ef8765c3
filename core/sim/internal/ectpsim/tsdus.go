package ectpsim

import (
	"bytes"

	"example.com/tpdu-explorer/core/entity"
)

// keptTSDUs is how many earlier TSDUs are kept, besides the newest, for the receivers that lag behind.
const keptTSDUs = 8

// shareTSDUs makes the outputs deliver the same copy of a TSDU as other receivers have delivered. Each receiver
// reassembles its own, and a trace would otherwise keep thousands. A TSDU of one packet is shared already.
func (s *simulation) shareTSDUs(outputs []entity.Output) {
	packetSize := s.top.Member.Top.PacketSize
	for i := range outputs {
		o := &outputs[i]
		if o.Kind == entity.Indicate && len(o.Octets) > packetSize {
			o.Octets = s.sharedCopy(o.Octets)
		}
	}
}

// sharedCopy gives a recent TSDU that is equal to the given one. If there is none, the given one becomes the shared copy.
func (s *simulation) sharedCopy(tsdu []byte) []byte {
	// Reassembly has read every octet, whichever copy is kept.
	s.engine.Charge(0, int64(len(tsdu)))
	for _, earlier := range s.recentTSDUs {
		if bytes.Equal(earlier, tsdu) {
			return earlier
		}
	}
	s.engine.Charge(int64(len(tsdu)), 0)
	oldest := max(0, len(s.recentTSDUs)-keptTSDUs)
	s.recentTSDUs = append(s.recentTSDUs[oldest:], tsdu)
	return tsdu
}
