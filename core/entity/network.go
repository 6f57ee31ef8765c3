package entity

// An NC is an entity's own number for a network connection, from 1 up. It names one that the entity
// opens in its N-CONNECT request, and one that it is offered in the Handled output of the indication.
type NC int32

// The primitives that an entity gives to the network, besides those of Transmit.
const (
	NConnectRequest     = "N-CONNECT.request"
	NConnectResponse    = "N-CONNECT.response"
	NAcknowledgeRequest = "N-DATA-ACKNOWLEDGE.request"
	NResetRequest       = "N-RESET.request"
	NResetResponse      = "N-RESET.response"
	NDisconnectRequest  = "N-DISCONNECT.request"
)

// The primitives that the network gives to an entity.
const (
	// NDataIndication also stands for N-UNITDATA and N-EXPEDITED-DATA indication.
	NDataIndication        = "N-DATA.indication"
	NConnectIndication     = "N-CONNECT.indication"
	NConnectConfirm        = "N-CONNECT.confirm"
	NAcknowledgeIndication = "N-DATA-ACKNOWLEDGE.indication"
	NResetIndication       = "N-RESET.indication"
	NResetConfirm          = "N-RESET.confirm"
	NDisconnectIndication  = "N-DISCONNECT.indication"
	// NReady is the network's flow control: the peer has taken an NSDU, so there is room for one more.
	NReady = "ready"
)

// An Indication is a primitive from the network.
type Indication struct {
	Name string
	// NC is zero over a connectionless network, and in an N-CONNECT indication.
	NC     NC
	Peer   string
	Octets []byte
	// Confirm marks data whose receipt is to be confirmed.
	Confirm bool
}
