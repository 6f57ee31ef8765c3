package server

import (
	"bufio"
	"encoding/binary"
	"io"

	"example.com/tpdu-explorer/core/tpdu"
)

// An arrival is an NSDU, or the name of the finding that ends the stream. At its end both are empty.
type arrival struct {
	nsdu    []byte
	problem string
}

func readTPKT(in *bufio.Reader) arrival {
	header, err := in.Peek(tpdu.TPKTHeaderSize)
	switch {
	case len(header) == 0:
		return arrival{}
	case tpdu.IsTLS(header):
		return arrival{problem: "capture-tls"}
	case err != nil:
		return arrival{problem: "live-cut"}
	case !tpdu.IsTPKT(header) || binary.BigEndian.Uint16(header[2:]) <= tpdu.TPKTHeaderSize:
		return arrival{problem: "capture-not-tpkt"}
	}
	tpkt := make([]byte, binary.BigEndian.Uint16(header[2:]))
	if _, err := io.ReadFull(in, tpkt); err != nil {
		return arrival{problem: "live-cut"}
	}
	return arrival{nsdu: tpkt[tpdu.TPKTHeaderSize:]}
}
