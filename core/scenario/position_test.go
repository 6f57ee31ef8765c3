package scenario

import (
	"strings"
	"testing"
)

// mistakes are changes to the plain scenario below its title, one for each way in which an error gets its position.
var mistakes = []struct{ old, new, want string }{
	{"T1:", "T2:", `5:27: unknown timer "T2"`},
	{"credit: 4", "credit: 4, Credit: 5", `5:18: "Credit" is given twice, first on line 5`},
	{"  B: {}", "  B: {}\x1b", `6:8: control character \x1b cannot stand`},
	{"  B: {}", "  B: {}\uffff", `6:8: control character \uffff cannot stand`},
	{"  B: {}", "\tB: {}", `6:1: YAML cannot be indented with tabs`},
	{"  B: {}", "  B:\u00a0{}", `7:1: a colon here or on the line above is followed by a no-break space`},
	{"nodes:", "```yaml\nnodes:", `4:1: this line of backticks is Markdown`},
	{"faults:", "---\nfaults:", `9:1: a second YAML document starts here`},
	{"10%}", "10%", `4:6: this is not valid YAML: did not find expected ',' or '}'; check the commas and the closing bracket or quote of what opens at line 3, column 10`},
	{"nth: 2}\n", "nth: 2", `11:1: this is not valid YAML: did not find expected ',' or '}'; check the commas and the closing bracket or quote of what opens at line 10, column 5`},
}

func wantError(t *testing.T, source, want string) {
	t.Helper()
	_, err := Parse("x.yaml", []byte(source))
	if err == nil || !strings.HasPrefix(err.Error(), "x.yaml:"+want) {
		t.Errorf("%.300q:\ngot  %v\nwant x.yaml:%s", source, err, want)
	}
}

func TestAnErrorIsTheSameWithAnyLineEnd(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		for _, mistake := range mistakes {
			source := strings.Replace(plain, mistake.old, mistake.new, 1)
			wantError(t, strings.ReplaceAll(source, "\n", lineEnd), mistake.want)
		}
	}
}

func TestUnicodeSeparatorsDoNotCountAsLines(t *testing.T) {
	for _, separator := range []string{"\u0085", "\u2028", "\u2029"} {
		title := `"one` + separator + "two" + separator + `three"`
		for _, mistake := range mistakes {
			wantError(t, strings.NewReplacer("Café", title, mistake.old, mistake.new).Replace(plain), mistake.want)
		}
		// The key follows 10 characters, the separator, and 4 more.
		wantError(t, `{title: "é`+separator+`b", nodse: 1}`, `1:16: unknown key "nodse"`)
	}
}

func TestANoBreakSpaceTwoLinesAboveAnErrorIsNotBlamed(t *testing.T) {
	wantError(t, "title: \"a:\u00a0b\"\nnodes: {A: {}", `3:1: this is not valid YAML: did not find expected ',' or '}'`)
}
