package outcome

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/finding"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A transfer counts the data of X.224 or X.234. Data have arrived if an indication has the very octets of a request
// that no earlier indication has matched. Their order is for the checker to judge.
type transfer struct {
	scenario *scenario.Scenario
	nodes    map[string]*user

	// wanted is all that the users meant for one another, whether or not they could issue it.
	wanted, arrived amount
	outstanding     map[request]repeats
	// unmatched counts the TSDUs that were delivered a second time, or with octets that no user had sent.
	unmatched int
	// A manual node has no user, so what is sent to it and what comes from it are counted apart.
	toManual, fromManual amount

	connections map[int32]*connection
	// discarded is set once an entity of X.234 has reported that it could not send a TSDU.
	discarded bool
}

// An amount is some TSDUs, and their octets with those of any user data in a CR, CC or DR.
type amount struct{ tsdus, octets int64 }

func (a *amount) add(s service, count, length int) {
	if s.carriesTSDU() {
		a.tsdus += int64(count)
	}
	a.octets += int64(count) * int64(length)
}

// A user is that of one node.
type user struct {
	index  int32
	manual bool
	// unissued counts the normal TSDUs of its script that it has not given to its entity.
	unissued int64
}

// A service is one of the ways in which a user can send data.
type service int32

const (
	normalData service = iota
	expeditedData
	connectData
	acceptData
	disconnectData
)

func (s service) carriesTSDU() bool { return s == normalData || s == expeditedData }

// A request stands for the data of a primitive.
type request struct {
	from, to int32
	service  service
	data     digest
}

// repeats counts the equal requests that are outstanding, and has the connection of the latest.
type repeats struct{ count, connection int32 }

func newTransfer(s *scenario.Scenario) *transfer {
	t := &transfer{scenario: s, nodes: map[string]*user{}, outstanding: map[request]repeats{}, connections: map[int32]*connection{}}
	for i := range s.Nodes {
		t.nodes[s.Nodes[i].Name] = &user{index: int32(i), manual: s.Nodes[i].Manual}
	}
	for i := range s.Script {
		t.want(&s.Script[i])
	}
	return t
}

// want counts the data of one line of the script.
func (t *transfer) want(a *scenario.Action) {
	length := len(a.Text) + len(a.Hex) + a.Bytes
	switch a.Do {
	case scenario.Send:
		t.wanted.add(normalData, a.Count, length)
		t.nodes[a.Node].unissued += int64(a.Count)
	case scenario.Expedite:
		t.wanted.add(expeditedData, a.Count, length)
	case scenario.Connect:
		t.wanted.add(connectData, 1, length)
	case scenario.Disconnect:
		t.wanted.add(disconnectData, 1, length)
	}
}

func (t *transfer) add(e *trace.Event) {
	switch e.Kind {
	case trace.Primitive:
		t.addPrimitive(e)
	case trace.Finding:
		name := e.AsFinding().Name()
		t.discarded = t.discarded || name == finding.OversizeTSDU || name == finding.UnsentTSDUs
	}
}

func (t *transfer) addPrimitive(e *trace.Event) {
	switch e.AsPrimitive().Name() {
	case vocab.TDataRequest, vocab.TUnitdataRequest:
		t.issue(normalData, e)
	case vocab.TDataIndication, vocab.TUnitdataIndication:
		t.deliver(normalData, e)
	case vocab.TExpeditedRequest:
		t.issue(expeditedData, e)
	case vocab.TExpeditedIndication:
		t.deliver(expeditedData, e)
	case vocab.TConnectRequest:
		t.open(e)
		t.issue(connectData, e)
	case vocab.TConnectIndication:
		t.open(e)
		t.deliver(connectData, e)
	case vocab.TConnectResponse:
		// A user's reply to a call is not in the script.
		t.wanted.add(acceptData, 1, len(e.Octets))
		t.issue(acceptData, e)
	case vocab.TConnectConfirm:
		t.confirm(e)
		t.deliver(acceptData, e)
	case vocab.TDisconnectRequest:
		// Nor is a refusal, which has the call as its cause.
		if e.Cause != trace.None {
			t.wanted.add(disconnectData, 1, len(e.Octets))
		}
		t.close(e, asked)
		t.issue(disconnectData, e)
	case vocab.TDisconnectIndication:
		t.close(e, told)
		t.deliver(disconnectData, e)
	}
}

