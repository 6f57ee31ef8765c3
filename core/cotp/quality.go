package cotp

import "example.com/tpdu-explorer/core/tpdu"

// Negotiating the quality of service (6.5.4 n). A CR gives a target and the worst that is acceptable;
// the CC puts what it selects in the target's place.

// selectQuality lowers each target to the best that the responder can give, and reports whether all are still acceptable.
func selectQuality(proposed, best tpdu.Quality) (tpdu.Quality, bool) {
	selected := proposed
	selected.Throughput = nil
	for _, t := range proposed.Throughput {
		if len(best.Throughput) > 0 {
			t.Target, t.BackTarget = min(t.Target, best.Throughput[0].Target), min(t.BackTarget, best.Throughput[0].BackTarget)
		}
		selected.Throughput = append(selected.Throughput, t)
	}
	if delay := &selected.TransitDelay.Value; best.TransitDelay.Present && proposed.TransitDelay.Present {
		delay.Target, delay.BackTarget = max(delay.Target, best.TransitDelay.Value.Target), max(delay.BackTarget, best.TransitDelay.Value.BackTarget)
	}
	if rate := &selected.ErrorRate.Value; best.ErrorRate.Present && proposed.ErrorRate.Present {
		rate.Target = min(rate.Target, best.ErrorRate.Value.Target)
	}
	if best.Priority.Present && proposed.Priority.Present {
		selected.Priority.Value = max(proposed.Priority.Value, best.Priority.Value)
	}
	return selected, withinProposal(selected, proposed)
}

// withinProposal reports whether nothing selected is worse than the worst that was proposed for it.
// A target that was not lowered passes, whatever stands beside it.
func withinProposal(selected, proposed tpdu.Quality) bool {
	ok := true
	for i, p := range proposed.Throughput[:min(len(proposed.Throughput), len(selected.Throughput))] {
		s := selected.Throughput[i]
		ok = ok && s.Target >= min(p.Target, p.Worst) && s.BackTarget >= min(p.BackTarget, p.BackWorst)
	}
	if s, p := selected.TransitDelay.Value, proposed.TransitDelay.Value; selected.TransitDelay.Present && proposed.TransitDelay.Present {
		ok = ok && s.Target <= max(p.Target, p.Worst) && s.BackTarget <= max(p.BackTarget, p.BackWorst)
	}
	if s, p := selected.ErrorRate.Value, proposed.ErrorRate.Value; selected.ErrorRate.Present && proposed.ErrorRate.Present {
		ok = ok && s.Target >= min(p.Target, p.Worst)
	}
	return ok
}
