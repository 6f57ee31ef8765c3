package server

import (
	"errors"
	"net"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
)

// What a session does with its entity's outputs.

// handle records an input with the entity's verdict on it, and carries out the outputs.
func (s *session) handle(input trace.Event, outputs []entity.Output) {
	verdict := &outputs[0]
	if s.nc = max(s.nc, verdict.NC); input.Name == trace.ConnectRequest {
		s.ref = verdict.Ref
	}
	s.about(&input, verdict)
	cause := s.record(input)
	for i := range outputs[1:] {
		s.carryOut(&outputs[i+1], cause)
	}
	for len(s.backlog) > 0 && !s.closed {
		next := s.backlog[0]
		s.backlog = s.backlog[1:]
		next()
	}
}

func (s *session) about(e *trace.Event, o *entity.Output) {
	e.Node, e.Peer, e.Ref, e.Why, e.Clause, e.Cell = s.local, s.peer, uint16(o.Ref), o.Why.Key, o.Why.Clause, o.Cell
	if o.Ref != 0 {
		e.Connection = s.number
	}
}

func (s *session) carryOut(o *entity.Output, cause int) {
	e := trace.Event{Name: o.Name, Octets: o.Octets, Reason: uint8(o.Reason), Duration: o.Duration, Cause: cause}
	switch s.about(&e, o); o.Kind {
	case entity.Transmit:
		e.Kind, e.Name = trace.Send, tpdu.TypeOf(o.Octets).String()
		s.record(e)
		s.write(o.Octets)
	case entity.Indicate:
		e.Kind = trace.Primitive
		s.told(*o, s.record(e))
	case entity.Request:
		e.Kind, s.nc, s.closed = trace.Primitive, o.NC, s.closed || o.Name == entity.NDisconnectRequest
		s.record(e)
	case entity.StartTimer:
		e.Kind, e.Action = trace.Timer, trace.Start
		s.timers[timerKey{o.Subject, o.Name}] = runningTimer{time.Now().Add(o.Duration), s.record(e)}
	case entity.StopTimer:
		e.Kind, e.Action = trace.Timer, trace.Stop
		delete(s.timers, timerKey{o.Subject, o.Name})
		s.record(e)
	case entity.Enter:
		e.Kind, s.opened = trace.State, s.opened || o.Name == "OPEN"
		s.record(e)
	}
}

func (s *session) write(nsdu []byte) {
	err := s.conn.SetWriteDeadline(time.Now().Add(s.Patience))
	if err == nil {
		_, err = s.conn.Write(tpdu.AppendTPKT(nil, nsdu))
	}
	// Any other failure shows as the end of the stream.
	if timeout, ok := errors.AsType[net.Error](err); ok && timeout.Timeout() {
		_ = s.conn.Close()
		s.backlog = append(s.backlog, func() { s.giveUp("live-not-reading", int(s.Patience.Seconds())) })
	}
}

// told is the user. It accepts every call, and echoes if it is asked to.
func (s *session) told(o entity.Output, seq int) {
	switch o.Name {
	case entity.ConnectIndication:
		s.ref = o.Ref
		s.backlog = append(s.backlog, func() {
			s.handle(trace.Event{Kind: trace.Primitive, Name: trace.ConnectResponse, Cause: seq}, s.entity.Accept(s.now(), o.Ref, 0, nil))
		})
	case entity.DataIndication:
		if s.unfinished = 0; s.Echo {
			s.backlog = append(s.backlog, func() { s.send(o.Octets, seq) })
		}
	case entity.DisconnectIndication:
		// Class 0 has one connection for each TCP connection.
		s.ref, s.backlog = 0, append(s.backlog, s.release)
	}
}

// record takes the event's place in the trace that all sessions share.
func (s *session) record(e trace.Event) int {
	e.NC = s.number
	return s.Live.record(e)
}
