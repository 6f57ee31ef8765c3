package entity

import "example.com/tpdu-explorer/core/vocab"

// An NC is an entity's own number for a network connection, from 1 up. It names one that the entity
// opens in its N-CONNECT request, and one that it is offered in the Handled output of the indication.
type NC int32

// NReady is the Name of the one Indication that is no primitive. It is the network's flow control: the peer has
// taken an NSDU, so there is room for one more.
const NReady = "ready"

// An Indication is a primitive from the network.
type Indication struct {
	// Name is an indication or a confirm of the network service, such as [vocab.NDataIndication], or else NReady.
	Name string
	// NC is zero over a connectionless network, and in an N-CONNECT indication.
	NC     NC
	Peer   string
	Octets []byte
	// Confirm marks data whose receipt is to be confirmed.
	Confirm bool
}

// Primitive gives the indication's Name as a primitive.
func (in *Indication) Primitive() vocab.Primitive { return vocab.Primitive(in.Name) }
