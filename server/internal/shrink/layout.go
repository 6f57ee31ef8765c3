package shrink

import "slices"

// WebAssembly has no goto, and Go must be able to resume a function after any call. So Go compiles a function to this:
//
//	block                    ; the exit, if the function makes calls
//	  loop                   ; if the function has jumps
//	    block block block
//	      local.get 0        ; where to go on
//	      br_table 0 1 1 2   ; the dispatch
//	    end … end … end …    ; each end is followed by a piece of the code
//	  end
//	  unreachable
//	end
//	i32.const 1              ; tells the caller to unwind, so that another goroutine can run
//
// A jump sets variable 0 and branches to the loop, and each call is followed by a branch to the exit.
// Variable 0 is the only parameter, and variable 1 is a copy of the stack pointer.

var (
	beginBlock = op(opBlock, noResult)
	beginIf    = op(opIf, noResult)
	end        = op(opEnd)
	getTarget  = op(opLocalGet, 0)
	setTarget  = op(opLocalSet, 0)
	zero       = op(opI32Const, 0)
	one        = op(opI32Const, 1)
	prologue   = []instruction{op(opGlobalGet, 0), op(opLocalSet, 1)}
)

// A layout says where a function's blocks are. A block's level is the number of blocks around it.
type layout struct {
	// exit and loop are levels, or absent.
	exit, loop int
	// dispatch is the index of the br_table, and depth the number of blocks around it.
	dispatch, depth int
	// targets gives, for each value of variable 0, the level of the block whose end the dispatch goes to.
	targets []int
}

const absent = -1

// findLayout reports false for a function that has any other form than the one above.
func findLayout(code []instruction) (l layout, ok bool) {
	l.dispatch = slices.IndexFunc(code, func(in instruction) bool { return in.opcode() == opBrTable })
	if l.dispatch <= len(prologue) || !startsWith(code, prologue...) || !code[l.dispatch-1].is(getTarget) {
		return l, false
	}
	blocks := code[len(prologue) : l.dispatch-1]
	l.depth = len(blocks)
	l.loop = absent
	for level, in := range blocks {
		switch {
		case in.is(op(opLoop, noResult)) && l.loop == absent:
			l.loop = level
		case !in.is(beginBlock):
			return l, false
		}
	}
	l.exit = absent
	if startsWith(blocks, beginBlock) && closing(code, len(prologue)) == len(code)-3 && code[len(code)-2].is(one) {
		l.exit = 0
	}
	for _, left := range code[l.dispatch].operands()[1:] {
		l.targets = append(l.targets, l.depth-1-left)
	}
	return l, !readsTarget(code[l.dispatch:])
}

// closing gives the index of the end that closes the block that begins at an index.
func closing(code []instruction, begin int) int {
	depth := 0
	for i := begin; i < len(code); i++ {
		depth += nesting(code[i])
		if depth == 0 {
			return i
		}
	}
	return absent
}

// nesting is what an instruction adds to the number of open blocks.
func nesting(in instruction) int {
	switch in.opcode() {
	case opBlock, opLoop, opIf:
		return 1
	case opEnd:
		return -1
	default:
		return 0
	}
}

// readsTarget reports whether code could see what a jump left in variable 0.
// An indirect call does not: it uses the variable, but sets it two instructions before.
func readsTarget(code []instruction) bool {
	for i, in := range code {
		if in.is(getTarget) && (i < 2 || !startsWith(code[i-2:], setTarget, zero)) {
			return true
		}
	}
	return false
}
