// Command explorer serves the TPDU Explorer page, and runs scenarios and decodes TPDUs on the command line.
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

// Exit statuses.
const (
	exitBroken   = 1 // the run broke the service or an expectation
	exitBadInput = 2
	exitInternal = 3
)

// broken is the first way in which a run broke the service or an expectation.
type broken string

func (b broken) Error() string { return string(b) }

func main() { os.Exit(execute(newRoot())) }

func execute(root *cobra.Command) (status int) {
	defer func() {
		if problem := recover(); problem != nil {
			say(root.ErrOrStderr(), "cli.internal-error", "problem", problem)
			status = exitInternal
		}
	}()
	// Cobra checks the usage before it gets this far.
	started := false
	root.PersistentPreRun = func(*cobra.Command, []string) { started = true }
	cmd, err := root.ExecuteC()
	switch {
	case err == nil:
		return 0
	case started:
		_, _ = fmt.Fprintln(root.ErrOrStderr(), web.Explain(assets.English(), err))
		if errors.As(err, new(broken)) {
			return exitBroken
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
func say(out io.Writer, key string, args ...any) {
	_, _ = fmt.Fprintln(out, assets.English().Text(key, args...))
}

func newRoot() *cobra.Command {
	root := newServe()
	root.Use, root.Args = "explorer", nil
	root.Short = "Step through the OSI transport protocol, break it, and see why it recovers"
	root.Long = root.Short + ".\nWith no command, it serves the page."
	root.Version, root.Example = describeVersion(), "  explorer\n  explorer run lost-dt\n  explorer search handshake --faults 2"
	root.SilenceErrors, root.SilenceUsage = true, true
	root.AddCommand(newServe(), newRun(), newSearch(), newLink(), newList(), newDecode(), newListen(), newDial(), newSite(), newSchema())
	addCompletions(root)
	rename(root)
	return root
}
