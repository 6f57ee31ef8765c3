package scenario

import (
	"strings"

	"go.yaml.in/yaml/v4"
)

// withLineFeeds ends every line with LF. YAML reads CR LF and a lone CR as LF too, so no value changes.
func withLineFeeds(source []byte) []byte {
	return []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(source)))
}

// A position is a line and a column as a text editor counts them, in characters from 1.
type position struct{ line, column int }

// lineStarts holds the position at which each of the YAML parser's lines starts.
// The parser also ends a line at three Unicode separators, where an editor does not.
type lineStarts []position

// The separators, which text pasted from a word processor may hold.
const (
	nextLine           = '\u0085'
	lineSeparator      = '\u2028'
	paragraphSeparator = '\u2029'
)

// findLineStarts takes a text whose lines end with LF.
func findLineStarts(source []byte) lineStarts {
	at := position{line: 1, column: 1}
	starts := lineStarts{at}
	for _, r := range string(source) {
		at.column++
		switch r {
		case '\n':
			at = position{line: at.line + 1, column: 1}
			starts = append(starts, at)
		case nextLine, lineSeparator, paragraphSeparator:
			starts = append(starts, at)
		}
	}
	// The parser puts the end of the text on a line of its own.
	return append(starts, position{line: at.line + 1, column: 1})
}

// position converts one of the parser's positions. Where the parser gives none, it is the start of the text.
func (starts lineStarts) position(line, column int) position {
	start := starts[min(max(line, 1), len(starts))-1]
	return position{line: start.line, column: start.column + max(column, 1) - 1}
}

// relocate converts the position of a node, and of every node within it.
func (starts lineStarts) relocate(n *yaml.Node) {
	at := starts.position(n.Line, n.Column)
	n.Line, n.Column = at.line, at.column
	for _, child := range n.Content {
		starts.relocate(child)
	}
}
