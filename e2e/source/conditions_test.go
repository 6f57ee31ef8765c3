package source

import (
	"go/ast"
	"go/parser"
	"go/token"
	"testing"
)

// A reader takes "if" and "switch" for questions, and misses an effect that stands before the semicolon.
// A statement there may declare variables for the condition, or set the err that the condition tests.
func TestNoEffectHidesInACondition(t *testing.T) {
	positions := token.NewFileSet()
	for _, path := range goFiles(t) {
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			var first ast.Stmt
			switch node := node.(type) {
			case *ast.IfStmt:
				first = node.Init
			case *ast.SwitchStmt:
				first = node.Init
			case *ast.TypeSwitchStmt:
				first = node.Init
			}
			if first != nil && !declaresOrSetsErr(first) {
				t.Errorf("%s: give the statement before the condition a line of its own", positions.Position(first.Pos()))
			}
		}
	}
}

func declaresOrSetsErr(statement ast.Stmt) bool {
	assignment, ok := statement.(*ast.AssignStmt)
	if !ok {
		return false
	}
	name, isName := assignment.Lhs[0].(*ast.Ident)
	return assignment.Tok == token.DEFINE || len(assignment.Lhs) == 1 && isName && name.Name == "err"
}
