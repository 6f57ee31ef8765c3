package main

import (
	"context"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/server"
)

// liveAddress is not on RFC 1006's own port, 102, which only an administrator may listen on.
const liveAddress = "127.0.0.1:10102"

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
			if err != nil {
				return err
			}
			say(cmd.ErrOrStderr(), "cli.listening", "address", listener.Addr())
			f.Accept(ctx, listener)
			return nil
		})
	}
	return cmd
}
