package server

import (
	"errors"
	"net"
	"time"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// handle records an input and carries out the entity's outputs. The first output says how the entity handled the input.
func (d *driver) handle(input trace.Event, outputs []entity.Output) {
	handled := &outputs[0]
	d.nc = max(d.nc, handled.NC)
	d.annotate(&input, handled)
	cause := d.record(input)
	for i := 1; i < len(outputs); i++ {
		d.carryOut(&outputs[i], cause)
	}
	for len(d.deferred) > 0 && !d.closed {
		next := d.deferred[0]
		d.deferred = d.deferred[1:]
		next()
	}
}

// later defers an input to the entity, which would otherwise overwrite the outputs that are being carried out.
func (d *driver) later(input func()) { d.deferred = append(d.deferred, input) }

// annotate gives an event the connection that an output concerns, and the reason for it.
func (d *driver) annotate(e *trace.Event, o *entity.Output) {
	e.Node = d.local
	e.Peer = d.peer
	e.Ref = uint16(o.Ref)
	e.Why = o.Why.Key
	e.Clause = o.Why.Clause
	e.Cell = o.Cell
	if o.Ref != 0 {
		e.Connection = d.number
	}
}

func (d *driver) carryOut(o *entity.Output, cause int) {
	e := trace.Event{Name: o.Name, Octets: o.Octets, Reason: uint8(o.Reason), Duration: o.Duration, Cause: cause}
	d.annotate(&e, o)
	switch o.Kind {
	case entity.Transmit:
		e.Kind = trace.Send
		e.Name = tpdu.TypeOf(o.Octets).String()
		d.record(e)
		d.write(o.Octets)
	case entity.Indicate:
		e.Kind = trace.Primitive
		d.deliver(o, d.record(e))
	case entity.Request:
		e.Kind = trace.Primitive
		d.record(e)
		d.nc = o.NC
		if o.Primitive() == vocab.NDisconnectRequest {
			d.closed = true
		}
	case entity.StartTimer:
		e.Kind = trace.Timer
		e.Action = trace.Start
		due := time.Now().Add(o.Duration)
		d.timers[timerKey{o.Subject, o.Timer()}] = runningTimer{due: due, started: d.record(e)}
	case entity.StopTimer:
		e.Kind = trace.Timer
		e.Action = trace.Stop
		d.record(e)
		delete(d.timers, timerKey{o.Subject, o.Timer()})
	case entity.Enter:
		e.Kind = trace.State
		d.record(e)
		if o.State() == vocab.StateOpen {
			d.opened = true
		}
	}
}

// write sends an NSDU in a TPKT, and gives up on a peer that does not take it in time.
func (d *driver) write(nsdu []byte) {
	err := d.conn.SetWriteDeadline(time.Now().Add(d.live.Patience))
	if err == nil {
		_, err = d.conn.Write(tpdu.AppendTPKT(nil, nsdu))
	}
	// Any other failure shows as the end of the stream.
	if netErr, ok := errors.AsType[net.Error](err); ok && netErr.Timeout() {
		_ = d.conn.Close()
		d.later(func() { d.giveUp(vocab.FindingLiveNotReading, int(d.live.Patience.Seconds())) })
	}
}
