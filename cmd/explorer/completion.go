package main

import (
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
)

// completeSource offers the built-in names that fit. If none does, the shell offers files.
func completeSource(_ *cobra.Command, args []string, typed string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		if len(args) == 0 && strings.HasPrefix(b.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(b.Name, assets.Title(b.Name)))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}

// completeFormat has the shell offer the values of a command's --format, which are separated by commas in names.
func completeFormat(cmd *cobra.Command, names string) {
	// This fails only for a command that has no such flag.
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(strings.Split(names, ", "), cobra.ShellCompDirectiveNoFileComp))
}