func (t *transfer) issue(s service, e *trace.Event) {
	from, to := t.nodes[e.Node], t.nodes[e.Peer]
	if len(e.Octets) == 0 || to == nil {
		return
	}
	if s == normalData {
		from.unissued--
	}
	if to.manual {
		t.wanted.add(s, -1, len(e.Octets))
		t.toManual.add(s, 1, len(e.Octets))
		return
	}
	key := request{from.index, to.index, s, digestOf(e.Octets)}
	t.outstanding[key] = repeats{t.outstanding[key].count + 1, e.Connection}
}

func (t *transfer) deliver(s service, e *trace.Event) {
	from, to := t.nodes[e.Peer], t.nodes[e.Node]
	if from == nil {
		return
	}
	if from.manual {
		t.fromManual.add(s, 1, len(e.Octets))
		return
	}
	key := request{from.index, to.index, s, digestOf(e.Octets)}
	r, isOutstanding := t.outstanding[key]
	if !isOutstanding {
		if s.carriesTSDU() {
			t.unmatched++
		}
		return
	}
	t.arrived.add(s, 1, len(e.Octets))
	r.count--
	if r.count > 0 {
		t.outstanding[key] = r
	} else {
		delete(t.outstanding, key)
	}
}

func (t *transfer) report(r *Report, stopped bool) (missing bool) {
	missing = t.arrived.octets < t.wanted.octets
	t.reportCount(r, missing)
	if t.unmatched > 0 {
		r.add(Warning, "outcome.unmatched", "count", t.unmatched)
	}
	if missing {
		t.reportTold(r, stopped)
	} else {
		t.reportFailures(r)
	}
	t.reportManual(r)
	return missing || t.toManual.octets > 0
}

// reportManual counts the data of the nodes that have no user. If the only such node is the player's, it says so.
func (t *transfer) reportManual(r *Report) {
	play := t.scenario.Play
	onlyPlayer := !slices.ContainsFunc(t.scenario.Nodes, func(n scenario.Node) bool { return n.Manual && n.Name != play })
	switch {
	case t.toManual.octets > 0 && onlyPlayer:
		r.add(Neutral, "outcome.to-player", "count", t.toManual.octets, "node", play)
	case t.toManual.octets > 0:
		r.add(Neutral, "outcome.to-manual", "count", t.toManual.octets)
	}
	switch {
	case t.fromManual.octets > 0 && onlyPlayer:
		r.add(Neutral, "outcome.from-player", "count", t.fromManual.octets)
	case t.fromManual.octets > 0:
		r.add(Neutral, "outcome.from-manual", "count", t.fromManual.octets)
	}
}

// reportCount counts in TSDUs, unless there is only one or what is missing is no TSDU. Then it counts in octets.
func (t *transfer) reportCount(r *Report, missing bool) {
	level := levelOf(t.arrived.octets, t.wanted.octets)
	tsdusMissing := t.arrived.tsdus < t.wanted.tsdus
	switch {
	case t.wanted.tsdus > 1 && (tsdusMissing || !missing):
		r.add(level, "outcome.tsdus", "arrived", t.arrived.tsdus, "count", t.wanted.tsdus)
	case missing && t.unmatched > 0:
		// Some of the missing octets may have come in a damaged TSDU.
		r.add(level, "outcome.octets-intact", "arrived", t.arrived.octets, "count", t.wanted.octets)
	case t.wanted.octets > 0:
		r.add(level, "outcome.octets", "arrived", t.arrived.octets, "count", t.wanted.octets)
	case t.toManual.octets == 0:
		r.add(Neutral, "outcome.no-data")
	}
}
