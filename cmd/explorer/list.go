package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
)

func newList() *cobra.Command {
	return &cobra.Command{
		Use: "list", Short: "List the built-in scenarios", Args: cobra.NoArgs, Example: "  explorer list | grep -i window",
		RunE: func(cmd *cobra.Command, _ []string) error {
			width := 0
			for _, b := range assets.BuiltIns() {
				width = max(width, len(b.Name))
			}
			for _, b := range assets.BuiltIns() {
				if _, err := fmt.Fprintf(cmd.OutOrStdout(), "%-*s  %s\n", width, b.Name, assets.Title(b.Name)); err != nil {
					return err
				}
			}
			return nil
		},
	}
}
