package main

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario/schema"
)

// What the program says of itself: its name, its version, its schema and its completions.

// version is set for a release.
var version string

func describeVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return cmp.Or(version, info.Main.Version)
	}
	return version
}

// rename has the help and the completions use the name that a release's program has, if it was called by that.
func rename(cmd *cobra.Command) {
	const released = "tpdu-explorer"
	if !strings.HasPrefix(filepath.Base(os.Args[0]), released) {
		return
	}
	if cmd.Example = strings.ReplaceAll(cmd.Example, " explorer", " "+released); !cmd.HasParent() {
		cmd.Use = released
	}
	for _, sub := range cmd.Commands() {
		rename(sub)
	}
}

func newSchema() *cobra.Command {
	return &cobra.Command{
		Use: "schema", Short: "Print the JSON Schema of scenarios, for an editor", Args: cobra.NoArgs,
		Example: "  explorer schema > scenario.schema.json",
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := cmd.OutOrStdout().Write(schema.JSON(assets.English()))
			return err
		},
	}
}

// completeSource offers the built-in names that fit. If none does, the shell offers files.
func completeSource(_ *cobra.Command, args []string, typed string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, b := range append(assets.BuiltIns(), assets.Lessons()...) {
		if len(args) == 0 && strings.HasPrefix(b.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(b.Name, assets.Title(b.Name)))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}

func addCompletions(root *cobra.Command) {
	for _, cmd := range root.Commands() {
		known := "text, json"
		if strings.HasSuffix(cmd.Use, "SOURCE") {
			cmd.ValidArgsFunction, known = completeSource, formatNames
		}
		// It fails only for a command that has no such flag.
		_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(strings.Split(known, ", "), cobra.ShellCompDirectiveNoFileComp))
	}
}
