package tpdu

import (
	"encoding/binary"

	"example.com/tpdu-explorer/core/message"
)

// TPKTHeaderSize is the length of the header that frames each NSDU on a TCP stream (RFC 1006).
const TPKTHeaderSize = 4

const tpktClause = "RFC 1006"

// IsTPKT reports whether stream starts like a TPKT. No TPDU does, since 00 is not a TPDU code.
func IsTPKT(stream []byte) bool { return len(stream) >= 2 && stream[0] == 3 && stream[1] == 0 }

// IsTLS reports whether stream starts like a TLS record, which may take the place of TPKTs after the CC.
func IsTLS(stream []byte) bool {
	if len(stream) < 3 {
		return false
	}
	knownContentType := 20 <= stream[0] && stream[0] <= 23
	knownVersion := stream[1] == 3 && stream[2] <= 4
	return knownContentType && knownVersion
}

// CutTPKT takes the first NSDU off a stream of TPKTs.
func CutTPKT(stream []byte) (nsdu, rest []byte, err *Error) {
	if len(stream) > 0 && stream[0] != 3 {
		return nil, stream, &Error{0, tpktClause, message.New("wire.tpkt-version", "code", hexOctet(stream[0]))}
	}
	if len(stream) < TPKTHeaderSize {
		return nil, stream, &Error{0, tpktClause, message.New("wire.tpkt-header")}
	}
	length := int(binary.BigEndian.Uint16(stream[2:]))
	switch {
	case length < TPKTHeaderSize+3:
		return nil, stream, &Error{2, tpktClause, message.New("wire.tpkt-length", "length", length)}
	case length > len(stream):
		return nil, stream, &Error{2, tpktClause, message.New("wire.tpkt-short", "length", length, "left", len(stream))}
	default:
		return stream[TPKTHeaderSize:length], stream[length:], nil
	}
}

// TPKTSize is the longest NSDU that a TPKT holds. Over RFC 1006 it is also the TPDU size where none is stated.
const TPKTSize = 0xffff - TPKTHeaderSize

// AppendTPKT adds an NSDU of at most TPKTSize octets to a stream.
func AppendTPKT(stream, nsdu []byte) []byte {
	stream = append(stream, 3, 0)
	stream = binary.BigEndian.AppendUint16(stream, uint16(TPKTHeaderSize+len(nsdu)))
	return append(stream, nsdu...)
}
