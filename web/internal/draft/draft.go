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
func place(parent *yaml.Node, part string) int {
	i, err := strconv.Atoi(part)
	switch {
	case err == nil && parent.Kind == yaml.MappingNode:
		i = 2*i + 1
	case err != nil && parent.Kind == yaml.MappingNode:
		for i = 1; i < len(parent.Content) && !strings.EqualFold(parent.Content[i-1].Value, part); {
			i += 2
		}
	case err != nil:
		return -1
	}
	if i < 0 || i >= len(parent.Content) {
		return -1
	}
	return i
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

func isPlace(parts []string, i int) bool {
	_, err := strconv.Atoi(parts[i])
	return err == nil && (i == 0 || parts[i-1] != "nodes")
}

func (d *Draft) find(path string) *yaml.Node {
	n, parts := d.root(), strings.Split(path, "/")
	for i, part := range parts {
		if isPlace(parts, i) {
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

// own finds the mapping or list that holds the last part of a path, and makes any that is missing on the way.
// What is shared through an alias is copied first. It gives nil if the path cannot be.
func (d *Draft) own(parts []string) *yaml.Node {
	n := d.root()
	for i, part := range parts[:len(parts)-1] {
		at := place(n, part)
		if at < 0 {
			if _, err := strconv.Atoi(part); err == nil || n.Kind != yaml.MappingNode {
				return nil
			}
			n.Content, at = append(n.Content, word(part), &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!null"}), len(n.Content)+1
		}
		child := n.Content[at]
		if child.Kind == yaml.AliasNode {
			copied := *child.Alias
			copied.Anchor, copied.Content, child = "", slices.Clone(copied.Content), &copied
			copied.HeadComment, copied.LineComment, copied.FootComment = n.Content[at].HeadComment, n.Content[at].LineComment, n.Content[at].FootComment
			for j, inner := range copied.Content {
				copied.Content[j] = detached(inner)
			}
		}
		if isPlace(parts, i+1) {
			child = asList(child)
		} else if child.Kind != yaml.MappingNode {
			child = &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle}
		}
		n.Content[at], n = child, child
	}
	return n
}

// detached copies a value, without its anchors.
func detached(n *yaml.Node) *yaml.Node {
	copied := *n
	copied.Anchor, copied.Content = "", nil
	for _, child := range n.Content {
		copied.Content = append(copied.Content, detached(child))
	}
	return &copied
}

func word(value string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: value} }

// text is a word that stays text even if it is "null". Its line breaks are written as escapes.
func text(value string) *yaml.Node {
	n := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: value}
	if strings.Contains(value, "\n") {
		n.Style = yaml.DoubleQuotedStyle
	}
	return n
}

// put sets the value at a path, or with nil removes it. The comments and the anchor of the old value pass to the new one.
func (d *Draft) put(path string, value *yaml.Node) {
	if value == nil && d.find(path) == nil {
		return
	}
	parts := strings.Split(path, "/")
	parent, last := d.own(parts), parts[len(parts)-1]
	if parent == nil {
		return
	}
	switch at := place(parent, last); {
	case at >= 0 && value == nil && parent.Kind == yaml.MappingNode:
		parent.Content = slices.Delete(parent.Content, at-1, at+1)
	case at >= 0 && value == nil:
		parent.Content = slices.Delete(parent.Content, at, at+1)
	case at >= 0:
		old := parent.Content[at]
		value.HeadComment, value.LineComment, value.FootComment, value.Anchor = old.HeadComment, old.LineComment, old.FootComment, old.Anchor
		*old = *value
	case parent.Kind == yaml.MappingNode:
		parent.Content = append(parent.Content, word(last), value)
	default:
		if parent.Content = append(parent.Content, value); len(parent.Content) == 1 {
			parent.Style = 0
		}
	}
}

// Remove takes away the value at a path.
func (d *Draft) Remove(path string) { d.put(path, nil) }

// SetText sets a value that is text. An empty one is removed.
func (d *Draft) SetText(path, value string) {
	if value == "" {
		d.Remove(path)
	} else {
		d.put(path, text(value))
	}
}

// SetWords sets a number, a quantity or a name of the format's, or a list of them. With none the value is removed.
func (d *Draft) SetWords(path string, values ...string) {
	list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, value := range values {
		if value = strings.TrimSpace(value); value != "" {
			list.Content = append(list.Content, word(value))
		}
	}
	switch len(list.Content) {
	case 0:
		d.Remove(path)
	case 1:
		d.put(path, list.Content[0])
	default:
		d.put(path, list)
	}
}

// Append adds an empty record to a list, and gives its path.
func (d *Draft) Append(list string) string {
	path := list + "/" + strconv.Itoa(len(d.Values(list)))
	d.put(path, &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle})
	return path
}
