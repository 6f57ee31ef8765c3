package server

import (
	"context"
	"net"
	"time"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// A driver runs one class 0 entity over one TCP connection (RFC 1006). Drivers share nothing but the trace.
type driver struct {
	live        *Live
	conn        net.Conn
	entity      *cotp.Entity
	local, peer string
	// number is the connection's number in the trace, and nc the entity's own number for the TCP connection.
	number int32
	nc     entity.NC
	// ref is the entity's reference for the transport connection. It is zero while there is none.
	ref    tpdu.Reference
	timers map[timerKey]runningTimer
	// deferred holds the inputs that must wait until the entity's present outputs have been carried out.
	deferred []func()
	// opened is set once the transport connection has been open, and closed once the TCP connection is of no more use.
	opened, closed bool
	// unfinished counts the octets that have arrived since the last whole TSDU.
	unfinished int
}

func (l *Live) newDriver(conn net.Conn) *driver {
	number := l.connections.Add(1)
	config := cotp.Config{
		Unsupported: tpdu.ClassesOf(1, 2, 3, 4),
		Selector:    l.Calling,
		Size:        l.Size,
		// The reference follows the connection's number, and wraps round past zero, which is no reference.
		FirstReference: tpdu.Reference((number-1)%0xffff + 1),
		Network:        cotp.Network{ConnectionMode: true, TPKT: true, Transit: time.Second, Lifetime: time.Second},
		Timers:         cotp.Timers{TS1: l.Patience},
	}
	return &driver{
		live:   l,
		conn:   conn,
		entity: cotp.New(config),
		local:  conn.LocalAddr().String(),
		peer:   conn.RemoteAddr().String(),
		number: number,
		timers: map[timerKey]runningTimer{},
	}
}

// run serves the connection until it ends. It takes the user's TSDUs only once the transport connection is open.
// After the last of them, it stays for as long as answers keep coming.
func (d *driver) run(ctx context.Context, tsdus <-chan []byte) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	// Closing is what ends a read or a write that is under way.
	context.AfterFunc(ctx, func() { _ = d.conn.Close() })
	arrivals := make(chan arrival)
	go readTPKTs(ctx, d.conn, arrivals)

	openingTimeout := time.After(d.live.Patience)
	// lingerTimeout is nil until the user has sent its last TSDU.
	var lingerTimeout <-chan time.Time
	for !d.closed {
		var outgoing <-chan []byte
		if d.opened {
			outgoing = tsdus
		}
		timer, due := d.nextTimer()
		select {
		case a := <-arrivals:
			if ctx.Err() != nil {
				// The stream has ended because we closed it, which is not the peer's doing.
				d.release()
			} else {
				d.receive(a)
			}
			if lingerTimeout != nil {
				lingerTimeout = time.After(d.live.Linger)
			}
		case tsdu, more := <-outgoing:
			if more {
				d.send(tsdu, trace.None)
			} else {
				tsdus = nil
				lingerTimeout = time.After(d.live.Linger)
			}
		case <-due:
			d.expire(timer)
		case <-openingTimeout:
			if !d.opened {
				d.giveUp(vocab.FindingLiveSilent, int(d.live.Patience.Seconds()))
			}
		case <-lingerTimeout:
			d.release()
		case <-ctx.Done():
			d.release()
		}
	}
}

// record adds an event of this connection to the trace, and gives its Seq.
func (d *driver) record(e trace.Event) int {
	e.NC = d.number
	return d.live.record(e)
}

// primitiveEvent makes the event of a primitive.
func primitiveEvent(name vocab.Primitive, cause int) trace.Event {
	return trace.Event{Kind: trace.Primitive, Name: string(name), Cause: cause}
}
