// Command explorer serves the TPDU Explorer page, and runs scenarios and decodes TPDUs on the command line.
// Each subcommand has a file of its name, with a function that makes it. newRoot lists them.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/web"
)

// These are the exit statuses other than success.
const (
	exitFailure  = 1
	exitBadInput = 2
	exitInternal = 3
)

// A failure is a negative result of good input: a run broke the service or an expectation, or a call was not accepted.
type failure string

func (f failure) Error() string { return string(f) }

func main() { os.Exit(execute(newRoot())) }

// execute runs a command, reports its error or panic, and gives the exit status.
func execute(root *cobra.Command) (status int) {
	defer func() {
		if problem := recover(); problem != nil {
			say(root.ErrOrStderr(), "cli.internal-error", "problem", problem)
			status = exitInternal
		}
	}()
	// Cobra checks the flags and arguments before it calls this hook, so an earlier error is one of usage.
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	cmd, err := root.ExecuteC()
	switch {
	case err == nil:
		return 0
	case started:
		_, _ = fmt.Fprintln(root.ErrOrStderr(), web.Explain(assets.English(), err))
		if errors.As(err, new(failure)) {
			return exitFailure
		}
	default:
		for line := range strings.Lines(strings.TrimSpace(err.Error())) {
			_, _ = fmt.Fprintln(root.ErrOrStderr(), message.Printable(strings.TrimSpace(line)))
		}
		say(root.ErrOrStderr(), "cli.usage", "command", cmd.CommandPath())
	}
	return exitBadInput
}

// say writes a message for the person at the terminal. If that fails there is nobody to tell.
func say(out io.Writer, key message.Key, args ...any) {
	_, _ = fmt.Fprintln(out, assets.English().Text(key, args...))
}

func newRoot() *cobra.Command {
	root := newServe()
	root.Use = "explorer"
	root.Args = nil
	root.Short = "Step through the OSI transport protocol, break it, and see why it recovers"
	root.Long = root.Short + ".\nWith no command, it serves the page."
	root.Version = describeVersion()
	root.Example = "  explorer\n  explorer run lost-dt\n  explorer search handshake --faults 2"
	// execute reports errors itself.
	root.SilenceErrors = true
	root.SilenceUsage = true
	root.AddCommand(newServe(), newRun(), newSearch(), newLink(), newList(), newDecode(), newListen(), newDial(), newSite(), newSchema())
	useReleaseName(root)
	return root
}
