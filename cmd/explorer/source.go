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

// open finds what a SOURCE names, and passes it to use. A file wins over a built-in scenario of the same name.
func open(name string, stdin io.Reader, use func(source) error) error {
	if name == "-" {
		return read("stdin", stdin, use)
	}
	if linkStart.MatchString(name) {
		return read(name, strings.NewReader(name), use)
	}
	builtIn := assets.Scenario(name)
	if info, err := os.Stat(name); builtIn != nil && (err != nil || info.IsDir()) {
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
	return read(name, file, use)
}

func read(name string, r io.Reader, use func(source) error) error {
	in := bufio.NewReader(r)
	if start, _ := in.Peek(4); capture.IsFile(start) {
		return use(source{capture: in})
	}
	content, err := io.ReadAll(io.LimitReader(in, scenario.MaxSize+1))
	var s source
	switch {
	case err != nil:
	case linkStart.Match(content):
		s.Link, err = readLink(string(content))
	default:
		if s.Scenario, err = scenario.Parse(name, content); err != nil && capture.IsHex(content) {
			s.capture, err = bytes.NewReader(content), nil
		}
	}
	if err != nil {
		return err
	}
	return use(s)
}

// load is open for the commands that need a scenario.
func load(name string, stdin io.Reader) (link scenario.Link, err error) {
	err = open(name, stdin, func(s source) error {
		if link = s.Link; s.capture != nil {
			return message.New("cli.capture", "name", name)
		}
		return nil
	})
	return link, err
}

// readLink wants a fragment. On the page a bare address is a first visit, but here it is a link that was cut.
func readLink(link string) (scenario.Link, error) {
	link = strings.TrimSpace(link)
	if _, fragment, _ := strings.Cut(link, "#"); fragment == "" {
		return scenario.ParseLink(link)
	}
	return web.ReadLink(link)
}
