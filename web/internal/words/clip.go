package words

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/message"
)

// Clip shortens text to at most so many characters, and makes it safe to show.
func Clip(text string, most int) string {
	runes := []rune(message.Printable(text))
	if len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return string(runes)
}

// ClipName is Clip for the name of one of many nodes. It leaves out the middle, since such names differ at their ends.
func ClipName(name string, most int) string {
	runes := []rune(message.Printable(name))
	if len(runes) <= most {
		return string(runes)
	}
	head := (most - 2) / 3
	tail := most - 1 - head
	return string(runes[:head]) + "…" + string(runes[len(runes)-tail:])
}

// List names a few nodes, and counts the rest.
func (w Words) List(nodes []string) string {
	const named = 4
	switch last := len(nodes) - 1; {
	case last <= 0:
		return strings.Join(nodes, "")
	case last < named:
		return w.Text("list.and", "list", strings.Join(nodes[:last], ", "), "last", nodes[last])
	default:
		return w.Text("list.more", "list", strings.Join(nodes[:named-1], ", "), "count", len(nodes)-named+1)
	}
}

// Hex writes at most so many octets, and marks a cut.
func Hex(octets []byte, most int) string {
	if len(octets) > most {
		return fmt.Sprintf("% x …", octets[:most])
	}
	return fmt.Sprintf("% x", octets)
}
