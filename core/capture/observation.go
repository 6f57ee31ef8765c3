// Package capture turns what was seen on a wire into a trace, and a trace back into that. Package pcap has the files.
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

// What an Observation can be of, besides an NSDU. From Gap on, each is also the name of a finding.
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
	Group  bool
	What   string
	Count  int32
	Octets []byte
	// Comments are only written, and never read.
	Comments []string
}

// Append adds the observation to b, for Cut to take off again in another program of the same release.
func (s *Observation) Append(b []byte) []byte {
	group := 0
	if s.Group {
		group = 1
	}
	for _, n := range [...]int64{int64(s.Conversation), int64(s.Frame), int64(s.At), int64(s.Carrier), int64(group), int64(s.Count)} {
		b = binary.AppendVarint(b, n)
	}
	for _, text := range [...]string{s.From, s.To, s.What, string(s.Octets)} {
		b = append(binary.AppendVarint(b, int64(len(text))), text...)
	}
	return b
}

// Cut reads what Append wrote, and gives the rest. The Octets share memory with b.
func (s *Observation) Cut(b []byte) []byte {
	number := func() int64 {
		n, size := binary.Varint(b)
		b = b[size:]
		return n
	}
	octets := func() (cut []byte) {
		n := number()
		cut, b = b[:n:n], b[n:]
		return cut
	}
	*s = Observation{Conversation: int32(number()), Frame: uint32(number()), At: time.Duration(number()), Carrier: Carrier(number()), Group: number() == 1, Count: int32(number())}
	s.From, s.To, s.What, s.Octets = string(octets()), string(octets()), string(octets()), octets()
	return b
}
