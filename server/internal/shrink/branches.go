package shrink

import "slices"

// shortenBranches makes each forward jump go straight to its target, and returns in place of each branch to the exit.
// A branch names its target by the number of blocks that it leaves. For the loop and the exit, that differs in every piece.
func shortenBranches(code []instruction, l layout) []instruction {
	out := slices.Clone(code[:l.dispatch+1])
	// depth counts all the open blocks, and ahead those that have been open since the dispatch.
	depth, ahead := l.depth, l.depth
	for i := l.dispatch + 1; i < len(code); i++ {
		in := code[i]
		target, isJump := l.jumpTarget(code[i:], depth)
		switch {
		case isJump && l.loop < target && target < ahead:
			out = append(out, op(opBr, depth-1-target))
			i += 2
		case l.exit != absent && in.is(op(opBrIf, depth-1-l.exit)):
			out = append(out, beginIf, one, op(opReturn), end)
		case in.is(end) && isLoneBranch(out[len(out)-2:]):
			left := out[len(out)-1].operands()[0]
			out = append(out[:len(out)-2], op(opBrIf, left-1))
		default:
			out = append(out, in)
		}
		depth += nesting(in)
		ahead = min(ahead, depth)
	}
	return out
}

// jumpTarget reports whether code starts with a jump, and gives the level of the block whose end it goes to.
func (l layout) jumpTarget(code []instruction, depth int) (level int, ok bool) {
	if l.loop == absent || code[0].opcode() != opI32Const || !startsWith(code[1:], setTarget, op(opBr, depth-1-l.loop)) {
		return 0, false
	}
	// The table's last entry is for every value beyond it.
	return l.targets[min(code[0].operands()[0], len(l.targets)-1)], true
}

// isLoneBranch reports whether two instructions are an if, and a branch out of more than that if.
func isLoneBranch(pair []instruction) bool {
	return pair[0].is(beginIf) && pair[1].opcode() == opBr && pair[1].operands()[0] > 0
}
