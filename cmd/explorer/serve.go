package main

import (
	"context"
	"io"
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
		site, err := buildSite(ctx, cmd, false)
		if err == nil {
			say(cmd.OutOrStdout(), "cli.serving", "address", server.URL(listener))
			say(cmd.ErrOrStderr(), "cli.stop")
			if !*noOpen {
				go openBrowser(cmd, server.URL(listener))
			}
			err = server.Serve(ctx, listener, site.Handler())
		}
		if ctx.Err() != nil {
			say(cmd.ErrOrStderr(), "cli.stopped")
			return nil
		}
		return err
	}
	return cmd
}

func newSite() *cobra.Command {
	return &cobra.Command{
		Use: "site DIR", Short: "Write the page as a static site", Args: cobra.ExactArgs(1), Example: "  explorer site public/explorer",
		RunE: func(cmd *cobra.Command, args []string) error {
			site, err := buildSite(cmd.Context(), cmd, true)
			if err != nil {
				return err
			}
			if err := site.Write(args[0]); err != nil {
				return err
			}
			say(cmd.ErrOrStderr(), "cli.site-written", "dir", args[0])
			return nil
		},
	}
}

func interruptible(cmd *cobra.Command) (context.Context, context.CancelFunc) {
	return signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
}

// buildSite takes the time to compress it well if it is to be kept.
func buildSite(ctx context.Context, cmd *cobra.Command, lasting bool) (server.Site, error) {
	program, err := browserProgram(ctx, func() { say(cmd.ErrOrStderr(), "cli.building") })
	if err != nil {
		return server.Site{}, err
	}
	if lasting {
		program.Squeeze(func() { say(cmd.ErrOrStderr(), "cli.compressing") })
	}
	return server.NewSite(program)
}

func openBrowser(cmd *cobra.Command, url string) {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	if browser.OpenURL(url) != nil {
		say(cmd.ErrOrStderr(), "cli.no-browser")
	}
}
