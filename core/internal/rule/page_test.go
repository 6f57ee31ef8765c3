package rule

import (
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var rewrite = flag.Bool("rewrite", false, "write the lists of rules into the conformance page")

const (
	page        = "../../../docs/conformance.md"
	startOfList = "<!-- The lists from here on are generated: go test ./core/internal/rule -rewrite -->\n"
)

// A source has what the declarations say that the values do not.
type source struct {
	// statements has the comment on each rule, and files the file that declares it, by the rule's name.
	statements, files map[string]string
	// lists has the names that each function lists, in order.
	lists map[string][]string
}

func readSource(t *testing.T) *source {
	s := &source{statements: map[string]string{}, files: map[string]string{}, lists: map[string][]string{}}
	names, _ := filepath.Glob("*.go")
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return strings.HasSuffix(name, "_test.go") }) {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			switch d := declaration.(type) {
			case *ast.GenDecl:
				s.addRules(d, name)
			case *ast.FuncDecl:
				s.addList(d)
			}
		}
	}
	return s
}

func (s *source) addRules(d *ast.GenDecl, file string) {
	if d.Tok != token.VAR {
		return
	}
	for _, spec := range d.Specs {
		value := spec.(*ast.ValueSpec)
		name := value.Names[0].Name
		_, statement, _ := strings.Cut(strings.Join(strings.Fields(value.Doc.Text()), " "), name+": ")
		s.statements[name] = statement
		s.files[name] = file
	}
}

func (s *source) addList(d *ast.FuncDecl) {
	ast.Inspect(d, func(node ast.Node) bool {
		if address, ok := node.(*ast.UnaryExpr); ok && address.Op == token.AND {
			s.lists[d.Name.Name] = append(s.lists[d.Name.Name], fmt.Sprint(address.X))
		}
		return true
	})
}

func TestEveryRuleIsListedOnceWithAStatementAndAFindingOfItsOwn(t *testing.T) {
	s := readSource(t)
	listed := slices.Concat(s.lists["OfX224"], s.lists["OfECTP"])
	for name, statement := range s.statements {
		if statement == "" || !slices.Contains(listed, name) {
			t.Errorf("%s needs a comment %q, and a place in its list", name, name+": ...")
		}
	}
	if len(listed) != len(s.statements) || len(listed) == 0 {
		t.Errorf("%d are listed, and %d declared", len(listed), len(s.statements))
	}
	for _, rules := range [][]*Rule{OfX224(), OfECTP()} {
		for i, r := range rules {
			if slices.ContainsFunc(rules[:i], func(other *Rule) bool { return other.Finding == r.Finding }) {
				t.Errorf("two rules have the finding %s", r.Finding)
			}
		}
	}
}

var headings = map[string]string{
	"format.go": "X.224 and X.234: the format of a TPDU", "connect.go": "X.224: establishment",
	"release.go": "X.224: release and protocol errors", "transfer.go": "X.224: data transfer", "expedited.go": "X.224: expedited data",
	"recovery.go": "X.224: resynchronization", "network.go": "X.224 and X.234: the network service, and Annex B",
	"service.go": "X.224 and X.234: what the users get", "ectp.go": "X.606",
}

// describe names the classes and services of a scope.
func describe(scope Scope) string {
	whole := map[Scope]string{
		AllClasses: "all classes", CONS: "CONS", Class4CLNS: "CLNS", Class4CONS: "class 4 over CONS", Management: "Annex B",
		Unitdata: "X.234", UnitdataCONS: "X.234 over CONS", ECTP: "",
	}
	if name, ok := whole[scope]; ok {
		return name
	}
	var classes []string
	for class := range 5 {
		if scope&(Class0<<class) != 0 {
			classes = append(classes, fmt.Sprint(class))
		}
	}
	name := "class " + strings.Join(classes, ", ")
	if scope&Class4 == Class4CONS {
		name += " over CONS"
	}
	return name
}

func row(r *Rule, statement string) string {
	var clauses []string
	for _, c := range r.Clauses {
		clauses = append(clauses, strings.TrimSuffix(c.Clause+" ("+describe(c.Scope)+")", " ()"))
	}
	proof := [...]string{Octets: "octets", Terms: "terms", Sent: "sent", Received: "received", Run: "run"}[r.Evidence]
	return fmt.Sprintf("| %s%s | %s | %s | `%s` |\n", strings.ToUpper(statement[:1]), statement[1:], strings.Join(clauses, "; "), proof, r.Finding)
}

func TestTheConformancePageListsTheRules(t *testing.T) {
	s := readSource(t)
	var lists strings.Builder
	fmt.Fprintf(&lists, "\nThere are %d rules of X.224 and X.234, and %d of X.606.\n", len(OfX224()), len(OfECTP()))
	names := slices.Concat(s.lists["OfX224"], s.lists["OfECTP"])
	for i, r := range slices.Concat(OfX224(), OfECTP()) {
		if file := s.files[names[i]]; i == 0 || file != s.files[names[i-1]] {
			fmt.Fprintf(&lists, "\n### %s\n\n| Rule | Clause | Proof | Finding |\n|---|---|---|---|\n", headings[file])
		}
		lists.WriteString(row(r, s.statements[names[i]]))
	}

	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	before, written, found := strings.Cut(string(text), startOfList)
	if !found {
		t.Fatalf("%s lacks the line %s", page, startOfList)
	}
	if *rewrite {
		if err := os.WriteFile(page, []byte(before+startOfList+lists.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(written, lists.String()); diff != "" {
		t.Errorf("run this test with -rewrite. -page +code:\n%s", diff)
	}
}
