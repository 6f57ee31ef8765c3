package scenario

import (
	"errors"
	"strings"
	"unicode"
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
	switch documents, err := Tree(source); {
	case err != nil:
		d.syntaxError(err, source)
	case len(documents) == 0 || len(documents[0].Content) == 0:
		d.fail(start, "scenario.empty")
	case len(documents) > 1 && len(documents[1].Content) > 0 && !isEmpty(documents[1].Content[0]):
		d.fail(documents[1], "scenario.two-documents")
	default:
		return documents[0].Content[0]
	}
	return nil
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
	case strings.Contains(load.Message, "max depth"):
		problem = message.New("scenario.too-deep", "most", maxDepth)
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
