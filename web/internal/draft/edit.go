package draft

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"
)

// container finds the mapping or list that holds the last part of a path, and makes any that is missing on the way.
// What is shared through an alias is copied first. It gives nil if the path cannot be.
func (d *Draft) container(parts []string) *yaml.Node {
	n := d.root()
	for i, part := range parts[:len(parts)-1] {
		at := place(n, part)
		if at < 0 {
			if isNumber(part) || n.Kind != yaml.MappingNode {
				return nil
			}
			n.Content = append(n.Content, word(part), &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!null"})
			at = len(n.Content) - 1
		}
		child := n.Content[at]
		if child.Kind == yaml.AliasNode {
			child = detached(child.Alias)
			copyComments(child, n.Content[at])
		}
		if indexesList(parts, i+1) {
			child = asList(child)
		} else if child.Kind != yaml.MappingNode {
			child = emptyRecord()
		}
		n.Content[at] = child
		n = child
	}
	return n
}

func copyComments(to, from *yaml.Node) {
	to.HeadComment = from.HeadComment
	to.LineComment = from.LineComment
	to.FootComment = from.FootComment
}

func emptyRecord() *yaml.Node { return &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle} }

// detached copies a value, without its anchors.
func detached(n *yaml.Node) *yaml.Node {
	copied := *n
	copied.Anchor = ""
	copied.Content = nil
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

// blockStyle gives each item of a list or a mapping a line of its own.
const blockStyle yaml.Style = 0

// put sets the value at a path, or with nil removes it. The comments and the anchor of the old value pass to the new one.
func (d *Draft) put(path string, value *yaml.Node) {
	if value == nil && d.find(path) == nil {
		return
	}
	parts := strings.Split(path, "/")
	parent := d.container(parts)
	if parent == nil {
		return
	}
	last := parts[len(parts)-1]
	switch at := place(parent, last); {
	case at >= 0 && value == nil && parent.Kind == yaml.MappingNode:
		parent.Content = slices.Delete(parent.Content, at-1, at+1)
	case at >= 0 && value == nil:
		parent.Content = slices.Delete(parent.Content, at, at+1)
	case at >= 0:
		old := parent.Content[at]
		copyComments(value, old)
		value.Anchor = old.Anchor
		*old = *value
	case parent.Kind == yaml.MappingNode:
		parent.Content = append(parent.Content, word(last), value)
	default:
		if len(parent.Content) == 0 {
			parent.Style = blockStyle
		}
		parent.Content = append(parent.Content, value)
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
		value = strings.TrimSpace(value)
		if value != "" {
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
	d.put(path, emptyRecord())
	return path
}
