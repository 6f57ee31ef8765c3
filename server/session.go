package server

import (
	"bufio"
	"context"
	"net"
	"time"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// A session drives one class 0 entity over one TCP connection (RFC 1006). It shares nothing with any other but the recorder.
type session struct {
	*Live
	conn        net.Conn
	entity      *cotp.Entity
	local, peer string
	// number is the session's among the trace's connections, and nc the entity's own for the TCP connection.
	number int32
	nc     entity.NC
	ref    tpdu.Reference
	timers map[timerKey]runningTimer
	// backlog holds what the user has to do once the entity's outputs have been carried out.
	backlog []func()
	// opened is set once the connection has been, and closed once the TCP connection is of no more use.
	opened, closed bool
	// unfinished counts the octets of a TSDU that has not had its EOT.
	unfinished int
}

type timerKey struct {
	of   entity.Subject
	name string
}

type runningTimer struct {
	due     time.Time
	started int
}

// maxTSDU bounds what one peer can make the entity hold.
const maxTSDU = 16 << 20

func (l *Live) newSession(conn net.Conn) *session {
	number := l.sessions.Add(1)
	config := cotp.Config{
		Unsupported: tpdu.ClassesOf(1, 2, 3, 4), Selector: l.Calling, Size: l.Size, FirstReference: tpdu.Reference((number-1)%0xffff + 1),
		Network: cotp.Network{ConnectionMode: true, TPKT: true, Transit: time.Second, Lifetime: time.Second}, Timers: cotp.Timers{TS1: l.Patience},
	}
	return &session{
		Live: l, conn: conn, entity: cotp.New(config), number: number, timers: map[timerKey]runningTimer{},
		local: conn.LocalAddr().String(), peer: conn.RemoteAddr().String(),
	}
}

// run serves the connection until it ends. The user's TSDUs are taken while it is open; after the last, it stays for as long as answers come.
func (s *session) run(ctx context.Context, tsdus <-chan []byte) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// Closing is what ends a read or a write that is under way.
	context.AfterFunc(ctx, func() { _ = s.conn.Close() })
	arrivals := make(chan arrival)
	go func() {
		for in, more := bufio.NewReader(s.conn), true; more; {
			a := readTPKT(in)
			select {
			case arrivals <- a:
				more = a.nsdu != nil
			case <-ctx.Done():
				return
			}
		}
	}()
	var leave <-chan time.Time
	for unheard := time.After(s.Patience); !s.closed; {
		var outgoing <-chan []byte
		if s.opened {
			outgoing = tsdus
		}
		key, due := s.nextTimer()
		select {
		case a := <-arrivals:
			if s.receive(a, ctx.Err() != nil); leave != nil {
				leave = time.After(s.Linger)
			}
		case tsdu, more := <-outgoing:
			if more {
				s.send(tsdu, trace.None)
			} else {
				tsdus, leave = nil, time.After(s.Linger)
			}
		case <-due:
			started := s.timers[key].started
			delete(s.timers, key)
			s.handle(trace.Event{Kind: trace.Timer, Name: key.name, Action: trace.Expire, Cause: started}, s.entity.Expire(s.now(), key.of, key.name))
		case <-unheard:
			if !s.opened {
				s.giveUp("live-silent", int(s.Patience.Seconds()))
			}
		case <-leave:
			s.release()
		case <-ctx.Done():
			s.release()
		}
	}
}

func (s *session) nextTimer() (next timerKey, due <-chan time.Time) {
	var first time.Time
	for key, t := range s.timers {
		if first.IsZero() || t.due.Before(first) {
			next, first = key, t.due
		}
	}
	if first.IsZero() {
		return next, nil
	}
	return next, time.After(time.Until(first))
}

// fromPeer records what the peer must have done, and gives its arrival.
func (s *session) fromPeer(e trace.Event) trace.Event {
	e.Node, e.Peer, e.Cause = s.peer, s.local, trace.None
	e.Cause, e.Node, e.Peer = s.record(e), s.local, s.peer
	return e
}

func (s *session) signal(request, indication string) {
	e := s.fromPeer(trace.Event{Kind: trace.Primitive, Name: request, Inferred: true})
	e.Name, e.Inferred = indication, false
	s.handle(e, s.entity.Network(s.now(), entity.Indication{Name: indication, NC: s.nc, Peer: s.peer}))
}

func (s *session) receive(a arrival, stopping bool) {
	switch {
	case stopping:
		s.release()
	case a.problem != "":
		s.giveUp(a.problem, 0)
	case a.nsdu == nil:
		s.signal(entity.NDisconnectRequest, entity.NDisconnectIndication)
		s.closed = true
	case s.unfinished+len(a.nsdu) > maxTSDU:
		s.giveUp("live-too-long", maxTSDU)
	default:
		s.unfinished += len(a.nsdu)
		e := trace.Event{Kind: trace.Send, Name: tpdu.TypeOf(a.nsdu).String(), Octets: a.nsdu, Connection: s.number}
		if e.Name == "DT" {
			e.Why = "seen-plain"
		}
		e = s.fromPeer(e)
		if _, err := tpdu.Parse(a.nsdu); err != nil {
			s.record(trace.Event{Kind: trace.Finding, Severity: trace.Warning, Name: "capture-unreadable", Clause: err.Clause, Node: s.peer, Number: int32(err.Offset + 1), Cause: e.Cause})
		}
		e.Kind = trace.Receive
		s.handle(e, s.entity.Network(s.now(), entity.Indication{Name: entity.NDataIndication, NC: s.nc, Peer: s.peer, Octets: a.nsdu}))
	}
}

func (s *session) send(tsdu []byte, cause int) {
	s.handle(trace.Event{Kind: trace.Primitive, Name: trace.DataRequest, Octets: tsdu, Cause: cause}, s.entity.Send(s.now(), s.ref, tsdu))
}

func (s *session) giveUp(finding string, number int) {
	s.record(trace.Event{Kind: trace.Finding, Severity: trace.Warning, Name: finding, Node: s.peer, Peer: s.local, Number: int32(number), Cause: trace.None})
	s.release()
}

// release ends the transport connection if there is one, and the TCP connection in any case.
func (s *session) release() {
	if s.ref != 0 && !s.closed {
		s.handle(trace.Event{Kind: trace.Primitive, Name: trace.DisconnectRequest, Cause: trace.None}, s.entity.Disconnect(s.now(), s.ref, nil))
	}
	if !s.closed {
		s.closed = true
		s.record(trace.Event{Kind: trace.Primitive, Name: entity.NDisconnectRequest, Node: s.local, Peer: s.peer, Cause: trace.None})
	}
}
