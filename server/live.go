package server

import (
	"context"
	"errors"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/trace"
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

	start    time.Time
	sessions atomic.Int32
	mutex    sync.Mutex
	seq      int
}

func (l *Live) now() time.Duration { return time.Since(l.start).Truncate(time.Microsecond) }

func (l *Live) record(e trace.Event) int {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	e.Seq, e.T = l.seq, l.now()
	l.seq++
	l.Event(&e)
	return e.Seq
}

// Accept serves every client of a listener until ctx ends.
func (l *Live) Accept(ctx context.Context, listener net.Listener) {
	l.start = time.Now()
	defer context.AfterFunc(ctx, func() { _ = listener.Close() })()
	var sessions sync.WaitGroup
	defer sessions.Wait()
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
		sessions.Go(func() { l.answer(ctx, conn) })
	}
}

func (l *Live) answer(ctx context.Context, conn net.Conn) {
	s := l.newSession(conn)
	s.signal(entity.NConnectRequest, entity.NConnectIndication)
	s.run(ctx, nil)
}

// Dial opens a connection, sends the TSDUs until their channel is closed, and releases it. It reports whether the peer accepted.
func (l *Live) Dial(ctx context.Context, address string, tsdus <-chan []byte) (accepted bool, err error) {
	conn, err := (&net.Dialer{Timeout: l.Patience}).DialContext(ctx, "tcp", address)
	if err != nil {
		return false, message.New("server.cannot-dial", "address", address, "problem", cause(err))
	}
	l.start = time.Now()
	s := l.newSession(conn)
	s.handle(trace.Event{Kind: trace.Primitive, Name: trace.ConnectRequest, Cause: trace.None}, s.entity.Connect(l.now(), cotp.Request{Peer: s.peer, Called: l.Called}))
	s.signal(entity.NConnectResponse, entity.NConnectConfirm)
	s.run(ctx, tsdus)
	return s.opened, nil
}

// cause leaves out the operation and the address, which the message has already.
func cause(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok {
		return op.Err
	}
	return err
}
