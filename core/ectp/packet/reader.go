package packet

import (
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/tpdu"
)

// A reader walks through the fields of one packet. After an error it reads zeros, so that callers need not check each step.
type reader struct {
	*Parsed
	// dissect has each field recorded in the Layout. overUDP has the two ports read as one connection ID.
	dissect, overUDP bool
	// bit is where the next field starts, and clause is the clause that defines the part which is being read.
	bit    int
	clause string
	err    *tpdu.Error
}

// offset is the octet in which the next field starts.
func (r *reader) offset() int { return r.bit / 8 }

// remaining counts the octets that have not been read.
func (r *reader) remaining() int { return len(r.Layout.Octets) - r.offset() }

// fail ends the reading. Only the first error is kept.
func (r *reader) fail(offset int, problem message.Message) {
	if r.err == nil {
		r.err = &tpdu.Error{Offset: offset, Clause: r.clause, Problem: problem}
	}
}

// depart records a departure from X.606 that does not stop the reading.
func (r *reader) depart(s tpdu.Severity, broken *rule.Rule, offset int) {
	clause, _ := broken.ClauseFor(rule.ECTP)
	r.Layout.Departures = append(r.Layout.Departures, tpdu.Departure{Severity: s, Name: string(broken.Finding), Clause: clause, Offset: offset})
}

// require makes the packet invalid unless the field that has just been read has a value that is allowed (9.1).
func (r *reader) require(allowed bool) {
	if !allowed && r.err == nil {
		r.depart(tpdu.Invalid, &rule.PacketValue, (r.bit-1)/8)
		// The clause that defines the field says which values it may have.
		r.Layout.Departures[len(r.Layout.Departures)-1].Clause = r.clause
	}
}

func (r *reader) failShort() {
	length := len(r.Layout.Octets)
	r.fail(length, message.New("wire.packet-short", "length", length))
}

func (r *reader) recordField(f tpdu.Field) {
	f.Bit = r.bit
	f.Clause = r.clause
	r.Layout.Fields = append(r.Layout.Fields, f)
}

// bits reads a field of at most 32 bits.
func (r *reader) bits(name field.Name, count int) uint32 {
	octets := r.Layout.Octets
	end := r.bit + count
	if end > 8*len(octets) {
		r.failShort()
	}
	if r.err != nil {
		return 0
	}
	// Take every octet that the field touches, and drop the bits after it and before it.
	var touched uint64
	for _, b := range octets[r.bit>>3 : (end+7)>>3] {
		touched = touched<<8 | uint64(b)
	}
	bitsAfter := -end & 7
	value := uint32(touched >> bitsAfter & (1<<(count&63) - 1))
	if r.dissect {
		r.recordField(tpdu.Field{Name: string(name), Bits: count, Value: value})
	}
	r.bit = end
	return value
}

func (r *reader) flag(name field.Name) bool { return r.bits(name, 1) == 1 }

// octets reads a field that is not a number. It gives nil for one that is empty.
func (r *reader) octets(name field.Name, count int) []byte {
	if count == 0 {
		return nil
	}
	if count > r.remaining() {
		r.failShort()
	}
	if r.err != nil {
		return nil
	}
	if r.dissect {
		r.recordField(tpdu.Field{Name: string(name), Bits: 8 * count, Opaque: true})
	}
	start := r.offset()
	r.bit += 8 * count
	return r.Layout.Octets[start : start+count]
}
