package main

import (
	"os"
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
)

func TestWhatASourceIsTakenFor(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("handshake", []byte("title: From a file\n"+connecting), 0o644); err != nil {
		t.Fatal(err)
	}
	if err := os.Mkdir("lost-dt", 0o755); err != nil {
		t.Fatal(err)
	}
	linked, err := scenario.Parse("x.yaml", []byte("title: From a link\n"+connecting))
	if err != nil {
		t.Fatal(err)
	}
	link := "https://example.org/#" + linked.Pack()
	// want is the scenario's title, or this for a capture.
	const aCapture = "a capture"
	for _, tc := range []struct{ why, name, stdin, want string }{
		{"a file wins over a built-in scenario", "handshake", "", "From a file"},
		{"a folder does not", "lost-dt", "", assets.Title("lost-dt")},
		{"a link as the argument", link, "", "From a link"},
		{"a link on standard input", "-", link + "\n", "From a link"},
		{"a comment is no link", "-", "# at=1\ntitle: Piped\n" + connecting, "Piped"},
		{"hex", "-", "03 00 00 07 02 f0 80\n", aCapture},
		{"the magic number of pcap", "-", "\xd4\xc3\xb2\xa1", aCapture},
	} {
		got := aCapture
		err := withSource(tc.name, strings.NewReader(tc.stdin), func(s source) error {
			if s.capture == nil {
				got = s.Scenario.Title
			}
			return nil
		})
		if err != nil || got != tc.want {
			t.Errorf("%s: got %q and %v, want %q", tc.why, got, err, tc.want)
		}
	}
}
