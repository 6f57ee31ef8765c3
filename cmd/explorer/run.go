package main

import (
	"bufio"
	"cmp"
	"io"
	"iter"
	"os"
	"runtime"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/capture/pcap"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
)

const formatNames = "text, json, summary, svg, mermaid, pcapng"

// A runWriter writes the events of a run in one format.
type runWriter func(io.Writer, *message.Catalogue, *scenario.Scenario, iter.Seq[*trace.Event]) error

var formats = map[string]runWriter{
	"text":    terminal.Ladder,
	"json":    writeJSON,
	"summary": terminal.Summary,
	"svg":     web.WriteSVG,
	"mermaid": web.WriteMermaid,
	"pcapng":  writePcapng,
}

func newRun() *cobra.Command {
	cmd := &cobra.Command{
		Use: "run SOURCE", Short: "Run a scenario and check it, or read a capture", Args: cobra.ExactArgs(1),
		ValidArgsFunction: completeSource,
		Long: "Run a scenario and check it. The exit status is 1 if the run breaks the service or an expectation.\n" + sourceHelp +
			"\nIt may also be a capture: pcap or pcapng, gzipped or not, or hex as Wireshark and log files print it.",
		Example: "  explorer run lost-dt\n  explorer run my-scenario.yaml --format svg > timeline.svg\n  explorer run yesterday.pcap --format summary",
	}
	format := cmd.Flags().String("format", "text", "one of "+formatNames)
	completeFormat(cmd, formatNames)
	conversation := cmd.Flags().Int("conversation", 0, "the one conversation of a capture to show (default: all, or the first in a picture)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		chosen := strings.ToLower(*format)
		if formats[chosen] == nil {
			return message.New("cli.format", "name", *format, "known", formatNames)
		}
		if isTerminal(cmd.OutOrStdout()) && chosen == "pcapng" {
			return message.New("cli.binary")
		}
		out := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
		err := withSource(args[0], cmd.InOrStdin(), func(s source) error {
			if s.capture != nil {
				return showCapture(out, cmd.ErrOrStderr(), args[0], s.capture, chosen, *conversation)
			}
			return runScenario(out, s.Scenario, chosen)
		})
		return cmp.Or(out.Flush(), err)
	}
	return cmd
}

func isTerminal(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// runScenario writes a run as it goes, and then gives the first error that the checker found in it as a failure.
func runScenario(out io.Writer, s *scenario.Scenario, format string) error {
	// A run keeps little and discards much. The garbage collector paces itself by what is kept, so ballast makes it run
	// less often. The ballast is never written to, and so takes no memory itself.
	ballast := make([]byte, 12<<20)
	defer runtime.KeepAlive(ballast)

	var firstError *trace.Event
	events := func(yield func(*trace.Event) bool) {
		for e := range sim.Run(s, sim.Options{}) {
			if e.Kind == trace.Finding && e.Severity == trace.Error && firstError == nil {
				firstError = new(*e)
			}
			if !yield(e) {
				return
			}
		}
	}
	if err := formats[format](out, assets.English(), s, events); err != nil {
		return err
	}
	if firstError != nil {
		return failure(terminal.Finding(assets.English(), firstError))
	}
	return nil
}

func writePcapng(out io.Writer, c *message.Catalogue, s *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	return pcap.WriteRun(out, s, events, terminal.Commentary(c, s))
}
