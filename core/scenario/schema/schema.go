// Package schema describes the scenario format as a JSON Schema, with which editors complete keys and values.
// It is apart from package scenario so that the page need not carry an encoder for JSON.
package schema

import (
	"encoding/json"
	"strconv"
	"strings"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
)

// A schema has the keywords of draft 7 that the format needs.
type schema struct {
	Schema      string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Enum        []any              `json:"enum,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	// Others is false, or the schema of every value that Properties does not name.
	Others any       `json:"additionalProperties,omitempty"`
	Items  *schema   `json:"items,omitempty"`
	AnyOf  []*schema `json:"anyOf,omitempty"`
	If     *schema   `json:"if,omitempty"`
	Then   *schema   `json:"then,omitempty"`
	Else   *schema   `json:"else,omitempty"`
}

// JSON gives the schema, with the keys' titles from a catalogue.
// It has the plain spelling of each key and word; Parse accepts more, and checks more.
func JSON(c *message.Catalogue) []byte {
	of := func(protocol string) *schema { return record(c, scenario.Describe(protocol)) }
	is := func(protocol string) *schema {
		return &schema{Required: []string{"protocol"}, Properties: map[string]*schema{"protocol": {Enum: []any{protocol}}}}
	}
	// Nothing in a schema can fail to be encoded.
	text, _ := json.MarshalIndent(&schema{
		Schema:   "http://json-schema.org/draft-07/schema#",
		Title:    "TPDU Explorer scenario",
		Type:     []string{"object"},
		Required: []string{"nodes", "script"},
		If:       is(scenario.ECTP),
		Then:     of(scenario.ECTP),
		Else:     &schema{If: is(scenario.X234), Then: of(scenario.X234), Else: of(scenario.X224)},
	}, "", " ")
	return append(text, '\n')
}

func record(c *message.Catalogue, keys []scenario.Key) *schema {
	s := &schema{Type: []string{"object", "null"}, Properties: map[string]*schema{}, Others: false}
	for _, k := range keys {
		v := value(c, k)
		if k.Many {
			// One value may stand for a list of one.
			v = &schema{AnyOf: []*schema{{Type: []string{"array"}, Items: v}, v}}
		}
		if c.Has("form." + k.Name) {
			v.Title = c.Text("form." + k.Name)
		}
		if strings.Trim(k.Default, `"[]{}`) != "" {
			v.Description = "Default: " + k.Default
		}
		s.Properties[k.Name] = v
	}
	return s
}

func value(c *message.Catalogue, k scenario.Key) *schema {
	switch k.Kind {
	case scenario.Record:
		return record(c, k.Keys)
	case scenario.Nodes:
		return &schema{Type: []string{"object"}, Others: record(c, k.Keys)}
	case scenario.Choice:
		s := &schema{}
		for _, choice := range k.Choices {
			s.Enum = append(s.Enum, typed(choice))
		}
		return s
	default:
		return &schema{Type: []string{"string", "number"}}
	}
}

// typed gives a word as the value that YAML takes it for.
func typed(word string) any {
	if number, err := strconv.Atoi(word); err == nil {
		return number
	}
	if word == "true" || word == "false" {
		return word == "true"
	}
	return word
}
