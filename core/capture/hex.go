package capture

import (
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
)

// This file finds octets in hex as Wireshark, tcpdump, xxd and log files print it.

// A Piece is one frame, NSDU or part of a stream. Its Way is 1 if it was sent, -1 if it was received, and 0 if the text does not say.
type Piece struct {
	Octets []byte
	Way    int
	// Line is the one on which it starts, from 1.
	Line int
}

// These are the values of a Piece's Way, besides 0.
const (
	waySent     = 1
	wayReceived = -1
)

const (
	// dumpWidth is how many octets a full line of a dump has.
	dumpWidth = 16
	// shortestTPKT is the length of a TPKT with an empty DT. A shorter run of hex may be a date or a number.
	shortestTPKT = tpdu.TPKTHeaderSize + 3
)

// A hexScanner collects the pieces of a text, line by line.
type hexScanner struct {
	pieces []Piece
	// open is the last piece if the line before added to it, so that this line may continue it. Otherwise it is nil.
	open *Piece
	// offset and indentedOffset are those that a dump's next line must have, unless it starts again at 0.
	// Wireshark's "Follow" counts each direction's offsets on, and indents the server's lines.
	offset, indentedOffset int
}

// ReadHex finds the octets in a text, and skips everything else.
func ReadHex(text []byte) []Piece {
	var s hexScanner
	number := 0
	for line := range strings.Lines(withLineFeeds(string(scenario.ToUTF8(text)))) {
		number++
		s.scan(line, number)
	}
	return s.pieces
}

// withLineFeeds ends every line with LF. Serial consoles also end one with CR or LF CR,
// and a program that writes CR LF in text mode on Windows gives CR CR LF.
func withLineFeeds(text string) string {
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\n\r", "\n", "\r", "\n").Replace(text)
}

func (s *hexScanner) scan(line string, number int) {
	piece := Piece{Line: number}
	nextOffset := &s.offset
	if strings.HasPrefix(line, "    ") {
		nextOffset = &s.indentedOffset
		piece.Way = wayReceived
	}
	offset, octets, isDump := parseDumpLine(line)
	if isDump && (offset == 0 || offset == *nextOffset) {
		*nextOffset = offset + len(octets)
		piece.Octets = octets
		afterFullLine := s.open != nil && len(s.open.Octets)%dumpWidth == 0
		s.add(&piece, offset > 0 && afterFullLine && s.open.Way == piece.Way)
		return
	}

	var onlyHex bool
	piece.Octets, piece.Way, onlyHex = parseLogLine(line)
	if !onlyHex && len(piece.Octets) < shortestTPKT && !isTPDU(piece.Octets) {
		piece.Octets = nil
	}
	s.add(&piece, onlyHex && s.open != nil && unfinished(s.open.Octets))
}

// add takes the octets of a line, which either continue the open piece or start a new one.
func (s *hexScanner) add(piece *Piece, continues bool) {
	switch {
	case len(piece.Octets) == 0:
		s.open = nil
	case continues:
		s.open.Octets = append(s.open.Octets, piece.Octets...)
	default:
		s.pieces = append(s.pieces, *piece)
		s.open = &s.pieces[len(s.pieces)-1]
	}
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

// parseDumpLine parses an offset, then up to 16 octets. The column of text after them is set off by more space than any group is.
func parseDumpLine(line string) (offset int, octets []byte, ok bool) {
	first, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
	digits := strings.TrimPrefix(strings.TrimSuffix(first, ":"), "0x")
	value, err := strconv.ParseUint(digits, 16, 31)
	if err != nil || len(digits) < 4 || len(digits) > 8 {
		return 0, nil, false
	}
	rest = strings.TrimSpace(rest)
	for len(octets) < dumpWidth {
		word, after, _ := strings.Cut(rest, " ")
		more, err := hex.DecodeString(word)
		if err != nil || len(more) == 0 || len(more) > 2 {
			break
		}
		octets = append(octets, more...)
		var twoSpaces bool
		rest, twoSpaces = strings.CutPrefix(after, " ")
		// Two spaces separate the halves of a line of single octets. Anywhere else they end the hex.
		betweenHalves := len(octets) == dumpWidth/2 && len(more) == 1
		if twoSpaces && !betweenHalves {
			break
		}
	}
	return int(value), octets, true
}

var (
	sentWords     = []string{"tx", "send", "sent", "out", "writ", ">"}
	receivedWords = []string{"rx", "recv", "rcv", "receiv", "read", "<"}
)

// parseLogLine gives the longest run of hex in a line, and the direction that the words before it name.
// It also reports whether the line has nothing else.
func parseLogLine(line string) (octets []byte, way int, onlyHex bool) {
	line, _, _ = strings.Cut(line, "/*")
	words := strings.FieldsFunc(strings.ReplaceAll(line, `\x`, " "), separatesWords)
	octets, start, allHex := longestRun(words)
	// A line of nothing but hex may be grouped in any way, unless a part of it is whole by itself, as after a time stamp.
	wholeByItself := len(octets) >= shortestTPKT && (tpdu.IsTPKT(octets) || isTPDU(octets))
	all, err := tpdu.ParseHex(strings.Join(words, " "))
	if err == nil && !wholeByItself {
		return all, 0, true
	}
	return octets, wayNamedBy(words[:start]), allHex && start == 0
}

func separatesWords(r rune) bool {
	return unicode.IsSpace(r) || strings.ContainsRune(`,;="'[]{}()\`, r)
}

// longestRun finds the most octets that are written in one style, and the index of their first word. A run ends at a
// word that is wider than its first. It goes on over a narrower one only if its words are small groups of digits.
func longestRun(words []string) (octets []byte, start int, allHex bool) {
	const widestGroup = 8
	var run []byte
	runStart, width := 0, 0
	allHex = true
	for i, word := range words {
		more, err := tpdu.ParseHex(word)
		if err != nil {
			allHex = false
			width = 0
			continue
		}
		sameStyle := len(word) == width || len(word) < width && width <= widestGroup
		if !sameStyle {
			run = nil
			runStart = i
			width = len(word)
		}
		run = append(run, more...)
		if len(run) > len(octets) {
			octets, start = run, runStart
		}
	}
	return octets, start, allHex
}

// wayNamedBy gives the direction that some words of a log name, or 0.
func wayNamedBy(words []string) int {
	text := strings.ToLower(strings.Join(words, " "))
	inText := func(word string) bool { return strings.Contains(text, word) }
	switch {
	case slices.ContainsFunc(receivedWords, inText):
		return wayReceived
	case slices.ContainsFunc(sentWords, inText):
		return waySent
	default:
		return 0
	}
}
