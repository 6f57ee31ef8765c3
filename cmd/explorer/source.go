package main

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"regexp"
	"strings"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web"
)

const sourceHelp = `SOURCE is a scenario file, "-" for standard input, the name of a built-in scenario, or a link.`

// linkStart tells a link from YAML, whose comments start with # too.
var linkStart = regexp.MustCompile(`^\s*[<("']?(\w+://|[\w.:/-]*#(at|s)=)`)

// A source is a scenario, or else a capture that is still to be read.
type source struct {
	scenario.Link
	capture io.Reader
}

// withSource finds what a SOURCE names, and passes it to use. A file wins over a built-in scenario of the same name.
func withSource(name string, stdin io.Reader, use func(source) error) error {
	if name == "-" {
		return readSource("stdin", stdin, use)
	}
	if linkStart.MatchString(name) {
		return readSource(name, strings.NewReader(name), use)
	}
	builtIn := assets.Scenario(name)
	if builtIn != nil && !isFile(name) {
		return use(source{Link: scenario.Link{Scenario: builtIn}})
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return message.New("cli.no-source", "name", name)
	}
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	return readSource(name, file, use)
}

func isFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && !info.IsDir()
}

// readSource passes a capture file on as a stream, since it may be large. Anything else is text, and is read whole.
func readSource(name string, r io.Reader, use func(source) error) error {
	in := bufio.NewReader(r)
	if start, _ := in.Peek(4); capture.IsFile(start) {
		return use(source{capture: in})
	}
	content, err := io.ReadAll(io.LimitReader(in, scenario.MaxSize+1))
	if err != nil {
		return err
	}
	s, err := parseSource(name, content)
	if err != nil {
		return err
	}
	return use(s)
}

// parseSource tells a link, a scenario and a hex dump apart. A text is taken for hex only if it is no scenario.
func parseSource(name string, content []byte) (source, error) {
	if linkStart.Match(content) {
		link, err := readLink(string(content))
		return source{Link: link}, err
	}
	s, err := scenario.Parse(name, content)
	if err != nil && capture.IsHex(content) {
		return source{capture: bytes.NewReader(content)}, nil
	}
	return source{Link: scenario.Link{Scenario: s}}, err
}

// loadScenario finds the SOURCE of a command that cannot use a capture.
func loadScenario(name string, stdin io.Reader) (scenario.Link, error) {
	var link scenario.Link
	err := withSource(name, stdin, func(s source) error {
		if s.capture != nil {
			return message.New("cli.capture", "name", name)
		}
		link = s.Link
		return nil
	})
	return link, err
}

// readLink refuses a link without a fragment. On the page a bare address is a first visit, but here it is a link that was cut.
func readLink(link string) (scenario.Link, error) {
	link = strings.TrimSpace(link)
	if _, fragment, _ := strings.Cut(link, "#"); fragment == "" {
		return scenario.ParseLink(link)
	}
	return web.ReadLink(link)
}
