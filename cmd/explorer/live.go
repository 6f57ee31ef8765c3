package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"io"
	"net"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/server"
	"example.com/tpdu-explorer/web/terminal"
)

// liveAddress is not on RFC 1006's own port, 102, which only an administrator may listen on.
const liveAddress = "127.0.0.1:10102"

// liveFlags are those that listen and dial share.
type liveFlags struct {
	server.Live
	format, save string
}

func (f *liveFlags) declare(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.format, "format", "text", "text or json")
	cmd.Flags().StringVar(&f.save, "save", "", "a new file in which to save the traffic as pcapng")
	cmd.Flags().IntVar(&f.Size, "tpdu-size", 0, "the largest TPDU: 128, 256, 512, 1024 or 2048 (default: what the peer asks for)")
	cmd.Flags().DurationVar(&f.Patience, "timeout", 30*time.Second, "how long a peer may take to connect, or to read")
}

// record prints and saves the trace for as long as run takes. A failure to do either ends it.
func (f *liveFlags) record(cmd *cobra.Command, run func(context.Context) error) error {
	switch f.format = strings.ToLower(f.format); {
	case f.format != "text" && f.format != "json":
		return message.New("cli.format", "name", f.format, "known", "text, json")
	case !slices.Contains([]int{0, 128, 256, 512, 1024, 2048}, f.Size):
		return message.New("cli.tpdu-size", "value", f.Size)
	case f.Patience <= 0:
		return message.New("cli.timeout", "value", f.Patience)
	}
	interrupted, stop := interruptible(cmd)
	defer stop()
	ctx, cancel := context.WithCancel(interrupted)
	defer cancel()
	save, closeFile, err := f.saver()
	if err != nil {
		return err
	}
	wire := terminal.NewWire(assets.English())
	f.Event = func(e *trace.Event) {
		var line []byte
		if f.format == "json" {
			line = e.AppendJSON(nil)
		} else {
			line = []byte(wire.Line(e))
		}
		_, printErr := cmd.OutOrStdout().Write(line)
		if err = cmp.Or(err, printErr, save(e)); err != nil {
			cancel()
		}
	}
	runErr := run(ctx)
	return cmp.Or(err, closeFile(), runErr)
}

// saver leaves a whole file after every event, however the program ends. It overwrites nothing.
func (f *liveFlags) saver() (save func(*trace.Event) error, closeFile func() error, err error) {
	if f.save == "" {
		return func(*trace.Event) error { return nil }, func() error { return nil }, nil
	}
	file, err := os.OpenFile(f.save, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return nil, nil, err
	}
	w, err := pcap.NewWriter(file, "", time.Now())
	explain := terminal.Commentary(assets.English(), &scenario.Scenario{Protocol: scenario.X224})
	save = func(e *trace.Event) error {
		for s := range capture.Observe(slices.Values([]*trace.Event{e}), capture.TCP, 0, explain) {
			return cmp.Or(w.Write(s), w.Flush())
		}
		return nil
	}
	closeFile = func() error {
		// A file without traffic would only stand in the way of the next try.
		if size, _ := file.Seek(0, io.SeekCurrent); size == 0 {
			return cmp.Or(file.Close(), os.Remove(f.save))
		}
		return file.Close()
	}
	return save, closeFile, err
}

func newListen() *cobra.Command {
	cmd := &cobra.Command{
		Use: "listen", Short: "Answer real clients with class 0 over TCP (RFC 1006)", Args: cobra.NoArgs,
		Example: "  explorer listen --echo\n  explorer listen --addr 127.0.0.1:3389 --save rdp.pcapng",
	}
	var f liveFlags
	f.declare(cmd)
	address := cmd.Flags().String("addr", liveAddress, "host and port to listen on; port 0 picks a free one")
	cmd.Flags().BoolVar(&f.Echo, "echo", false, "send each TSDU back")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return f.record(cmd, func(ctx context.Context) error {
			listener, err := server.Listen(*address)
			if err == nil {
				say(cmd.ErrOrStderr(), "cli.listening", "address", listener.Addr())
				f.Accept(ctx, listener)
			}
			return err
		})
	}
	return cmd
}

func newDial() *cobra.Command {
	cmd := &cobra.Command{
		Use: "dial ADDR", Short: "Call a real server with class 0 over TCP (RFC 1006)", Args: cobra.ExactArgs(1),
		Long: "Call a real server with class 0 over TCP (RFC 1006). Each line of standard input is sent as a TSDU, and its end releases the connection.\n" +
			"ADDR is a host, a port or both; the host is 127.0.0.1 and the port 102 unless given. The exit status is 1 if the call is not accepted.",
		Example: "  echo hello | explorer dial 10102\n  explorer dial 192.0.2.7 --tsap 0x0102 --from-tsap 0x0100 --hex < requests.txt",
	}
	var f liveFlags
	f.declare(cmd)
	called := cmd.Flags().String("tsap", "", "the selector to call: text, or hex digits after 0x")
	calling := cmd.Flags().String("from-tsap", "", "the selector to call from")
	inHex := cmd.Flags().Bool("hex", false, "read each line as hex")
	cmd.Flags().DurationVar(&f.Linger, "wait", time.Second, "how long to wait for a further answer after the last line")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		// A CR has at most 128 octets, 14 of them for its fixed part, its size and the selectors' codes and lengths.
		if f.Called, f.Calling = scenario.Selector(*called).Octets(), scenario.Selector(*calling).Octets(); len(f.Called)+len(f.Calling) > tpdu.MinSize-14 {
			return message.New("cli.selectors", "most", tpdu.MinSize-14)
		}
		return f.record(cmd, func(ctx context.Context) error {
			tsdus, problems := make(chan []byte), make(chan error, 1)
			go func() {
				defer close(tsdus)
				problems <- readTSDUs(cmd.InOrStdin(), *inHex, tsdus)
			}()
			accepted, err := f.Dial(ctx, dialAddress(args[0]), tsdus)
			if err == nil && !accepted {
				return broken(assets.English().Text("cli.not-accepted", "address", dialAddress(args[0])))
			}
			select {
			case problem := <-problems:
				return cmp.Or(err, problem)
			default:
				return err
			}
		})
	}
	return cmd
}

func dialAddress(given string) string {
	host, port, err := net.SplitHostPort(given)
	if err != nil && strings.Trim(given, "0123456789") == "" {
		port = given
	} else if err != nil {
		host = strings.Trim(given, "[]")
	}
	return net.JoinHostPort(cmp.Or(host, "127.0.0.1"), cmp.Or(port, "102"))
}

func readTSDUs(in io.Reader, inHex bool, tsdus chan<- []byte) error {
	lines := bufio.NewScanner(in)
	lines.Buffer(nil, scenario.MaxSize)
	for number := 1; lines.Scan(); number++ {
		tsdu := bytes.Clone(lines.Bytes())
		if len(bytes.TrimSpace(tsdu)) == 0 {
			continue
		}
		if inHex {
			var err error
			if tsdu, err = tpdu.ParseHex(string(tsdu)); err != nil {
				return message.New("cli.line", "number", number, "problem", err)
			}
		}
		tsdus <- tsdu
	}
	if lines.Err() != nil {
		return message.New("cli.long-line", "most", scenario.MaxSize, "problem", lines.Err())
	}
	return nil
}
