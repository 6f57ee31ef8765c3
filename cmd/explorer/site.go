package main

import (
	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/server"
)

func newSite() *cobra.Command {
	return &cobra.Command{
		Use: "site DIR", Short: "Write the page as a static site", Args: cobra.ExactArgs(1), Example: "  explorer site public/explorer",
		RunE: func(cmd *cobra.Command, args []string) error {
			program, err := browserProgram(cmd.Context(), func() { say(cmd.ErrOrStderr(), "cli.building") })
			if err != nil {
				return err
			}
			// A site that is to be kept is worth the time that the best compression takes.
			program.Precompress(func() { say(cmd.ErrOrStderr(), "cli.compressing") })
			site, err := server.NewSite(program)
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
