// Package draft edits a scenario's YAML as a tree, so that a change to one value keeps the comments and the style of the rest.
package draft

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/scenario"
)

// A Draft is YAML that can be read, though it need not be a valid scenario.
// A path names a value by keys and places, as in "script/2/at". A node is named by its place: "nodes/0/credit".
type Draft struct{ document yaml.Node }

// Read gives nil unless the text is a mapping, or empty.
func Read(text string) *Draft {
	d := &Draft{}
	documents, err := scenario.Tree([]byte(text))
	// A second document would be lost in writing the first.
	if err != nil || len(documents) > 1 || len(text) > scenario.MaxSize {
		return nil
	}
	if len(documents) > 0 {
		d.document = *documents[0]
	}
	if len(d.document.Content) == 0 {
		d.document = yaml.Node{Kind: yaml.DocumentNode, HeadComment: strings.TrimSpace(text), Content: []*yaml.Node{{Kind: yaml.MappingNode}}}
	}
	if d.root().Kind != yaml.MappingNode {
		return nil
	}
	return d
}

func (d *Draft) root() *yaml.Node { return d.document.Content[0] }

// Text writes the YAML.
func (d *Draft) Text() (string, error) {
	text, err := yaml.Dump(&d.document, yaml.WithIndent(2), yaml.WithCompactSeqIndent(false), yaml.WithLineWidth(-1), yaml.WithUnicode(true))
	return string(text), err
}

func resolve(n *yaml.Node) *yaml.Node {
	if n != nil && n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// place finds where in its parent's Content the value for one part of a path is, or gives -1.
// The Content of a mapping has keys and values in turn.
func place(parent *yaml.Node, part string) int {
	i, err := strconv.Atoi(part)
	if err != nil {
		return placeOfKey(parent, part)
	}
	if parent.Kind == yaml.MappingNode {
		i = 2*i + 1
	}
	if i < 0 || i >= len(parent.Content) {
		return -1
	}
	return i
}

func placeOfKey(parent *yaml.Node, key string) int {
	if parent.Kind != yaml.MappingNode {
		return -1
	}
	for i := 1; i < len(parent.Content); i += 2 {
		if strings.EqualFold(parent.Content[i-1].Value, key) {
			return i
		}
	}
	return -1
}

func isNumber(part string) bool {
	_, err := strconv.Atoi(part)
	return err == nil
}

// asList gives a value as a list, since the format takes a single value for a list of one.
func asList(n *yaml.Node) *yaml.Node {
	switch {
	case n == nil || n.ShortTag() == "!!null":
		return &yaml.Node{Kind: yaml.SequenceNode}
	case n.Kind == yaml.SequenceNode:
		return n
	default:
		return &yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{n}}
	}
}

// indexesList reports whether a part of a path is a place in a list. The nodes have places too, but are a mapping.
func indexesList(parts []string, i int) bool {
	return isNumber(parts[i]) && (i == 0 || parts[i-1] != "nodes")
}

func (d *Draft) find(path string) *yaml.Node {
	n := d.root()
	parts := strings.Split(path, "/")
	for i, part := range parts {
		if indexesList(parts, i) {
			n = asList(n)
		}
		at := place(n, part)
		if at < 0 {
			return nil
		}
		n = resolve(n.Content[at])
	}
	return n
}

// Values gives the words at a path: one for a single value, and none if there is none.
func (d *Draft) Values(path string) []string {
	var values []string
	for _, item := range asList(d.find(path)).Content {
		values = append(values, resolve(item).Value)
	}
	return values
}

// Value gives the words at a path as they would be typed.
func (d *Draft) Value(path string) string { return strings.Join(d.Values(path), ", ") }

// Names lists the keys of the nodes.
func (d *Draft) Names() []string {
	var names []string
	if nodes := d.find("nodes"); nodes != nil && nodes.Kind == yaml.MappingNode {
		for key := range slices.Chunk(nodes.Content, 2) {
			names = append(names, resolve(key[0]).Value)
		}
	}
	return names
}
