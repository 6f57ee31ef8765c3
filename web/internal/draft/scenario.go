package draft

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/scenario"
)

// The edits that know what a scenario is.

// Of writes a scenario as a person would, with a line for each node, action and fault.
func Of(s *scenario.Scenario) *Draft {
	d := Read(string(s.Encode()))
	tidy(d.root())
	for _, path := range []string{"nodes", "script", "faults", "expect", "notes", "challenge", "challenge/goals"} {
		if n := d.find(path); n != nil && len(n.Content) > 0 {
			n.Style = 0
		}
	}
	for _, note := range asList(d.find("notes")).Content {
		note.Style = 0
	}
	return d
}

// tidy leaves it to the writer whether a text needs quotes.
func tidy(n *yaml.Node) {
	if n.Style == yaml.DoubleQuotedStyle {
		*n = *text(n.Value)
	}
	for _, child := range n.Content {
		tidy(child)
	}
}

func same(a, b *yaml.Node) bool {
	return a == b || a != nil && b != nil && a.Kind == b.Kind && a.Value == b.Value && slices.EqualFunc(a.Content, b.Content, same)
}

// Follow makes in the draft of one scenario the changes that lead to another. What the two share stays as it is written.
func (d *Draft) Follow(from, to *scenario.Scenario) {
	before, after := Of(from), Of(to)
	for _, key := range scenario.Describe(to.Protocol) {
		old, wanted := before.find(key.Name), after.find(key.Name)
		switch written := asList(d.find(key.Name)); {
		case same(old, wanted):
		case key.Many && wanted != nil && len(written.Content) == len(asList(old).Content):
			olds := slices.Clone(asList(old).Content)
			for i, item := range wanted.Content {
				if at := slices.IndexFunc(olds, func(o *yaml.Node) bool { return same(o, item) }); at >= 0 {
					wanted.Content[i], olds[at] = written.Content[at], nil
				}
			}
			d.put(key.Name, wanted)
		default:
			d.put(key.Name, wanted)
		}
	}
}

// AddNode adds a node under a name that is free.
func (d *Draft) AddNode() {
	name := "A"
	for i := 0; slices.Contains(d.Names(), name); i++ {
		if name = fmt.Sprint("N", i); i < 26 {
			name = string(rune('A' + i))
		}
	}
	nodes := d.own([]string{"nodes", name})
	nodes.Content = append(nodes.Content, text(name), &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle})
}

// Rename gives a node another name, wherever it is referred to.
func (d *Draft) Rename(node int, name string) {
	old := d.Names()[node]
	var walk func(n *yaml.Node)
	walk = func(n *yaml.Node) {
		for i, child := range n.Content {
			refers := n.Kind == yaml.MappingNode && i%2 == 1 && slices.Contains([]string{"node", "from", "to", "near", "link", "play"}, n.Content[i-1].Value)
			if refers && child.Kind == yaml.ScalarNode && child.Value == old {
				child.Value, child.Tag, child.Style = name, "!!str", text(name).Style
			}
			walk(child)
		}
	}
	walk(d.root())
	key := d.find("nodes").Content[2*node]
	key.Kind, key.Value, key.Tag, key.Style = yaml.ScalarNode, name, "!!str", text(name).Style
}

// Merge adds settings to the record at a path, which is empty or ends in a slash. It leaves out the keys that skip names.
func (d *Draft) Merge(path string, settings *Draft, skip func(key string) bool) {
	d.merge(path, settings.root(), skip)
}

func (d *Draft) merge(path string, settings *yaml.Node, skip func(string) bool) {
	for entry := range slices.Chunk(settings.Content, 2) {
		switch key, value := entry[0].Value, entry[1]; {
		case skip != nil && skip(key):
		case value.Kind == yaml.MappingNode && len(value.Content) > 0:
			d.merge(path+key+"/", value, nil)
		default:
			d.put(path+key, detached(value))
		}
	}
}
