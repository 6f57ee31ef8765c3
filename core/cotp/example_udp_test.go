package cotp_test

import (
	"bytes"
	"errors"
	"fmt"
	"log"
	"net"
	"os"
	"slices"
	"time"

	"example.com/tpdu-explorer/core/cotp"
	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/vocab"
)

// A node is an entity of class 4 on the real clock, with one NSDU in each UDP datagram.
type node struct {
	entity *cotp.Entity
	socket net.PacketConn
	start  time.Time
	buffer [65536]byte
}

func (n *node) now() time.Duration { return time.Since(n.start) }

// run carries out some outputs and all that follow, until a connection has been released.
// The user answers each indication or confirm with the outputs of a request, or with nil.
func (n *node) run(outputs []entity.Output, user func(entity.Output) []entity.Output) error {
	released := false
	for {
		for queue := slices.Clone(outputs); len(queue) > 0; queue = queue[1:] {
			o := queue[0]
			switch {
			case o.Kind == entity.Transmit:
				to, err := net.ResolveUDPAddr("udp", o.Peer)
				if err != nil {
					return err
				}
				if _, err := n.socket.WriteTo(o.Octets, to); err != nil {
					return err
				}
			case o.Kind == entity.Indicate:
				queue = append(queue, user(o)...)
			case o.State() == vocab.StateRefWait:
				released = true
			}
		}
		if released {
			return nil
		}
		var err error
		outputs, err = n.await()
		if err != nil {
			return err
		}
	}
}

// await waits for a datagram or for the entity's deadline, and returns the outputs that follow.
func (n *node) await() ([]entity.Output, error) {
	var wake time.Time // The zero time waits for ever.
	if deadline, ok := n.entity.Deadline(); ok {
		wake = n.start.Add(deadline)
	}
	if err := n.socket.SetReadDeadline(wake); err != nil {
		return nil, err
	}
	size, from, err := n.socket.ReadFrom(n.buffer[:])
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return n.entity.ExpireDue(n.now()), nil
	}
	if err != nil {
		return nil, err
	}
	// The entity keeps the octets that it is given, so it gets a copy.
	in := entity.Indication{Name: string(vocab.NDataIndication), Peer: from.String(), Octets: bytes.Clone(n.buffer[:size])}
	return n.entity.Network(n.now(), in), nil
}

func newNode() *node {
	socket, err := net.ListenPacket("udp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	config := cotp.Config{Network: cotp.Network{Transit: time.Second, Lifetime: 10 * time.Second}}
	return &node{entity: cotp.New(config), socket: socket, start: time.Now()}
}

// A client and a server run in a goroutine each, and talk over UDP. Either could be another implementation.
func Example_udp() {
	server := newNode()
	served := make(chan error)
	go func() {
		served <- server.run(nil, func(o entity.Output) []entity.Output {
			switch o.Primitive() {
			case vocab.TConnectIndication:
				return server.entity.Accept(server.now(), o.Ref, 4, nil)
			case vocab.TDataIndication:
				return server.entity.Send(server.now(), o.Ref, bytes.ToUpper(o.Octets))
			default:
				return nil
			}
		})
	}()

	client := newNode()
	request := cotp.Request{Peer: server.socket.LocalAddr().String(), Class: 4, Credit: 4}
	err := client.run(client.entity.Connect(client.now(), request), func(o entity.Output) []entity.Output {
		switch o.Primitive() {
		case vocab.TConnectConfirm:
			return client.entity.Send(client.now(), o.Ref, []byte("hello"))
		case vocab.TDataIndication:
			fmt.Printf("the server answers %q\n", o.Octets)
			return client.entity.Disconnect(client.now(), o.Ref, nil)
		default:
			return nil
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(<-served, client.socket.Close(), server.socket.Close()); err != nil {
		log.Fatal(err)
	}
	// Output:
	// the server answers "HELLO"
}
