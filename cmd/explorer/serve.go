package main

import (
	"context"
	"io"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/server"
)

func newServe() *cobra.Command {
	cmd := &cobra.Command{Use: "serve", Short: "Serve the page and print its address", Args: cobra.NoArgs, Example: "  explorer serve --addr 127.0.0.1:0 --no-open"}
	address := cmd.Flags().String("addr", server.DefaultAddress, "host and port to listen on; port 0 picks a free one")
	noOpen := cmd.Flags().Bool("no-open", false, "do not open the page in a browser")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx, stop := interruptible(cmd)
		defer stop()
		// The port comes first, so that nobody waits for a build only to learn that it is taken.
		listener, err := server.Listen(*address)
		if err != nil {
			return err
		}
		defer func() { _ = listener.Close() }()
		err = serveSite(ctx, cmd, listener, !*noOpen)
		if ctx.Err() != nil {
			say(cmd.ErrOrStderr(), "cli.stopped")
			return nil
		}
		return err
	}
	return cmd
}

// interruptible gives a context that ends when the user or the system asks the program to stop.
func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
}

// serveSite builds the site, and serves it until ctx ends.
func serveSite(ctx context.Context, cmd *cobra.Command, listener net.Listener, inBrowser bool) error {
	program, err := browserProgram(ctx, func() { say(cmd.ErrOrStderr(), "cli.building") })
	if err != nil {
		return err
	}
	site, err := server.NewSite(program)
	if err != nil {
		return err
	}
	say(cmd.OutOrStdout(), "cli.serving", "address", server.URL(listener))
	say(cmd.ErrOrStderr(), "cli.stop")
	if inBrowser {
		go openBrowser(cmd, server.URL(listener))
	}
	return server.Serve(ctx, listener, site.Handler())
}

func openBrowser(cmd *cobra.Command, url string) {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	if err := browser.OpenURL(url); err != nil {
		say(cmd.ErrOrStderr(), "cli.no-browser")
	}
}
