package scenario

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"
)

// A codec reads one value from YAML, and writes it back in flow style. Writing "" leaves the key out.
type codec struct {
	read  func(*decoder, *yaml.Node)
	write func() string
	// describe fills in what kind of value it is. It is nil for a word, a number or a quantity.
	describe func(*Key)
}

// A field is a key, its value, and its default as written ("" if it has none).
type field struct {
	key string
	codec
	byDefault string
}

// An entry is a key and its value as they stand in the file.
type entry struct{ key, value *yaml.Node }

// readFields reads a mapping in the order of fields, so that a later one can refer to an earlier one.
// It returns the entries that the file gives. An empty value counts as not given.
func (d *decoder) readFields(n *yaml.Node, what string, fields []field) map[string]entry {
	given := map[string]entry{}
	var keys []string
	for _, f := range fields {
		keys = append(keys, f.key)
	}
	var stranger *yaml.Node
	for _, e := range d.entries(n) {
		key, known := fold(e.key.Value, keys)
		if first, twice := given[key]; twice {
			d.fail(e.key, "scenario.repeated-key", "name", e.key.Value, "line", first.key.Line)
		} else if known {
			given[key] = e
		} else if stranger == nil {
			stranger = e.key
		}
	}
	for i, f := range fields {
		// A newer version has keys that this one lacks, so the version is judged before them.
		if stranger != nil && (i > 0 || f.key != "version") {
			d.unknown(stranger, what+"-key", keys)
		}
		if e, ok := given[f.key]; ok && !isEmpty(e.value) {
			f.read(d, e.value)
			continue
		}
		delete(given, f.key)
		if f.byDefault != "" {
			f.read(d, literal(f.byDefault))
		}
	}
	return given
}

// literal gives the node for a default, which is a word, "", {} or a list of words.
func literal(source string) *yaml.Node {
	if source == "{}" {
		return &yaml.Node{Kind: yaml.MappingNode}
	}
	if !strings.HasPrefix(source, "[") {
		return &yaml.Node{Kind: yaml.ScalarNode, Value: strings.Trim(source, `"`)}
	}
	n := &yaml.Node{Kind: yaml.SequenceNode}
	for _, word := range strings.FieldsFunc(source, func(r rune) bool { return strings.ContainsRune("[, ]", r) }) {
		n.Content = append(n.Content, literal(word))
	}
	return n
}

func writeFields(fields []field) []string {
	var written []string
	for _, f := range fields {
		if value := f.write(); value != "" && value != f.byDefault {
			written = append(written, f.key+": "+value)
		}
	}
	return written
}

func braces(items []string) string { return "{" + strings.Join(items, ", ") + "}" }

func record(fields func() []field, what string) codec {
	return checkedRecord(fields, what, func(*decoder, *yaml.Node, map[string]entry) {})
}

// checkedRecord is a record with rules that tie one key to another.
func checkedRecord(fields func() []field, what string, check func(*decoder, *yaml.Node, map[string]entry)) codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			if given := d.readFields(n, what, fields()); d.err == nil {
				check(d, n, given)
			}
		},
		func() string { return braces(writeFields(fields())) },
		func(k *Key) { k.Kind, k.Keys = Record, keysOf(fields()) },
	}
}

// list also takes a single value for a list of one.
func list[T any](into *[]T, item func(*T) codec) codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			items := []*yaml.Node{n}
			if n = d.resolve(n); n.Kind == yaml.SequenceNode {
				items = n.Content
			}
			*into = slices.Grow([]T(nil), len(items))[:len(items)]
			for i := 0; i < len(items) && d.err == nil; i++ {
				item(&(*into)[i]).read(d, items[i])
			}
		},
		func() string {
			var written []string
			for i := range *into {
				written = append(written, item(&(*into)[i]).write())
			}
			return "[" + strings.Join(written, ", ") + "]"
		},
		func(k *Key) {
			item(new(T)).fill(k)
			k.Many = true
		},
	}
}

// optional leaves the key out while the value is zero.
func optional[T comparable](value *T, c codec) codec {
	return codec{c.read, func() string {
		if *value == *new(T) {
			return ""
		}
		return c.write()
	}, c.describe}
}
