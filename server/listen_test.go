package server

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/web"
)

func TestATakenPortIsAnsweredWithTheNextOne(t *testing.T) {
	first, err := Listen("127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = first.Close() }()
	address := first.Addr().String()
	if _, err := Listen(address); err == nil || !strings.Contains(web.Explain(assets.English(), err), withNextPort(address)) {
		t.Errorf("listening twice on %s: %v", address, err)
	}
	for address, want := range map[string]string{"127.0.0.1:8073": "127.0.0.1:8074", "[::1]:65535": "[::1]:1"} {
		if got := withNextPort(address); got != want {
			t.Errorf("after %s comes %s, want %s", address, got, want)
		}
	}
}
