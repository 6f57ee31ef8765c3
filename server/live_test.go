package server

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"net"
	"sync"
	"testing"
	"time"

	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// listening starts an echo server on loopback. Its findings come by their names.
func listening(t *testing.T, patience time.Duration) (address string, findings <-chan vocab.Finding) {
	t.Helper()
	listener, err := Listen("127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	found := make(chan vocab.Finding, 100)
	seq := 0
	l := &Live{Echo: true, Patience: patience, Event: func(e *trace.Event) {
		if e.Seq != seq || e.Cause >= e.Seq {
			t.Errorf("event %d: %+v", seq, e)
		}
		seq++
		if e.Kind == trace.Finding {
			found <- e.AsFinding().Name()
		}
	}}
	ctx, cancel := context.WithCancel(context.Background())
	var serving sync.WaitGroup
	serving.Go(func() { l.Accept(ctx, listener) })
	t.Cleanup(func() {
		cancel()
		serving.Wait()
	})
	return listener.Addr().String(), found
}

// client connects, and sends some hex as it is.
func client(t *testing.T, address, hex string) net.Conn {
	t.Helper()
	conn, err := net.Dial("tcp", address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	if octets, _ := tpdu.ParseHex(hex); octets != nil {
		if _, err := conn.Write(octets); err != nil {
			t.Fatal(err)
		}
	}
	return conn
}

const bareCR = "0300000b 06e00000000100 "

func TestWhatARealClientGets(t *testing.T) {
	address, _ := listening(t, time.Minute)
	for _, c := range [][2]string{
		// The selectors are echoed, and a size beyond class 0's is lowered.
		{"03000016 11e00000000100 c0010d c2020001 c1020002", "11d00001000100c1020002c2020001c0010b"},
		// Remote Desktop takes whatever follows the fixed part for its own, so a CR without a size gets a CC without one.
		{"03000013 0ee00000000000 010008000b000000", "06d00000000200"},
		{"0300000b 06e00000000120", "06800001000082"},
	} {
		got := readTPKT(bufio.NewReader(client(t, address, c[0]))).nsdu
		if fmt.Sprintf("%x", got) != c[1] {
			t.Errorf("%s: got %x, want %s", c[0], got, c[1])
		}
	}
}

func TestBadClientsHarmNoOther(t *testing.T) {
	address, findings := listening(t, time.Minute)
	client(t, address, "")
	client(t, address, "0300")
	client(t, address, "0300000602ff")
	client(t, address, bareCR+"0300000602f0")
	// One client never reads its echoes, and another never ends its TSDU.
	go flood(client(t, address, bareCR), 0x80)
	go flood(client(t, address, bareCR), 0)
	for _, hex := range []string{"474554202f20", "03000000", bareCR + "160301000100"} {
		if _, err := io.ReadAll(client(t, address, hex)); err != nil {
			t.Errorf("%s: %v", hex, err)
		}
	}

	var callers sync.WaitGroup
	for i := range 100 {
		callers.Go(func() {
			// Every other caller has so small a size that its TSDU takes many DTs.
			tsdu := bytes.Repeat([]byte{byte(i)}, 3000)
			tsdus := make(chan []byte, 1)
			var echo []byte
			l := &Live{Size: i % 2 * 128, Patience: time.Minute, Event: func(e *trace.Event) {
				if e.AsPrimitive().Name() == vocab.TDataIndication {
					echo = e.Octets
					close(tsdus)
				}
			}}
			tsdus <- tsdu
			if accepted, err := l.Dial(t.Context(), address, tsdus); !accepted || err != nil || !bytes.Equal(echo, tsdu) {
				t.Errorf("caller %d: %v, %d octets back", i, err, len(echo))
			}
		})
	}
	callers.Wait()
	wantFindings(t, findings, vocab.FindingCaptureNotTPKT, vocab.FindingCaptureTLS, vocab.FindingCaptureUnreadable, vocab.FindingLiveTooLong)
}

// flood sends DTs and reads nothing, until the connection is closed.
func flood(conn net.Conn, eot byte) {
	dt := tpdu.AppendTPKT(nil, append([]byte{2, 0xf0, eot}, make([]byte, 60_000)...))
	for {
		if _, err := conn.Write(dt); err != nil {
			return
		}
	}
}

func wantFindings(t *testing.T, findings <-chan vocab.Finding, names ...vocab.Finding) {
	t.Helper()
	seen := map[vocab.Finding]bool{}
	for _, name := range names {
		for !seen[name] {
			select {
			case found := <-findings:
				seen[found] = true
			case <-time.After(time.Minute):
				t.Fatalf("no %s among %v", name, seen)
			}
		}
	}
}

func TestAClientThatNeverSendsOrNeverReadsIsDisconnected(t *testing.T) {
	address, findings := listening(t, 300*time.Millisecond)
	client(t, address, "")
	go flood(client(t, address, bareCR), 0x80)
	_ = client(t, address, "03000020").Close()
	wantFindings(t, findings, vocab.FindingLiveSilent, vocab.FindingLiveNotReading, vocab.FindingLiveCut)
}

// FuzzStream gives a driver a stream over a pipe, and wants it to end with the stream and to write only whole TPKTs.
func FuzzStream(f *testing.F) {
	for _, hex := range []string{bareCR + "03000008 02f08001", bareCR + "03000007 02f000 0300000b 06800001000100", "03000016 11e00000000100 c0010d c2020001 c1020002 1603010000"} {
		seed, _ := tpdu.ParseHex(hex)
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, stream []byte) {
		ours, theirs := net.Pipe()
		var client sync.WaitGroup
		client.Go(func() {
			_, _ = theirs.Write(stream)
			_ = theirs.Close()
		})
		client.Go(func() {
			in := bufio.NewReader(theirs)
			last := readTPKT(in)
			for last.nsdu != nil {
				last = readTPKT(in)
			}
			if last.problem != "" && last.problem != vocab.FindingLiveCut {
				t.Errorf("the driver wrote %s", last.problem)
			}
		})
		(&Live{Echo: true, Patience: time.Minute, Event: func(*trace.Event) {}}).answer(t.Context(), ours)
		client.Wait()
	})
}
