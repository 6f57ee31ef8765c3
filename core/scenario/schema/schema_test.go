package schema

import (
	"encoding/json"
	"testing"

	"github.com/google/go-cmp/cmp"

	"example.com/tpdu-explorer/core/message"
)

func TestTheSchemaGivesEachProtocolItsOwnKeys(t *testing.T) {
	var document any
	if err := json.Unmarshal(JSON(message.Parse("form.credit = Credit", nil)), &document); err != nil {
		t.Fatal(err)
	}
	at := func(from any, path ...string) any {
		for _, key := range path {
			object, _ := from.(map[string]any)
			from = object[key]
		}
		return from
	}
	ectpNode := at(document, "then", "properties", "nodes", "additionalProperties")
	x224Node := at(document, "else", "else", "properties", "nodes", "additionalProperties")
	for _, tc := range []struct {
		name      string
		got, want any
	}{
		{"the first branch is ECTP's", at(document, "if", "properties", "protocol", "enum"), []any{"ectp"}},
		{"a node of ECTP has a role", at(ectpNode, "properties", "role", "enum"), []any{"TO", "LO", "LE"}},
		{"a node of X.224 has none", at(x224Node, "properties", "role"), nil},
		{"unknown keys are refused", at(x224Node, "additionalProperties"), false},
		{"a flag is a Boolean", at(x224Node, "properties", "refuse", "enum"), []any{true, false}},
		{"a title is the catalogue's", at(x224Node, "properties", "credit", "title"), "Credit"},
		{"a default is shown", at(x224Node, "properties", "credit", "description"), "Default: 8"},
		{"an empty default is not shown", at(x224Node, "properties", "options", "description"), nil},
	} {
		if diff := cmp.Diff(tc.want, tc.got); diff != "" {
			t.Errorf("%s: %s", tc.name, diff)
		}
	}
}
