package scenario

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// Parse reads a scenario from YAML or JSON. The file's name is for errors, which are of type *Error.
func Parse(file string, source []byte) (*Scenario, error) {
	s, d := &Scenario{}, &decoder{}
	if root := d.document(source); d.err == nil {
		d.require(root, d.readFields(root, "scenario", s.fields()), "nodes", "script")
	}
	if d.err != nil {
		d.err.File = file
		return nil, d.err
	}
	return s, nil
}

// Encode writes the scenario as YAML that Parse reads back unchanged. It leaves defaults out.
func (s *Scenario) Encode() []byte { return []byte(strings.Join(writeFields(s.fields()), "\n") + "\n") }

// document parses the one YAML document in source.
func (d *decoder) document(source []byte) *yaml.Node {
	start := &yaml.Node{}
	if len(source) > MaxSize {
		d.fail(start, "scenario.too-large", "most", MaxSize)
		return nil
	}
	if source = ToUTF8(source); !d.checkCharacters(source) {
		return nil
	}
	var first, second yaml.Node
	documents := yaml.NewDecoder(bytes.NewReader(source))
	err := documents.Decode(&first)
	if errors.Is(err, io.EOF) || err == nil && len(first.Content) == 0 {
		d.fail(start, "scenario.empty")
		return nil
	}
	if err == nil {
		err = documents.Decode(&second)
	}
	switch {
	case err == nil && len(second.Content) > 0 && !isEmpty(second.Content[0]):
		d.fail(&second, "scenario.two-documents")
	case err != nil && !errors.Is(err, io.EOF):
		d.syntaxError(err, source)
		return nil
	}
	return first.Content[0]
}

// ToUTF8 takes off a byte-order mark, and converts UTF-16 with or without one.
func ToUTF8(source []byte) []byte {
	var order binary.ByteOrder
	switch {
	case len(source) < 2 || len(source)%2 != 0:
	case source[0] == 0xff && source[1] == 0xfe, source[0] != 0 && source[1] == 0:
		order = binary.LittleEndian
	case source[0] == 0xfe && source[1] == 0xff, source[0] == 0 && source[1] != 0:
		order = binary.BigEndian
	}
	if order != nil {
		units := make([]uint16, len(source)/2)
		for i := range units {
			units[i] = order.Uint16(source[2*i:])
		}
		source = []byte(string(utf16.Decode(units)))
	}
	return bytes.TrimPrefix(source, []byte("\ufeff"))
}

// checkCharacters finds what the YAML reader would refuse without giving a line.
func (d *decoder) checkCharacters(source []byte) bool {
	at := yaml.Node{Line: 1, Column: 1}
	for len(source) > 0 && d.err == nil {
		r, size := utf8.DecodeRune(source)
		switch {
		case r == utf8.RuneError && size == 1:
			d.fail(&at, "scenario.not-utf8")
		case r == '\n':
			at.Line, at.Column = at.Line+1, 0
		case unicode.IsControl(r) && r != '\t' && r != '\r' && r != 0x85:
			d.fail(&at, "scenario.control", "name", string(r))
		}
		source, at.Column = source[size:], at.Column+1
	}
	return d.err == nil
}

// syntaxError passes on the YAML reader's own words, with the usual cure for them.
func (d *decoder) syntaxError(err error, source []byte) {
	load, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		d.fail(&yaml.Node{}, "scenario.syntax", "detail", err)
		return
	}
	at := &yaml.Node{Line: load.Mark.Line, Column: load.Mark.Column}
	problem := message.New("scenario.syntax", "detail", load.Message)
	lines := strings.Split(string(source), "\n")
	switch line := lines[min(max(at.Line, 1), len(lines))-1]; {
	case strings.HasPrefix(strings.TrimLeft(line, " "), "\t"):
		problem = message.New("scenario.tab")
	case strings.HasPrefix(line, "```"):
		problem = message.New("scenario.fence")
	case strings.Contains(strings.Join(lines[max(at.Line-2, 0):min(max(at.Line, 1), len(lines))], ""), ":\u00a0"):
		problem = message.New("scenario.no-break-space")
	case strings.Contains(load.ContextMsg, "flow") || strings.Contains(load.ContextMsg, "quoted"):
		problem = message.New("scenario.unclosed", "detail", load.Message, "line", load.ContextMark.Line, "column", load.ContextMark.Column)
	}
	d.failWith(at, problem)
}
