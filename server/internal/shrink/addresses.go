package shrink

import (
	"bytes"
	"slices"
)

// Before each call, Go stores a return address on its own stack: the number of the calling function, and in the low
// 16 bits the place in it.
const placeMask = 1<<16 - 1

// baseVariable has the same number in every function, so that calls look alike in all of them.
const baseVariable = 2

var (
	// beforeAddress lowers the stack pointer, and afterAddress stores at it.
	beforeAddress = []instruction{op(opLocalTee, 1), op(opGlobalSet, 0), op(opLocalGet, 1)}
	afterAddress  = op(opI64Store, 3, 0)
)

// shareReturnAddresses keeps the function's part of its return addresses in a new variable, to which each call adds its place.
func shareReturnAddresses(f function) function {
	locals, ok := declareBase(f.locals)
	if !ok {
		return f
	}
	base := absent
	var code []instruction
	for i, in := range f.code {
		address, isAddress := returnAddress(f.code, i)
		if isAddress && base == absent {
			base = address &^ placeMask
		}
		if isAddress && address&^placeMask == base {
			code = append(code, op(opLocalGet, baseVariable), constant(address&placeMask), op(opI64Add))
		} else {
			code = append(code, renumber(in))
		}
	}
	if base == absent {
		return f
	}
	return function{locals, slices.Insert(code, len(prologue), constant(base), op(opLocalSet, baseVariable))}
}

// returnAddress reports whether the instruction at an index is a return address, and gives it.
func returnAddress(code []instruction, i int) (address int, ok bool) {
	start := i - len(beforeAddress)
	if start < 0 || code[i].opcode() != opI64Const || !startsWith(code[start:], beforeAddress...) || !startsWith(code[i+1:], afterAddress) {
		return 0, false
	}
	operands := code[i].operands()
	// A negative constant reads as another number, which would be encoded otherwise.
	if len(operands) != 1 || !code[i].is(constant(operands[0])) {
		return 0, false
	}
	return operands[0], true
}

// declareBase declares the new variable after the stack pointer's copy, which must have the first declaration to itself.
func declareBase(locals []byte) (declared []byte, ok bool) {
	const mostInOneOctet = 0x7f
	count := locals[0]
	others, ok := bytes.CutPrefix(locals[1:], []byte{1, typeI32})
	return slices.Concat([]byte{count + 1, 1, typeI32, 1, typeI64}, others), ok && count < mostInOneOctet
}

// renumber makes room for the new variable.
func renumber(in instruction) instruction {
	namesVariable := opLocalGet <= in.opcode() && in.opcode() <= opLocalTee
	if namesVariable && in.operands()[0] >= baseVariable {
		return op(in.opcode(), in.operands()[0]+1)
	}
	return in
}
