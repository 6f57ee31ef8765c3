package server

import (
	"bufio"
	"context"
	"encoding/binary"
	"io"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// An arrival is an NSDU, or the finding that ends the stream. Both are empty if the stream ends between two TPKTs.
type arrival struct {
	nsdu    []byte
	problem vocab.Finding
}

// readTPKTs passes on each arrival of a stream, up to and including the one that ends it.
func readTPKTs(ctx context.Context, stream io.Reader, arrivals chan<- arrival) {
	in := bufio.NewReader(stream)
	for {
		a := readTPKT(in)
		select {
		case arrivals <- a:
		case <-ctx.Done():
			return
		}
		if a.nsdu == nil {
			return
		}
	}
}

func readTPKT(in *bufio.Reader) arrival {
	header, err := in.Peek(tpdu.TPKTHeaderSize)
	switch {
	case len(header) == 0:
		return arrival{}
	case tpdu.IsTLS(header):
		return arrival{problem: vocab.FindingCaptureTLS}
	case err != nil:
		return arrival{problem: vocab.FindingLiveCut}
	}
	length := binary.BigEndian.Uint16(header[2:])
	if !tpdu.IsTPKT(header) || length <= tpdu.TPKTHeaderSize {
		return arrival{problem: vocab.FindingCaptureNotTPKT}
	}
	tpkt := make([]byte, length)
	if _, err := io.ReadFull(in, tpkt); err != nil {
		return arrival{problem: vocab.FindingLiveCut}
	}
	return arrival{nsdu: tpkt[tpdu.TPKTHeaderSize:]}
}
