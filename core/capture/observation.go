// Package capture turns observations of a wire into a trace, and a trace into observations. Package pcap reads and
// writes the files.
//
// Trace, in infer.go, decodes each NSDU. It finds each TPDU's connection in associate.go, and holds the TPDU to the
// rules in judge.go. It infers the states in states.go, the TSDUs in flow.go and the credit in window.go. Observe, in
// observe.go, goes the other way.
package capture

import (
	"encoding/binary"
	"time"
)

// A Carrier is what the TPDUs of a conversation travel in.
type Carrier uint8

// The carriers. Inactive is CLNP's subset without a header, and Pasted is hex that has nothing around it.
const (
	TCP Carrier = iota
	UDP
	IP
	CLNP
	Inactive
	Pasted
)

func (c Carrier) String() string {
	return [...]string{"tcp", "udp", "ip", "clnp", "inactive", "hex"}[c]
}

// These are the values of an Observation's What. From Gap on, each is also the name of a finding.
const (
	NSDU = ""
	// Opened and Accepted are TCP's two SYNs, and Closed its first FIN. Only a written capture has the first two.
	Opened   = "opened"
	Accepted = "accepted"
	Closed   = "fin"
	Reset    = "rst"
	// Gap is Count octets that the capture lacks, and Unfinished a TPKT of which it has only Count.
	Gap        = "capture-gap"
	Unfinished = "capture-unfinished"
	// TLS and NotTPKT are what a stream turns into.
	TLS     = "capture-tls"
	NotTPKT = "capture-not-tpkt"
)

// An Observation is one thing that passed the point of capture.
type Observation struct {
	// Conversation numbers the TCP connections, and the pairs of addresses, that carry TPDUs. It counts from 1.
	Conversation int32
	// Frame counts from 1, as Wireshark does. For an NSDU in several, it is the one with the last octet.
	Frame uint32
	// At is the time since the first frame. It never goes back.
	At       time.Duration
	From, To string
	Carrier  Carrier
	// Group marks a packet of ECTP.
	Group bool
	What  string
	// Count goes with What. For an NSDU over TCP it counts the octets that its sender had acknowledged, and that the
	// capture had not shown by then.
	Count  int32
	Octets []byte
	// Comments are only written, and never read.
	Comments []string
}

// Append adds the observation to b, for Cut to take off again in another program of the same release.
func (o *Observation) Append(b []byte) []byte {
	var ectp int64
	if o.Group {
		ectp = 1
	}
	for _, n := range [...]int64{int64(o.Conversation), int64(o.Frame), int64(o.At), int64(o.Carrier), ectp, int64(o.Count)} {
		b = binary.AppendVarint(b, n)
	}
	for _, text := range [...]string{o.From, o.To, o.What, string(o.Octets)} {
		b = binary.AppendVarint(b, int64(len(text)))
		b = append(b, text...)
	}
	return b
}

// Cut decodes what Append wrote, and gives the rest. The Octets share memory with b.
func (o *Observation) Cut(b []byte) []byte {
	number := func() int64 {
		n, size := binary.Varint(b)
		b = b[size:]
		return n
	}
	octets := func() []byte {
		length := number()
		value := b[:length:length]
		b = b[length:]
		return value
	}
	o.Conversation = int32(number())
	o.Frame = uint32(number())
	o.At = time.Duration(number())
	o.Carrier = Carrier(number())
	o.Group = number() == 1
	o.Count = int32(number())
	o.From = string(octets())
	o.To = string(octets())
	o.What = string(octets())
	o.Octets = octets()
	o.Comments = nil
	return b
}
