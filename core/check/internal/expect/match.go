package expect

import (
	"strings"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// Matches reports whether an event has the fields that x gives.
func Matches(e *trace.Event, x *scenario.Match) bool {
	if !matchesExceptNumber(e, x) {
		return false
	}
	return x.Number < 0 || x.Number == Number(e)
}

// matchesExceptNumber leaves out the PDU's number, which can only be had by decoding it.
func matchesExceptNumber(e *trace.Event, x *scenario.Match) bool {
	switch {
	case x.Kind != e.Kind.String():
		return false
	case x.Node != "" && x.Node != e.Node:
		return false
	case x.Bytes >= 0 && x.Bytes != len(e.Octets):
		return false
	default:
		return matchesNames(e, x) && matchesTime(e, x)
	}
}

func matchesNames(e *trace.Event, x *scenario.Match) bool {
	return matchesName(x.Name, e.Name) &&
		matchesName(x.PDU, e.Name) &&
		matchesName(x.Action, e.Action.String()) &&
		matchesName(x.Why, e.Why)
}

// matchesName ignores case, and lets an empty pattern match any name.
func matchesName(pattern, name string) bool { return pattern == "" || strings.EqualFold(pattern, name) }

func matchesTime(e *trace.Event, x *scenario.Match) bool {
	if e.T < x.After {
		return false
	}
	return x.Before == 0 || e.T < x.Before
}

const noNumber = -1

// Number gives the number by which a sent or received PDU is known, or -1 if there is none.
func Number(e *trace.Event) int64 {
	switch {
	case e.Kind != trace.Send && e.Kind != trace.Receive:
		return noNumber
	case e.Group:
		return packetNumber(e.Octets)
	default:
		return tpduNumber(e.Octets)
	}
}

// packetNumber gives the sequence number of ECTP's data, or the LSN of an ACK.
func packetNumber(octets []byte) int64 {
	var p packet.Parsed
	if err := p.Parse(octets); err != nil {
		return noNumber
	}
	switch p.Type {
	case packet.DT, packet.RD:
		return int64(p.Number)
	case packet.ACK:
		return int64(p.Ack.Value.LSN)
	default:
		return noNumber
	}
}

// tpduNumber gives the number of a DT, ED or EA, or the number that an AK or RJ asks for next.
func tpduNumber(octets []byte) int64 {
	p, _ := tpdu.Parse(octets)
	switch t := p.TPDU.(type) {
	case tpdu.DT:
		return int64(t.Number)
	case tpdu.ED:
		return int64(t.Number)
	case tpdu.EA:
		return int64(t.Number)
	case tpdu.AK:
		return int64(t.Next)
	case tpdu.RJ:
		return int64(t.Next)
	default:
		return noNumber
	}
}
