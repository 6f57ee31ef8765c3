package server

import (
	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// This file has the user of a live connection's transport service.

func (d *driver) connect() {
	outputs := d.entity.Connect(d.live.now(), cotp.Request{Peer: d.peer, Called: d.live.Called})
	d.ref = outputs[0].Ref
	d.handle(primitiveEvent(vocab.TConnectRequest, trace.None), outputs)
}

// deliver gives an indication to the user, who accepts every call, and echoes each TSDU if asked to.
// seq is that of the indication's event.
func (d *driver) deliver(o *entity.Output, seq int) {
	// The entity uses its outputs again, so a deferred answer keeps copies of what it needs.
	ref, tsdu := o.Ref, o.Octets
	switch o.Primitive() {
	case vocab.TConnectIndication:
		d.ref = ref
		d.later(func() {
			d.handle(primitiveEvent(vocab.TConnectResponse, seq), d.entity.Accept(d.live.now(), ref, 0, nil))
		})
	case vocab.TDataIndication:
		d.unfinished = 0
		if d.live.Echo {
			d.later(func() { d.send(tsdu, seq) })
		}
	case vocab.TDisconnectIndication:
		// Class 0 has one transport connection for each TCP connection, so that ends too.
		d.ref = 0
		d.later(d.release)
	}
}

func (d *driver) send(tsdu []byte, cause int) {
	request := primitiveEvent(vocab.TDataRequest, cause)
	request.Octets = tsdu
	d.handle(request, d.entity.Send(d.live.now(), d.ref, tsdu))
}

// release ends the transport connection if there is one, and the TCP connection in any case.
func (d *driver) release() {
	if d.ref != 0 && !d.closed {
		d.handle(primitiveEvent(vocab.TDisconnectRequest, trace.None), d.entity.Disconnect(d.live.now(), d.ref, nil))
	}
	// The entity may just have released the TCP connection itself.
	if d.closed {
		return
	}
	d.closed = true
	request := primitiveEvent(vocab.NDisconnectRequest, trace.None)
	request.Node = d.local
	request.Peer = d.peer
	d.record(request)
}
