package scenario

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"example.com/tpdu-explorer/core/message"
)

// An Error says where a scenario is wrong, why, and what to do.
type Error struct {
	File         string
	Line, Column int
	Problem      message.Message
	// Guess is the known word closest to an unknown one, if any is close.
	Guess string
}

func (e *Error) Error() string { return e.In(message.Errors()) }

// In says the error in the language of c.
func (e *Error) In(c *message.Catalogue) string {
	return fmt.Sprintf("%s:%d:%d: %s", message.Printable(e.File), e.Line, e.Column, e.Cause(c))
}

// Cause says what is wrong without saying where.
func (e *Error) Cause(c *message.Catalogue) string {
	said := c.Say(e.Problem)
	if e.Guess != "" {
		said += ". " + c.Text("scenario.guess", "name", e.Guess)
	}
	return said
}

// A decoder walks the YAML of one scenario. It keeps the first error, after which reading does nothing of note.
type decoder struct {
	err *Error
	// spent measures what has been read, so that aliases cannot make a small file into a large one.
	spent   int
	notes   int
	names   []string
	classAt []*yaml.Node
	// serviceGiven is set if the scenario names its network service.
	serviceGiven bool
}

func (d *decoder) fail(n *yaml.Node, key string, args ...any) {
	d.failWith(n, message.New(key, args...))
}

func (d *decoder) failWith(n *yaml.Node, problem message.Message) {
	if d.err == nil {
		d.err = &Error{Line: max(n.Line, 1), Column: max(n.Column, 1), Problem: problem}
	}
}

// unknown reports a word that is not among the known ones.
func (d *decoder) unknown(n *yaml.Node, what string, known []string) {
	if d.err != nil {
		return
	}
	word := d.resolve(n).Value
	listed := strings.Join(known[:min(len(known), 20)], ", ")
	d.fail(n, "scenario.unknown."+what, "name", word[:min(len(word), maxName)], "known", listed)
	d.err.Guess = closest(word, known)
	if key, _, joined := strings.Cut(word, ":"); joined && strings.HasSuffix(what, "-key") {
		d.err.Guess = key + ": " + word[len(key)+1:]
	}
}

func (d *decoder) resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

func (d *decoder) spend(n *yaml.Node) *yaml.Node {
	target := d.resolve(n)
	if target.Line > 0 {
		d.spent += 1 + len(target.Value)
	}
	if d.spent > 2*MaxSize {
		d.fail(n, "scenario.aliases")
	}
	return target
}

func isEmpty(n *yaml.Node) bool {
	return n.Kind == yaml.ScalarNode && n.Style == 0 && n.ShortTag() == "!!null"
}

func (d *decoder) scalar(n *yaml.Node) string {
	target := d.spend(n)
	if target.Kind != yaml.ScalarNode {
		d.fail(n, "scenario.not-scalar")
	}
	return target.Value
}

func (d *decoder) entries(n *yaml.Node) []entry {
	target := d.spend(n)
	if d.err != nil || isEmpty(target) {
		return nil
	}
	if target.Kind != yaml.MappingNode {
		d.fail(n, "scenario.not-mapping")
		return nil
	}
	var entries []entry
	for i := 0; i+1 < len(target.Content); i += 2 {
		d.scalar(target.Content[i])
		entries = append(entries, entry{d.resolve(target.Content[i]), target.Content[i+1]})
	}
	return entries
}

// fold finds a word among the known ones. Case and surrounding space count only where they tell two apart.
func fold(word string, known []string) (string, bool) {
	found, count := "", 0
	for _, k := range known {
		if k == word {
			return k, true
		}
		if strings.EqualFold(k, strings.TrimSpace(word)) {
			found, count = k, count+1
		}
	}
	return found, count == 1
}

// closest finds the known word that a slip of the fingers could have turned into word.
func closest(word string, known []string) string {
	length := utf8.RuneCountInString(word)
	if length > maxName {
		return ""
	}
	best, bestDistance := "", min(length, 2+length/4)
	for _, k := range known {
		if distance := editDistance([]rune(strings.ToLower(word)), []rune(strings.ToLower(k))); distance < bestDistance {
			best, bestDistance = k, distance
		}
	}
	return best
}

// editDistance counts insertions, deletions and replacements.
func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
