package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/pkg/browser"
	"github.com/spf13/cobra"

	explorer "example.com/tpdu-explorer"
	"example.com/tpdu-explorer/server"
)

func newServe() *cobra.Command {
	cmd := &cobra.Command{Use: "serve", Short: "Serve the page and print its address", Args: cobra.NoArgs}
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
		site, err := buildSite(ctx, cmd)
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
		Use: "site DIR", Short: "Write the page as a static site", Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			ctx, stop := interruptible(cmd)
			defer stop()
			site, err := buildSite(ctx, cmd)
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

func buildSite(ctx context.Context, cmd *cobra.Command) (server.Site, error) {
	program, err := server.Compile(ctx, explorer.Sources, func() { say(cmd.ErrOrStderr(), "cli.building") })
	if err != nil {
		return nil, err
	}
	return server.NewSite(program)
}

func openBrowser(cmd *cobra.Command, url string) {
	browser.Stdout, browser.Stderr = io.Discard, io.Discard
	if browser.OpenURL(url) != nil {
		say(cmd.ErrOrStderr(), "cli.no-browser")
	}
}
