package main

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web"
)

func TestAnAddressIsCompletedWithLoopbackAndPort102(t *testing.T) {
	for given, want := range map[string]string{
		"10102":        "127.0.0.1:10102",
		":10102":       "127.0.0.1:10102",
		"192.0.2.7":    "192.0.2.7:102",
		"192.0.2.7:99": "192.0.2.7:99",
		"::1":          "[::1]:102",
		"[::1]":        "[::1]:102",
	} {
		if got := dialAddress(given); got != want {
			t.Errorf("%s: got %s, want %s", given, got, want)
		}
	}
}

func TestLinesOfHexAreSentUpToTheFirstBadOne(t *testing.T) {
	tsdus := make(chan []byte, 4)
	err := readTSDUs(strings.NewReader("68 69\r\n \nzz\n00\n"), true, tsdus)
	if len(tsdus) != 1 || string(<-tsdus) != "hi" {
		t.Error(`"hi" is not the one TSDU`)
	}
	if said := web.Explain(assets.English(), err); !strings.Contains(said, "line 3") {
		t.Errorf("the error does not name line 3: %s", said)
	}
}
