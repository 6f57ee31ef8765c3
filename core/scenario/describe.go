package scenario

// A Kind is what sort of value a key takes.
type Kind uint8

// The kinds.
const (
	// Word is a number or a quantity, with any word that stands in for one.
	Word Kind = iota
	Text
	Choice
	NodeName
	// Record is a mapping with the given Keys, and Nodes a mapping from names to such records.
	Record
	Nodes
)

// A Key describes one key of the format, for programs that help to write it.
type Key struct {
	Name string
	Kind Kind
	// Many is set if the value is a list of that kind.
	Many bool
	// Default is as it would be written. It is empty if there is none, or if it follows from other keys.
	Default string
	Choices []string
	Keys    []Key
	// Verbs lists, in a record with the key "do", the other keys that go with each of its values.
	Verbs map[string][]string
}

// Describe gives the keys of a scenario of one protocol.
func Describe(protocol string) []Key { return keysOf((&Scenario{Protocol: protocol}).fields()) }

func keysOf(fields []field) []Key {
	keys := make([]Key, len(fields))
	for i, f := range fields {
		keys[i] = Key{Name: f.key, Default: f.byDefault}
		f.fill(&keys[i])
	}
	return keys
}

func (c codec) fill(k *Key) {
	if c.describe != nil {
		c.describe(k)
	}
}

// as gives the codec with a description of its kind.
func (c codec) as(kind Kind, choices ...string) codec {
	c.describe = func(k *Key) {
		k.Kind = kind
		k.Choices = choices
	}
	return c
}

// withVerbs gives the codec with the keys of each verb added to its description.
func (c codec) withVerbs(verbs []verb) codec {
	return codec{c.decode, c.encode, func(k *Key) {
		c.fill(k)
		k.Verbs = map[string][]string{}
		for _, v := range verbs {
			k.Verbs[v.name] = v.keys
		}
	}}
}
