package server

import (
	"context"
	"errors"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// Live runs the class 0 entity over TCP. Set its fields, then call Accept or Dial once.
type Live struct {
	// Event gets the trace, one call at a time. It must not keep the Event.
	Event func(*trace.Event)
	// Echo sends each TSDU back.
	Echo bool
	// Calling and Called are the selectors of a CR, and Size the TPDU size that it proposes. Each may be left out.
	Calling, Called []byte
	Size            int
	// Patience is how long a peer may take to open the connection, or to take what is written to it.
	Patience time.Duration
	// Linger is how long a caller that has sent its last TSDU waits for a further answer.
	Linger time.Duration

	start time.Time
	// connections counts the TCP connections so far.
	connections atomic.Int32
	// mutex guards seq, and keeps the calls of Event apart.
	mutex sync.Mutex
	seq   int
}

func (l *Live) now() time.Duration { return time.Since(l.start).Truncate(time.Microsecond) }

// record numbers and times an event, passes it on, and gives its Seq.
func (l *Live) record(e trace.Event) int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	e.Seq = l.seq
	e.T = l.now()
	l.seq++
	l.Event(&e)
	return e.Seq
}

// Accept serves every client of a listener until ctx ends.
func (l *Live) Accept(ctx context.Context, listener net.Listener) {
	l.start = time.Now()
	stop := context.AfterFunc(ctx, func() { _ = listener.Close() })
	defer stop()
	var drivers sync.WaitGroup
	defer drivers.Wait()
	for {
		conn, err := listener.Accept()
		if errors.Is(err, net.ErrClosed) {
			return
		}
		if err != nil {
			// There may be no descriptor left until a client goes.
			time.Sleep(50 * time.Millisecond)
			continue
		}
		drivers.Go(func() { l.answer(ctx, conn) })
	}
}

func (l *Live) answer(ctx context.Context, conn net.Conn) {
	d := l.newDriver(conn)
	d.signal(vocab.NConnectRequest, vocab.NConnectIndication)
	d.run(ctx, nil)
}

// Dial opens a connection, sends the TSDUs until their channel is closed, and releases it. It reports whether the peer accepted.
func (l *Live) Dial(ctx context.Context, address string, tsdus <-chan []byte) (accepted bool, err error) {
	dialer := net.Dialer{Timeout: l.Patience}
	conn, err := dialer.DialContext(ctx, "tcp", address)
	if err != nil {
		return false, message.New("server.cannot-dial", "address", address, "problem", withoutOperation(err))
	}
	l.start = time.Now()
	d := l.newDriver(conn)
	d.connect()
	// TCP has connected already, so the entity's N-CONNECT request is confirmed at once.
	d.signal(vocab.NConnectResponse, vocab.NConnectConfirm)
	d.run(ctx, tsdus)
	return d.opened, nil
}
