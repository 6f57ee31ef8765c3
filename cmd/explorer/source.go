package main

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web"
)

const sourceHelp = `SOURCE is a scenario file, "-" for standard input, the name of a built-in scenario, or a link.`

// linkStart tells a link from YAML, whose comments start with # too.
var linkStart = regexp.MustCompile(`^\s*[<("']?(\w+://|[\w.:/-]*#(at|s)=)`)

// captureStarts are the magic numbers of pcap, in both byte orders and both precisions, and of pcapng.
var captureStarts = []string{"\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\xa1\xb2\x3c\x4d", "\x0a\x0d\x0d\x0a"}

// load finds the scenario that a SOURCE names. A file wins over a built-in scenario of the same name.
func load(source string, stdin io.Reader) (scenario.Link, error) {
	if source == "-" {
		return read("stdin", stdin)
	}
	if linkStart.MatchString(source) {
		return readLink(source)
	}
	builtIn := assets.Scenario(source)
	if info, err := os.Stat(source); builtIn != nil && (err != nil || info.IsDir()) {
		return scenario.Link{Scenario: builtIn}, nil
	}
	file, err := os.Open(source)
	if errors.Is(err, fs.ErrNotExist) {
		return scenario.Link{}, message.New("cli.no-source", "name", source)
	}
	if err != nil {
		return scenario.Link{}, err
	}
	defer func() { _ = file.Close() }()
	return read(source, file)
}

func read(name string, r io.Reader) (scenario.Link, error) {
	content, err := io.ReadAll(io.LimitReader(r, scenario.MaxSize+1))
	switch {
	case err != nil:
		return scenario.Link{}, err
	case slices.ContainsFunc(captureStarts, func(magic string) bool { return bytes.HasPrefix(content, []byte(magic)) }):
		return scenario.Link{}, message.New("cli.capture", "name", name)
	case linkStart.Match(content):
		return readLink(string(content))
	}
	s, err := scenario.Parse(name, content)
	return scenario.Link{Scenario: s}, err
}

// readLink wants a fragment. On the page a bare address is a first visit, but here it is a link that was cut.
func readLink(link string) (scenario.Link, error) {
	link = strings.TrimSpace(link)
	if _, fragment, _ := strings.Cut(link, "#"); fragment == "" {
		return scenario.ParseLink(link)
	}
	return web.ReadLink(link)
}
