package cotp

import "example.com/tpdu-explorer/core/tpdu"

// The quality of service is negotiated as throughput, transit delay, residual error rate and priority (6.5.4 n).
// A CR gives a target and the worst that is acceptable. The CC puts what it selects in the target's place.

// selectQuality lowers each target to the best that the responder can give, and reports whether all are still acceptable.
func selectQuality(proposed, best tpdu.Quality) (tpdu.Quality, bool) {
	selected := proposed
	selected.Throughput = nil
	for _, t := range proposed.Throughput {
		if len(best.Throughput) > 0 {
			t.Target = min(t.Target, best.Throughput[0].Target)
			t.BackTarget = min(t.BackTarget, best.Throughput[0].BackTarget)
		}
		selected.Throughput = append(selected.Throughput, t)
	}
	if best.TransitDelay.Present && proposed.TransitDelay.Present {
		delay := &selected.TransitDelay.Value
		delay.Target = max(delay.Target, best.TransitDelay.Value.Target)
		delay.BackTarget = max(delay.BackTarget, best.TransitDelay.Value.BackTarget)
	}
	// An error rate is given as a negative power of ten, so the smaller value is the worse.
	if best.ErrorRate.Present && proposed.ErrorRate.Present {
		selected.ErrorRate.Value.Target = min(proposed.ErrorRate.Value.Target, best.ErrorRate.Value.Target)
	}
	// Priority 0 is the highest.
	if best.Priority.Present && proposed.Priority.Present {
		selected.Priority.Value = max(proposed.Priority.Value, best.Priority.Value)
	}
	return selected, withinProposal(selected, proposed)
}

// withinProposal reports whether nothing selected is worse than the worst that was proposed for it.
// A target that was not lowered passes, whatever stands beside it.
func withinProposal(selected, proposed tpdu.Quality) bool {
	for i := range min(len(selected.Throughput), len(proposed.Throughput)) {
		s, p := selected.Throughput[i], proposed.Throughput[i]
		if s.Target < min(p.Target, p.Worst) || s.BackTarget < min(p.BackTarget, p.BackWorst) {
			return false
		}
	}
	if selected.TransitDelay.Present && proposed.TransitDelay.Present {
		s, p := selected.TransitDelay.Value, proposed.TransitDelay.Value
		if s.Target > max(p.Target, p.Worst) || s.BackTarget > max(p.BackTarget, p.BackWorst) {
			return false
		}
	}
	if selected.ErrorRate.Present && proposed.ErrorRate.Present {
		s, p := selected.ErrorRate.Value, proposed.ErrorRate.Value
		if s.Target < min(p.Target, p.Worst) {
			return false
		}
	}
	return true
}
