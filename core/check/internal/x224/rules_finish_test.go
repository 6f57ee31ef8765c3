package x224_test

import (
	"testing"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

func (r *run) stopReading() *run {
	return r.add(trace.Event{Kind: trace.User, Node: "B", Name: scenario.StopReading})
}

func TestEveryTSDUHasArrivedByTheEnd(t *testing.T) {
	testRules(t, []ruleCase{
		{"both users still wait", 4, func(r *run) { r.request("a") }, "error stalled-transfer"},
		{"only the sender is told", 4, func(r *run) {
			r.request("a").primitive("A", vocab.TDisconnectIndication)
		}, needless + ", error missing-data, error half-open"},
		{"the sender has crashed", 4, func(r *run) {
			r.request("a").add(trace.Event{Kind: trace.Fault, Node: "A", Name: scenario.Crash, Cause: trace.None})
		}, "error missing-data, error half-open"},
		{"both users know", 4, func(r *run) {
			r.request("a").primitive("A", vocab.TDisconnectRequest).primitive("B", vocab.TDisconnectIndication)
		}, "note cut-off-data"},
		{"the receiver does not read", 4, func(r *run) { r.request("a").stopReading() }, "note unread-data"},
		// Only a class without credit holds up expedited data when its user stops reading.
		{"expedited data wait", 1, func(r *run) { r.stopReading().data("A", vocab.TExpeditedRequest, "x") }, "note unread-data"},
		{"expedited data wait", 3, func(r *run) { r.stopReading().data("A", vocab.TExpeditedRequest, "x") }, "error stalled-transfer"},
	})
}

func TestDataMayStillBeOnTheirWayWhenARunIsCutOff(t *testing.T) {
	if got := connected(t, 4).request("a").finish(false); got != "note unfinished-data" {
		t.Error(got)
	}
}

func TestNoUserIsLeftWaiting(t *testing.T) {
	testRules(t, []ruleCase{
		{"B is not told of the release", 4, func(r *run) { r.primitive("A", vocab.TDisconnectRequest) }, "error half-open"},
		{"B is not told of the crash", 4, func(r *run) {
			r.add(trace.Event{Kind: trace.Fault, Node: "A", Name: scenario.Crash, Cause: trace.None})
		}, "error half-open"},
		{"an indication that leads nowhere", 4, func(r *run) {
			r.play(bothTold+" B<CR,src=3").primitive("B", vocab.TConnectIndication)
		}, needless + ", error half-open"},
		{"a request that gets no answer", 4, func(r *run) {
			r.play(bothTold).primitive("A", vocab.TConnectRequest)
		}, needless + ", error stalled-call"},
	})
}
