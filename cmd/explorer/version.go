package main

import (
	"cmp"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is set by the linker for a release.
var version string

func describeVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return cmp.Or(version, info.Main.Version)
	}
	return version
}

// useReleaseName has the help and the completions use the name that a release's program has, if it was called by that.
func useReleaseName(cmd *cobra.Command) {
	const released = "tpdu-explorer"
	if !strings.HasPrefix(filepath.Base(os.Args[0]), released) {
		return
	}
	cmd.Example = strings.ReplaceAll(cmd.Example, " explorer", " "+released)
	if !cmd.HasParent() {
		cmd.Use = released
	}
	for _, sub := range cmd.Commands() {
		useReleaseName(sub)
	}
}
