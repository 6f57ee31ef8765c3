package ectp

import (
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/internal/reason"
)

// KeepsAlive reports whether the outputs of a timer, or of a packet that a timer sent, are only what an idle connection has.
func KeepsAlive(outputs []entity.Output) bool {
	switch outputs[0].Why {
	case reason.ECTPHeartbeat, reason.ECTPNullData, reason.ECTPNoDataYet, reason.ECTPOnlyRepairs, reason.ECTPACKIdle:
		return true
	case reason.ECTPACKAsks, reason.ECTPACKStable, reason.ECTPACKNoted, reason.ECTPACKAhead, reason.ECTPACKRecorded, reason.ECTPACKGiveUp:
		return false
	default:
		// Any other input is idle if it has no effect, except that the end of RBT lets a repair go on.
		return len(outputs) == 1 && outputs[0].Why != reason.ECTPBackOffOver
	}
}
