package capture

import (
	"bytes"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
)

// Hex as Wireshark, tcpdump, xxd and log files print it.

// fileStarts are those of pcap, in both byte orders and both precisions, of pcapng, and of gzip.
var fileStarts = []string{"\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d", "\x0a\x0d\x0d\x0a", "\x1f\x8b"}

// IsFile reports whether something starts like a capture file, which may be gzipped.
func IsFile(start []byte) bool {
	return slices.ContainsFunc(fileStarts, func(magic string) bool { return bytes.HasPrefix(start, []byte(magic)) })
}

// IsHex reports whether a text is a dump or a log with octets in it, and no scenario.
func IsHex(text []byte) bool {
	plain := strings.NewReplacer(`"`, "", " ", "").Replace(strings.ToLower(string(scenario.ToUTF8(text))))
	return !strings.Contains(plain, "nodes:") && !strings.Contains(plain, "script:") && len(ReadHex(text)) > 0
}

// A Piece is one frame, NSDU or part of a stream. Its Way is 1 if it was sent, -1 if it was received, and 0 if the text does not say.
type Piece struct {
	Octets []byte
	Way    int
	// Line is the one on which it starts, from 1.
	Line int
}

// ReadHex finds the octets in a text, and passes over everything else.
func ReadHex(text []byte) []Piece {
	var pieces []Piece
	// Wireshark's "Follow" counts each direction's offsets on, and indents the server's.
	offsets, number, joins := map[bool]int{}, 0, false
	for line := range strings.Lines(string(scenario.ToUTF8(text))) {
		number++
		indented, last := strings.HasPrefix(line, "    "), len(pieces)-1
		piece := Piece{Line: number}
		offset, octets, isDump := dumpLine(line)
		if isDump = isDump && (offset == 0 || offset == offsets[indented]); isDump {
			if piece.Octets, offsets[indented] = octets, offset+len(octets); indented {
				piece.Way = -1
			}
			joins = joins && offset > 0 && pieces[last].Way == piece.Way && len(pieces[last].Octets)%16 == 0
		} else {
			var pure bool
			piece.Octets, piece.Way, pure = logLine(line)
			joins = joins && pure && unfinished(pieces[last].Octets)
			if !joins && !pure && len(piece.Octets) < 7 && !isTPDU(piece.Octets) {
				piece.Octets = nil
			}
		}
		switch {
		case len(piece.Octets) > 0 && joins:
			pieces[last].Octets = append(pieces[last].Octets, piece.Octets...)
		case len(piece.Octets) > 0:
			pieces = append(pieces, piece)
		}
		joins = len(piece.Octets) > 0
	}
	return pieces
}

func isTPDU(octets []byte) bool {
	_, err := tpdu.Parse(octets)
	return err == nil
}

// unfinished reports whether a line of bare hex is likely to go on in the next: it is neither whole TPKTs nor a TPDU.
func unfinished(octets []byte) bool {
	if !tpdu.IsTPKT(octets) {
		return !isTPDU(octets)
	}
	var err *tpdu.Error
	for err == nil && len(octets) > 0 {
		_, octets, err = tpdu.CutTPKT(octets)
	}
	return err != nil
}

// dumpLine reads an offset, then up to 16 octets. The column of text after them is set off by more space than any group is.
func dumpLine(line string) (offset int, octets []byte, ok bool) {
	first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	digits := strings.TrimPrefix(strings.TrimSuffix(first, ":"), "0x")
	value, err := strconv.ParseUint(digits, 16, 31)
	if err != nil || len(digits) < 4 || len(digits) > 8 {
		return 0, nil, false
	}
	rest = strings.TrimSpace(rest)
	for len(octets) < 16 {
		group, after, _ := strings.Cut(rest, " ")
		more, err := hex.DecodeString(group)
		if err != nil || len(more) == 0 || len(more) > 2 {
			break
		}
		octets, rest = append(octets, more...), strings.TrimPrefix(after, " ")
		// Two spaces part the halves of a line of single octets. Anywhere else they end the hex.
		if rest != after && (len(octets) != 8 || len(more) != 1) {
			break
		}
	}
	return int(value), octets, true
}

var (
	sentWords     = []string{"tx", "send", "sent", "out", "writ", ">"}
	receivedWords = []string{"rx", "recv", "rcv", "receiv", "read", "<"}
)

// logLine gives the longest run of hex that is written in one way, and the direction that the words before it name.
// Pure is set if the line has nothing else.
func logLine(line string) (octets []byte, way int, pure bool) {
	line, _, _ = strings.Cut(line, "/*")
	words := strings.FieldsFunc(strings.ReplaceAll(line, `\x`, " "), func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;="'[]{}()\`, r) })
	var run []byte
	start, runStart, width, others := 0, 0, 0, 0
	for i, word := range words {
		more, err := tpdu.ParseHex(word)
		if err != nil || len(word) > width || len(word) < width && width > 8 {
			run, runStart, width = nil, i, len(word)
		}
		if err != nil {
			width, others = 0, others+1
		} else if run = append(run, more...); len(run) > len(octets) {
			octets, start = run, runStart
		}
	}
	// A line of nothing but hex may be grouped in any way, unless a part of it is whole by itself, as after a time stamp.
	if all, err := tpdu.ParseHex(strings.Join(words, " ")); err == nil && (len(octets) < 7 || !tpdu.IsTPKT(octets) && !isTPDU(octets)) {
		return all, 0, true
	}
	before := strings.ToLower(strings.Join(words[:start], " "))
	names := func(word string) bool { return strings.Contains(before, word) }
	if slices.ContainsFunc(receivedWords, names) {
		way = -1
	} else if slices.ContainsFunc(sentWords, names) {
		way = 1
	}
	return octets, way, others == 0 && start == 0
}
