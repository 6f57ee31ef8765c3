package shrink

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The opcodes that are rewritten, or that have operands.
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opLocalTee     = 0x22
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opI64Store     = 0x37
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opFirstNumeric = 0x45
	opI64Add       = 0x7c
	opLastNumeric  = 0xc4
	opPrefixed     = 0xfc
)

// The opcodes that follow opPrefixed.
const (
	opLastTruncation = 7
	opMemoryCopy     = 10
	opMemoryFill     = 11
)

// The types of variables, and that of a block that leaves nothing on the stack.
const (
	typeI32  = 0x7f
	typeI64  = 0x7e
	noResult = 0x40
)

// An instruction is its octets: the opcode, and then the operands.
type instruction []byte

// op makes an instruction whose operands are unsigned.
func op(opcode byte, operands ...int) instruction {
	in := instruction{opcode}
	for _, operand := range operands {
		in = binary.AppendUvarint(in, uint64(operand))
	}
	return in
}

// constant makes an i64.const that is not negative. Its operand is signed, so it may need one more octet for the sign.
func constant(value int) instruction {
	const signBit, moreBit = 0x40, 0x80
	in := op(opI64Const, value)
	if last := len(in) - 1; in[last]&signBit != 0 {
		in[last] |= moreBit
		in = append(in, 0)
	}
	return in
}

func (in instruction) opcode() byte { return in[0] }

// operands reads the operands as unsigned numbers, which is also right for a constant that is not negative.
func (in instruction) operands() (all []int) {
	for rest := in[1:]; len(rest) > 0; {
		operand, n := binary.Uvarint(rest)
		if n <= 0 {
			break
		}
		all = append(all, int(operand))
		rest = rest[n:]
	}
	return all
}

func (in instruction) is(other instruction) bool { return bytes.Equal(in, other) }

func startsWith(code []instruction, start ...instruction) bool {
	return len(code) >= len(start) && slices.EqualFunc(code[:len(start)], start, instruction.is)
}

// A function is the declarations of its local variables, which stay encoded, and its code.
type function struct {
	locals []byte
	code   []instruction
}

// decodeFunction reports false if the function is cut short, or has an instruction that Go does not emit.
func decodeFunction(body []byte) (f function, ok bool) {
	r := reader{rest: body}
	// A declaration is a count and a type.
	r.skipNumbers(2 * r.number())
	f.locals = body[:len(body)-len(r.rest)]
	for len(r.rest) > 0 {
		start := r.rest
		r.skipInstruction()
		f.code = append(f.code, start[:len(start)-len(r.rest)])
	}
	return f, !r.failed
}

func (f function) encode() []byte {
	body := bytes.Clone(f.locals)
	for _, in := range f.code {
		body = append(body, in...)
	}
	return body
}

// A reader has nothing left to read once it has failed.
type reader struct {
	rest   []byte
	failed bool
}

func (r *reader) fail() {
	r.rest = nil
	r.failed = true
}

func (r *reader) skip(octets int) {
	if octets > len(r.rest) {
		r.fail()
		return
	}
	r.rest = r.rest[octets:]
}

func (r *reader) number() uint64 {
	value, _ := binary.Uvarint(r.rest)
	r.skipNumbers(1)
	return value
}

// skipNumbers passes over numbers in LEB128, where every octet but the last has its top bit set.
func (r *reader) skipNumbers(count uint64) {
	for count > 0 && !r.failed {
		if len(r.rest) > 0 && r.rest[0] < 0x80 {
			count--
		}
		r.skip(1)
	}
}

func (r *reader) skipInstruction() {
	opcode := r.rest[0]
	r.skip(1)
	switch opcode {
	case opUnreachable, opNop, opElse, opEnd, opReturn, opDrop, opSelect:
	case opBlock, opLoop, opIf, opBr, opBrIf, opCall:
		r.skipNumbers(1)
	case opCallIndirect:
		r.skipNumbers(2)
	case opBrTable:
		r.skipNumbers(r.number() + 1)
	case opF32Const:
		r.skip(4)
	case opF64Const:
		r.skip(8)
	case opPrefixed:
		r.skipPrefixed()
	default:
		r.skipOperandsByRange(opcode)
	}
}

func (r *reader) skipOperandsByRange(opcode byte) {
	switch {
	case opLocalGet <= opcode && opcode <= opGlobalSet, opMemorySize <= opcode && opcode <= opI64Const:
		r.skipNumbers(1)
	case opFirstLoad <= opcode && opcode <= opLastStore:
		r.skipNumbers(2)
	case opcode < opFirstNumeric || opcode > opLastNumeric:
		r.fail()
	}
}

func (r *reader) skipPrefixed() {
	opcode := r.number()
	switch {
	case opcode == opMemoryCopy:
		r.skipNumbers(2)
	case opcode == opMemoryFill:
		r.skipNumbers(1)
	case opcode > opLastTruncation:
		r.fail()
	}
}
