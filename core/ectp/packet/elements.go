package packet

// The codes of the extension elements (table 2). The header and each element name the element that follows them.
const (
	noElement = iota
	elementInfo
	elementAck
	elementMembers
	elementTime
)

// timestampSize is the length of the timestamp element.
const timestampSize = 12

// simplex is the only type of connection (9.2.1 c).
const simplex = 1

// Info is the connection information element (9.2.1).
type Info struct {
	// Tree is the tree option: 1 for one level, 2 for two, and 3 for any number. MTL is the maximum tree level, or 0
	// for no limit. MCN is the most children that a parent may have.
	Tree, MTL, MCN uint8
	// CCT is the connection creation time.
	CCT Ticks
	// Words is the size of the ACK bitmap in words of 32 bits. An ACK can use all of it only if that is at most MaxWords.
	Words uint8
}

// Members is the tree members element (9.2.2).
type Members struct {
	// ChildID is the ID that a parent has given the node, CCN its current number of children, and CTL its current tree level.
	ChildID, CCN, CTL uint8
	// ARN is the number of active receivers at and below the node.
	ARN uint16
	// Owner is set for a node that can be a parent, and RTT is the round trip time in its local group.
	Owner bool
	RTT   Ticks
	// These are the ports and the IP addresses of the TO and of the multicast data.
	SenderPort, DataPort uint16
	Sender, Group        [4]byte
}

// Ack is the acknowledgement element (9.2.3).
type Ack struct {
	// Valid is how many bits of the bitmap are in use.
	Valid uint8
	// LSN is the lowest sequence number that the child has not received.
	LSN Number
	// Bitmap has a 1 for each packet that has arrived. The top bit of its first octet stands for LSN.
	Bitmap []byte
}

// Has reports whether the packet i after LSN has arrived.
func (a Ack) Has(i int) bool {
	return i < int(a.Valid) && i/8 < len(a.Bitmap) && a.Bitmap[i/8]&(0x80>>(i%8)) != 0
}

// String writes the valid part of the bitmap as ones and zeros.
func (a Ack) String() string {
	bits := make([]byte, a.Valid)
	for i := range bits {
		bits[i] = '0'
		if a.Has(i) {
			bits[i] = '1'
		}
	}
	return string(bits)
}

// A Timestamp is the timestamp element (9.2.4). In NTP's format its Value is seconds with 32 bits of fraction.
// Otherwise it is TCP's, and only the upper 32 bits are valid.
type Timestamp struct {
	NTP   bool
	Value uint64
}
