package scenario

import (
	"bytes"
	"compress/flate"
	_ "embed"
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"
	"io"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"example.com/tpdu-explorer/core/message"
)

// A link's fragment is key=value pairs joined by &, and ends with the scenario:
//
//	#at=12&s=1.BASE64URL
//
// After the version come a CRC-32 of the scenario's text, and that text deflated against linkDictionary.
// The scenario is last so that no cut goes unnoticed. Readers skip keys that they do not know.

const linkVersion = "1"

// linkDictionary primes the compressor with common scenarios and with the format's words, which keeps links short.
// Every stored link of version 1 depends on each octet of it, so it stays as it is when a built-in scenario changes.
var linkDictionary = []byte(commonScenarios + formatWords)

//go:embed dictionary.txt
var commonScenarios string

const formatWords = `about: "protocol: x234 ectp seed: until: lifetime: max-nsdu: rate: Mbit/s service: cons jitter: loss: %, ` +
	`duplicate: corrupt: class: alternatives: classes: declines: tsap: refuse: manual: true without: role: near: ` +
	`options: [extended, expedited, no-checksum, selective-ack, request-ack, non-blocking-expedited] ` +
	`do: inject, hex: "do: stop-reading}, do: resume-reading}, do: grant, do: expedite, text: "do: partition, for: do: crash, do: reset ` +
	"\nexpect: [{kind: timer, action: expire}, {kind: state, name: \"}, {kind: receive, why: \"}, {kind: send, count: " +
	`{kind: primitive, node: B, name: "T-DISCONNECT.indication"}, {kind: primitive, node: B, name: "T-DATA.indication", bytes: ` +
	"version: 1\ntitle: \"The connection is lost\"\nnetwork: {delay: 0ms}\n" +
	"nodes: {A: {credit: 4, tpdu-size: 128, timers: {T1: 300ms, N: 4, W: 1s, I: 5s}}, B: {credit: 4}}\n" +
	"script: [{node: A, do: connect, to: B}, {at: 200ms, node: A, do: send, bytes: 300}, {at: 2s, node: A, do: disconnect}]\n" +
	"faults: [{do: corrupt, bit: }, {do: duplicate, pdu: CR}, {do: delay, pdu: AK, from: B, to: A, by: }, {do: drop, pdu: DT, from: A, to: B, nth: 2}]\n"

// compressors are kept, since making one takes longer than running a small scenario.
var compressors = sync.Pool{New: func() any {
	// The level is valid, so there is no error.
	w, _ := flate.NewWriterDict(nil, flate.BestCompression, linkDictionary)
	return w
}}

// Pack gives the part of a link's fragment that carries the scenario. It goes last.
func (s *Scenario) Pack() string {
	source := s.Encode()
	packed := bytes.NewBuffer(binary.BigEndian.AppendUint32(nil, crc32.ChecksumIEEE(source)))
	w := compressors.Get().(*flate.Writer)
	defer compressors.Put(w)
	// A bytes.Buffer never fails, so neither does the compressor.
	w.Reset(packed)
	_, _ = w.Write(source)
	_ = w.Close()
	// A closing ".0" shields a last - or _ from programs that take it for punctuation. Readers ignore it.
	text := base64.RawURLEncoding.EncodeToString(packed.Bytes())
	if strings.HasSuffix(text, "-") || strings.HasSuffix(text, "_") {
		text += ".0"
	}
	return "s=" + linkVersion + "." + text
}

// A Link is what the fragment of a link holds.
type Link struct {
	Scenario *Scenario
	// View holds the other keys, which say what the page shows.
	View url.Values
}

// ParseLink decodes a whole link or only its fragment. It overlooks what mail and chat add:
// line breaks, percent-encoding and closing punctuation.
func ParseLink(link string) (Link, error) {
	link = strings.Join(strings.Fields(link), "")
	if unescaped, err := url.PathUnescape(link); err == nil {
		link = strings.Join(strings.Fields(unescaped), "")
	}
	if _, fragment, ok := strings.Cut(link, "#"); ok {
		link = fragment
	}
	link = strings.TrimRightFunc(link, isPunctuation)
	// A pair that cannot be parsed is dropped. If it was the scenario, that is reported below.
	view, _ := url.ParseQuery(strings.ReplaceAll(link, "&amp;", "&"))
	parts := strings.Split(view.Get("s"), ".")
	view.Del("s")
	if _, err := strconv.Atoi(parts[0]); err != nil || len(parts) < 2 {
		return Link{}, message.New("link.no-scenario")
	}
	if parts[0] != linkVersion {
		return Link{}, message.New("link.version", "value", parts[0], "most", linkVersion)
	}
	source, err := unpack(parts[1])
	if err != nil {
		return Link{}, err
	}
	s, err := Parse("link", source)
	return Link{s, view}, err
}

// isPunctuation reports whether a character cannot be the last of a link.
func isPunctuation(r rune) bool {
	return r != '-' && r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
}

func unpack(text string) ([]byte, error) {
	packed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || len(packed) < crc32.Size {
		return nil, message.New("link.damaged")
	}
	inflated := flate.NewReaderDict(bytes.NewReader(packed[crc32.Size:]), linkDictionary)
	source, err := io.ReadAll(io.LimitReader(inflated, MaxSize+1))
	switch {
	case len(source) > MaxSize:
		return nil, message.New("link.too-large", "most", MaxSize)
	case err != nil || crc32.ChecksumIEEE(source) != binary.BigEndian.Uint32(packed):
		return nil, message.New("link.damaged")
	default:
		return source, nil
	}
}
