package scenario

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// A codec decodes one value from YAML, and encodes it again in flow style. An encoding of "" leaves the key out.
type codec struct {
	decode func(*decoder, *yaml.Node)
	encode func() string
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

// decodeFields decodes a mapping in the order of fields, so that a later one can refer to an earlier one.
// It returns the entries that the file gives. An empty value counts as not given.
func (d *decoder) decodeFields(n *yaml.Node, unknownKey message.Key, fields []field) map[string]entry {
	var keys []string
	for _, f := range fields {
		keys = append(keys, f.key)
	}
	given, unknown := d.matchKeys(n, keys)
	for _, f := range fields {
		// A newer version has keys that this one lacks, so the version, which comes first, is checked before them.
		if unknown != nil && f.key != "version" {
			d.failUnknownKey(unknown, unknownKey, keys)
		}
		if e, ok := given[f.key]; ok && !isEmpty(e.value) {
			f.decode(d, e.value)
			continue
		}
		delete(given, f.key)
		if f.byDefault != "" {
			f.decode(d, literal(f.byDefault))
		}
	}
	return given
}

// matchKeys gives the entries of a mapping by the keys that they match, and the first key that matches none.
func (d *decoder) matchKeys(n *yaml.Node, keys []string) (given map[string]entry, unknown *yaml.Node) {
	given = map[string]entry{}
	for _, e := range d.entries(n) {
		key, known := matchWord(e.key.Value, keys)
		first, repeated := given[key]
		switch {
		case repeated:
			d.fail(e.key, "scenario.repeated-key", "name", e.key.Value, "line", first.key.Line)
		case known:
			given[key] = e
		case unknown == nil:
			unknown = e.key
		}
	}
	return given, unknown
}

// require reports the first of keys that is not given.
func (d *decoder) require(n *yaml.Node, given map[string]entry, keys ...string) {
	for _, key := range keys {
		if _, ok := given[key]; !ok {
			d.fail(n, "scenario.missing."+key)
		}
	}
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

// encodeFields gives "key: value" for each field whose value is not its default.
func encodeFields(fields []field) []string {
	var encoded []string
	for _, f := range fields {
		value := f.encode()
		if value != "" && value != f.byDefault {
			encoded = append(encoded, f.key+": "+value)
		}
	}
	return encoded
}

func braces(items []string) string { return "{" + strings.Join(items, ", ") + "}" }

// record is the codec of a mapping with the given fields. unknownKey is the error for any other key.
func record(fields func() []field, unknownKey message.Key) codec {
	return checkedRecord(fields, unknownKey, func(*decoder, *yaml.Node, map[string]entry) {})
}

// checkedRecord is a record with rules that tie one key to another.
func checkedRecord(fields func() []field, unknownKey message.Key, check func(*decoder, *yaml.Node, map[string]entry)) codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			given := d.decodeFields(n, unknownKey, fields())
			if d.err == nil {
				check(d, n, given)
			}
		},
		func() string { return braces(encodeFields(fields())) },
		func(k *Key) {
			k.Kind = Record
			k.Keys = keysOf(fields())
		},
	}
}

// list is the codec of a sequence. It also takes a single value for a list of one.
func list[T any](into *[]T, item func(*T) codec) codec {
	return codec{
		func(d *decoder, n *yaml.Node) {
			items := []*yaml.Node{n}
			target := d.resolve(n)
			if target.Kind == yaml.SequenceNode {
				items = target.Content
			}
			*into = slices.Grow([]T(nil), len(items))[:len(items)]
			for i := 0; i < len(items) && d.err == nil; i++ {
				item(&(*into)[i]).decode(d, items[i])
			}
		},
		func() string {
			var encoded []string
			for i := range *into {
				encoded = append(encoded, item(&(*into)[i]).encode())
			}
			return "[" + strings.Join(encoded, ", ") + "]"
		},
		func(k *Key) {
			item(new(T)).fill(k)
			k.Many = true
		},
	}
}

// optional leaves the key out while the value is zero.
func optional[T comparable](value *T, c codec) codec {
	return codec{c.decode, func() string {
		if *value == *new(T) {
			return ""
		}
		return c.encode()
	}, c.describe}
}
