package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/search"
	"example.com/tpdu-explorer/web/terminal"
)

const maxFaults = 10

func newSearch() *cobra.Command {
	cmd := &cobra.Command{
		Use: "search SOURCE", Short: "Look for the fewest faults that break the service", Args: cobra.ExactArgs(1),
		ValidArgsFunction: completeSource,
		Long: "Look for the fewest added faults that break the service. If there are any, print the scenario with them, and exit with 1.\n" +
			"Otherwise say what was covered.\n" + sourceHelp,
		Example: "  explorer search without-three-way-handshake > broken.yaml\n  explorer search handshake --faults 3",
	}
	faults := cmd.Flags().Int("faults", 2, "the most faults to add")
	limit := cmd.Flags().Duration("time-limit", 5*time.Minute, "when to stop and say what was covered; 0 is never")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *faults < 0 || *faults > maxFaults {
			return message.New("cli.faults", "value", *faults, "most", maxFaults)
		}
		if *limit < 0 {
			return message.New("cli.time-limit", "value", *limit)
		}
		link, err := loadScenario(args[0], cmd.InOrStdin())
		if err != nil {
			return err
		}
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer stop()
		if *limit > 0 {
			var cancel func()
			ctx, cancel = context.WithTimeout(ctx, *limit)
			defer cancel()
		}
		// A search keeps next to nothing, so by default the collector would run every few dozen runs.
		debug.SetGCPercent(800)
		show, erase := progressBar(cmd.ErrOrStderr())
		result := search.Run(ctx, link.Scenario, search.Options{Faults: *faults, Workers: runtime.GOMAXPROCS(0), Progress: show})
		erase()
		said := terminal.Searched(assets.English(), link.Scenario, result)
		if result.Failing == nil {
			_, err := io.WriteString(cmd.ErrOrStderr(), said+"\n")
			return err
		}
		if _, err := cmd.OutOrStdout().Write(result.Failing.Encode()); err != nil {
			return err
		}
		return failure(said)
	}
	return cmd
}

// progressBar draws only on a terminal. If that fails there is nobody to tell.
func progressBar(out io.Writer) (show func(search.Progress), erase func()) {
	if !isTerminal(out) {
		return nil, func() {}
	}
	const full = 1000
	bar := progressbar.NewOptions(full+1, progressbar.OptionSetWriter(out), progressbar.OptionSetWidth(24), progressbar.OptionSetPredictTime(false))
	var last time.Time
	show = func(p search.Progress) {
		if time.Since(last) > 100*time.Millisecond {
			last = time.Now()
			bar.Describe(terminal.Searching(assets.English(), p))
			_ = bar.Set(int(full * p.Share))
		}
	}
	erase = func() { _ = bar.Clear() }
	return show, erase
}
