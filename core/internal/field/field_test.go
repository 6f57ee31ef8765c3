package field_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/internal/field"
	"example.com/tpdu-explorer/core/tpdu"
)

func TestAllListsEachDeclaredNameOnce(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "field.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	var declared []field.Name
	for node := range ast.Preorder(file) {
		if constant, ok := node.(*ast.ValueSpec); ok {
			name, err := strconv.Unquote(constant.Values[0].(*ast.BasicLit).Value)
			if err != nil {
				t.Fatal(err)
			}
			if slices.Contains(declared, field.Name(name)) {
				t.Errorf("%s is declared twice", name)
			}
			declared = append(declared, field.Name(name))
		}
	}
	if !slices.Equal(declared, field.All()) {
		t.Errorf("the constants are\n%v\nand All gives\n%v", declared, field.All())
	}
}

func TestEveryFieldHasALabelAndAnExplanation(t *testing.T) {
	for _, name := range field.All() {
		f := tpdu.Field{Name: string(name)}
		if !assets.English().Has(f.LabelKey()) {
			t.Errorf("no text for %s", f.LabelKey())
		}
		if !assets.English().Has(f.MeaningKey()) {
			t.Errorf("no text for %s", f.MeaningKey())
		}
	}
}
