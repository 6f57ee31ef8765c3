package server

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The parts of WebAssembly's binary format that compact needs.
const (
	moduleHeader = 8
	dataSection  = 11
	i32Const     = 0x41
	endOfBlock   = 0x0b
	// longestZeros is the longest run of zeros that is spelt out.
	longestZeros = 4096
)

// compact joins a module's data segments. Go's linker starts one after every few zeros, each with an address that no compressor
// can predict, while the zeros themselves compress to almost nothing. The memory that results is the same.
// A module that is laid out in any other way is left as it is.
func compact(module []byte) []byte {
	out := bytes.Clone(module[:min(moduleHeader, len(module))])
	for rest := module[len(out):]; len(rest) > 0; {
		id := rest[0]
		section, after, ok := cutSized(rest[1:])
		if ok && id == dataSection {
			var all []segment
			all, ok = segments(section)
			section = joined(all)
		}
		if !ok {
			return module
		}
		out = appendSized(append(out, id), section)
		rest = after
	}
	return out
}

func cutSized(b []byte) (content, rest []byte, ok bool) {
	size, n := binary.Uvarint(b)
	if n <= 0 || size > uint64(len(b)-n) {
		return nil, nil, false
	}
	return b[n : n+int(size) : n+int(size)], b[n+int(size):], true
}

func appendSized(b, content []byte) []byte {
	return append(binary.AppendUvarint(b, uint64(len(content))), content...)
}

// A segment's head says that it is for memory 0, at a constant address.
type segment struct {
	address      int
	head, octets []byte
}

// segments lists those of a data section by address.
func segments(section []byte) (all []segment, ok bool) {
	_, n := binary.Uvarint(section)
	for rest := section[max(n, 0):]; len(rest) > 0; {
		// An address is signed, but never negative, so it reads as unsigned.
		address, n := binary.Uvarint(rest[min(2, len(rest)):])
		if n <= 0 || len(rest) < 3+n || rest[0] != 0 || rest[1] != i32Const || rest[2+n] != endOfBlock {
			return nil, false
		}
		s := segment{address: int(address), head: rest[:3+n]}
		s.octets, rest, ok = cutSized(rest[3+n:])
		if !ok {
			return nil, false
		}
		all = append(all, s)
	}
	slices.SortFunc(all, func(a, b segment) int { return a.address - b.address })
	return all, true
}

func joined(all []segment) (section []byte) {
	var fewer []segment
	for _, s := range all {
		if len(fewer) > 0 {
			last := &fewer[len(fewer)-1]
			if zeros := s.address - last.address - len(last.octets); 0 <= zeros && zeros <= longestZeros {
				last.octets = append(append(last.octets, make([]byte, zeros)...), s.octets...)
				continue
			}
		}
		fewer = append(fewer, s)
	}
	section = binary.AppendUvarint(nil, uint64(len(fewer)))
	for _, s := range fewer {
		section = appendSized(append(section, s.head...), s.octets)
	}
	return section
}
