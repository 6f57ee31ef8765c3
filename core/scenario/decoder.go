package scenario

import (
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// A decoder walks the YAML of one scenario. It keeps the first error, after which decoding has no effect that counts.
type decoder struct {
	err *Error
	// visited measures what has been decoded, so that aliases cannot make a small file into a large one.
	visited int
	// notes counts the notes and goals of a lesson.
	notes int
	// names has the name of each of the scenario's nodes, and classNodes the value of its "class" if it has one.
	names      []string
	classNodes []*yaml.Node
	// serviceGiven is set if the scenario names its network service.
	serviceGiven bool
}

func (d *decoder) fail(n *yaml.Node, problem message.Key, args ...any) {
	d.failWith(n, message.New(problem, args...))
}

func (d *decoder) failWith(n *yaml.Node, problem message.Message) {
	if d.err == nil {
		d.err = &Error{Line: max(n.Line, 1), Column: max(n.Column, 1), Problem: problem}
	}
}

// failUnknown reports a word that is not among the known ones, and suggests the closest of those.
func (d *decoder) failUnknown(n *yaml.Node, problem message.Key, known []string) {
	if d.err != nil {
		return
	}
	const mostListed = 20
	word := d.resolve(n).Value
	listed := strings.Join(known[:min(len(known), mostListed)], ", ")
	d.fail(n, problem, "name", word[:min(len(word), maxName)], "known", listed)
	d.err.Guess = closest(word, known)
}

// failUnknownKey is failUnknown for a key. One with a colon in it most likely lacks the space before its value.
func (d *decoder) failUnknownKey(n *yaml.Node, problem message.Key, known []string) {
	if d.err != nil {
		return
	}
	d.failUnknown(n, problem, known)
	if key, value, joined := strings.Cut(d.resolve(n).Value, ":"); joined {
		d.err.Guess = key + ": " + value
	}
}

// resolve gives the node that an alias stands for, and any other node as it is.
func (d *decoder) resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// visit resolves a node, and counts it against the limit unless it is a default, which has no line.
func (d *decoder) visit(n *yaml.Node) *yaml.Node {
	target := d.resolve(n)
	if target.Line > 0 {
		d.visited += 1 + len(target.Value)
	}
	if d.visited > 2*MaxSize {
		d.fail(n, "scenario.aliases")
	}
	return target
}

func isEmpty(n *yaml.Node) bool {
	return n.Kind == yaml.ScalarNode && n.Style == 0 && n.ShortTag() == "!!null"
}

func (d *decoder) scalar(n *yaml.Node) string {
	target := d.visit(n)
	if target.Kind != yaml.ScalarNode {
		d.fail(n, "scenario.not-scalar")
	}
	return target.Value
}

// entries gives the keys and values of a mapping.
func (d *decoder) entries(n *yaml.Node) []entry {
	target := d.visit(n)
	if d.err != nil || isEmpty(target) {
		return nil
	}
	if target.Kind != yaml.MappingNode {
		d.fail(n, "scenario.not-mapping")
		return nil
	}
	var entries []entry
	for i := 0; i+1 < len(target.Content); i += 2 {
		d.scalar(target.Content[i])
		entries = append(entries, entry{d.resolve(target.Content[i]), target.Content[i+1]})
	}
	return entries
}
