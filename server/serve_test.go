package server

import (
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"testing"
)

func TestAClassroomLoadsThePageAtOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("this sends over 600 MB through the loopback interface")
	}
	program := make([]byte, 2<<20)
	_, _ = rand.NewChaCha8([32]byte{}).Read(program)
	site, err := NewSite(Program{Wasm: program})
	listener, listenErr := Listen("127.0.0.1:0")
	if err != nil || listenErr != nil {
		t.Fatal(err, listenErr)
	}
	ctx, stop := context.WithCancel(t.Context())
	var serving, connected, clients sync.WaitGroup
	serving.Go(func() { _ = Serve(ctx, listener, site.Handler()) })
	defer serving.Wait()
	defer stop()
	const count = 300
	connected.Add(count)
	for range count {
		clients.Go(func() {
			// Each has a connection of its own, and none goes on until all have theirs.
			client := &http.Client{Transport: &http.Transport{}}
			first := true
			defer client.CloseIdleConnections()
			for name, content := range site.files {
				response, err := client.Get(URL(listener) + name)
				if first {
					connected.Done()
					connected.Wait()
					first = false
				}
				if err != nil {
					t.Error(err)
					return
				}
				size, err := io.Copy(io.Discard, response.Body)
				_ = response.Body.Close()
				if err != nil || response.StatusCode != http.StatusOK || int(size) != len(content) {
					t.Errorf("%s: %s, %d bytes, %v", name, response.Status, size, err)
				}
			}
		})
	}
	clients.Wait()
}
