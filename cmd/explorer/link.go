package main

import (
	"fmt"
	"net/url"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/server"
)

func newLink() *cobra.Command {
	cmd := &cobra.Command{
		Use: "link SOURCE", Short: "Print a link that carries a scenario", Args: cobra.ExactArgs(1),
		ValidArgsFunction: completeSource,
		Long:              "Print a link that carries a scenario. No server stores anything.\n" + sourceHelp,
		Example:           "  explorer link my-scenario.yaml --base https://example.org/explorer/",
	}
	base := cmd.Flags().String("base", "http://"+server.DefaultAddress+"/", "the address at which the page is hosted")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		address, err := url.Parse(*base)
		if err != nil || address.Host == "" || address.Scheme == "" || strings.Contains(*base, "#") {
			return message.New("cli.base", "name", *base)
		}
		link, err := loadScenario(args[0], cmd.InOrStdin())
		if err != nil {
			return err
		}
		if len(link.Scenario.Encode()) > scenario.MaxSize {
			return message.New("cli.too-large-for-link", "most", scenario.MaxSize)
		}
		fragment := link.Scenario.Pack()
		if len(link.View) > 0 {
			fragment = link.View.Encode() + "&" + fragment
		}
		_, err = fmt.Fprintln(cmd.OutOrStdout(), address.String()+"#"+fragment)
		return err
	}
	return cmd
}
