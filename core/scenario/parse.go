package scenario

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// Parse decodes a scenario from YAML or JSON. The file's name is for errors, which are of type *Error.
func Parse(file string, source []byte) (*Scenario, error) {
	s := &Scenario{}
	d := &decoder{}
	root := d.document(source)
	if d.err == nil {
		given := d.decodeFields(root, "scenario.unknown.scenario-key", s.fields())
		d.require(root, given, "nodes", "script")
	}
	if d.err != nil {
		d.err.File = file
		return nil, d.err
	}
	return s, nil
}

// Encode writes the scenario as YAML that Parse decodes back unchanged. It leaves defaults out.
func (s *Scenario) Encode() []byte {
	return []byte(strings.Join(encodeFields(s.fields()), "\n") + "\n")
}

// document parses the one YAML document in source.
func (d *decoder) document(source []byte) *yaml.Node {
	start := &yaml.Node{}
	if len(source) > MaxSize {
		d.fail(start, "scenario.too-large", "most", MaxSize)
		return nil
	}
	source = withLineFeeds(ToUTF8(source))
	d.checkCharacters(source)
	if d.err != nil {
		return nil
	}
	documents, err := Tree(source)
	starts := findLineStarts(source)
	for _, document := range documents {
		starts.relocate(document)
	}
	switch {
	case err != nil:
		d.syntaxError(err, source, starts)
	case len(documents) == 0 || len(documents[0].Content) == 0:
		d.fail(start, "scenario.empty")
	case len(documents) > 1 && hasContent(documents[1]):
		d.fail(documents[1], "scenario.two-documents")
	default:
		return documents[0].Content[0]
	}
	return nil
}

func hasContent(document *yaml.Node) bool {
	return len(document.Content) > 0 && !isEmpty(document.Content[0])
}

// checkCharacters finds what the YAML parser would refuse without giving a line.
func (d *decoder) checkCharacters(source []byte) {
	at := yaml.Node{Line: 1, Column: 1}
	for len(source) > 0 && d.err == nil {
		r, size := utf8.DecodeRune(source)
		switch {
		case r == utf8.RuneError && size == 1:
			d.fail(&at, "scenario.not-utf8")
		case r == '\n':
			at.Line++
			at.Column = 0
		case forbiddenInYAML(r):
			d.fail(&at, "scenario.control", "name", string(r))
		}
		source = source[size:]
		at.Column++
	}
}

// forbiddenInYAML reports whether a character other than the line feed is one that YAML does not allow.
func forbiddenInYAML(r rune) bool {
	isNoncharacter := r == 0xfffe || r == 0xffff
	return isNoncharacter || unicode.IsControl(r) && r != '\t' && r != nextLine
}

// syntaxError passes on the YAML parser's own words, with the usual cure for them.
func (d *decoder) syntaxError(err error, source []byte, starts lineStarts) {
	load, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		d.fail(&yaml.Node{}, "scenario.syntax", "detail", err)
		return
	}
	at := starts.position(load.Mark.Line, load.Mark.Column)
	problem := message.New("scenario.syntax", "detail", load.Message)
	lines := strings.Split(string(source), "\n")
	number := min(at.line, len(lines))
	line := lines[number-1]
	withLineAbove := strings.Join(lines[max(at.line-2, 0):number], "")
	switch {
	case strings.Contains(load.Message, "max depth"):
		problem = message.New("scenario.too-deep", "most", maxDepth)
	case strings.HasPrefix(strings.TrimLeft(line, " "), "\t"):
		problem = message.New("scenario.tab")
	case strings.HasPrefix(line, "```"):
		problem = message.New("scenario.fence")
	case strings.Contains(withLineAbove, ":\u00a0"):
		problem = message.New("scenario.no-break-space")
	case strings.Contains(load.ContextMsg, "flow") || strings.Contains(load.ContextMsg, "quoted"):
		opening := starts.position(load.ContextMark.Line, load.ContextMark.Column)
		problem = message.New("scenario.unclosed", "detail", load.Message, "line", opening.line, "column", opening.column)
	}
	d.failWith(&yaml.Node{Line: at.line, Column: at.column}, problem)
}
