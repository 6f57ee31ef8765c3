package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"io"
	"net"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/server"
)

// maxSelectors is the room for both selectors in a CR. That has at most 128 octets,
// 14 of them for its fixed part, its size and the selectors' codes and lengths.
const maxSelectors = tpdu.MinSize - 14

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
		f.Called = scenario.Selector(*called).Octets()
		f.Calling = scenario.Selector(*calling).Octets()
		if len(f.Called)+len(f.Calling) > maxSelectors {
			return message.New("cli.selectors", "most", maxSelectors)
		}
		return f.record(cmd, func(ctx context.Context) error {
			return dial(ctx, &f.Live, dialAddress(args[0]), cmd.InOrStdin(), *inHex)
		})
	}
	return cmd
}

// dial calls an address, and sends each line of in as a TSDU.
func dial(ctx context.Context, live *server.Live, address string, in io.Reader, inHex bool) error {
	tsdus := make(chan []byte)
	inputErr := make(chan error, 1)
	go func() {
		defer close(tsdus)
		inputErr <- readTSDUs(in, inHex, tsdus)
	}()
	accepted, err := live.Dial(ctx, address, tsdus)
	if err != nil {
		return err
	}
	if !accepted {
		return failure(assets.English().Text("cli.not-accepted", "address", address))
	}
	// If the peer has released the connection, the input may not have ended, and nothing waits for it.
	select {
	case err := <-inputErr:
		return err
	default:
		return nil
	}
}

// dialAddress completes an address that is only a host or only a port.
func dialAddress(given string) string {
	host, port, err := net.SplitHostPort(given)
	if err != nil {
		if strings.Trim(given, "0123456789") == "" {
			port = given
		} else {
			host = strings.Trim(given, "[]")
		}
	}
	return net.JoinHostPort(cmp.Or(host, "127.0.0.1"), cmp.Or(port, "102"))
}

// readTSDUs passes on each line that is not blank.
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
			tsdu, err = tpdu.ParseHex(string(tsdu))
			if err != nil {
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
