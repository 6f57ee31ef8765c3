package ectpsim

import (
	"time"

	"example.com/tpdu-explorer/core/ectp"
)

// IdleTimeout lets an idle run go on until every failure would have been noticed. Only a TO without children can hear
// nothing for as long as IAT.
func (s *simulation) IdleTimeout() time.Duration {
	timeout := s.timers.Longest() + 2*s.transit
	if s.top.children == 0 {
		timeout = max(timeout, s.timers.IAT)
	}
	return timeout
}

// Stalled reports whether the script is over and the nodes are busy only with each other, as when a child keeps losing
// and finding a parent, or asks a dead one for ever.
func (s *simulation) Stalled() bool {
	return s.engine.ScriptDone() && s.engine.Now > s.lastProgress+s.stallTimeout
}

func (s *simulation) noteProgress() { s.lastProgress = s.engine.Now }

// stallTimeout is four times the longest that a node which does make progress can go without showing it.
func stallTimeout(c *ectp.Config) time.Duration {
	t := &c.Timers
	// The node may have to try every possible parent, and to ask MRN times for the repair of one packet.
	oneTry := 2 * max(t.AGT, t.HGT, t.RBT, t.RXT)
	allTries := time.Duration(t.MRN+len(c.Owners)) * oneTry
	return 4 * max(t.IAT, t.Longest(), t.CCT, t.TCT, allTries, c.Interval, c.Transit)
}
