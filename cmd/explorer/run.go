package main

import (
	"bufio"
	"io"
	"iter"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/sim"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/web"
	"example.com/tpdu-explorer/web/terminal"
)

const formatNames = "text, json, summary, svg, mermaid"

var formats = map[string]func(io.Writer, *message.Catalogue, *scenario.Scenario, iter.Seq[*trace.Event]) error{
	"text": terminal.Ladder, "json": writeJSON, "summary": terminal.Summary, "svg": web.WriteSVG, "mermaid": web.WriteMermaid,
}

func newRun() *cobra.Command {
	cmd := &cobra.Command{
		Use: "run SOURCE", Short: "Run a scenario and check it", Args: cobra.ExactArgs(1),
		Long:    "Run a scenario and check it. The exit status is 1 if the run breaks the service or an expectation.\n" + sourceHelp,
		Example: "  explorer run lost-dt\n  explorer run my-scenario.yaml --format svg > timeline.svg",
	}
	format := cmd.Flags().String("format", "text", "one of "+formatNames)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		write, known := formats[strings.ToLower(*format)]
		if !known {
			return message.New("cli.format", "name", *format, "known", formatNames)
		}
		link, err := load(args[0], cmd.InOrStdin())
		if err != nil {
			return err
		}
		var firstError *trace.Event
		events := func(yield func(*trace.Event) bool) {
			for e := range sim.Run(link.Scenario, sim.Options{}) {
				if e.Kind == trace.Finding && e.Severity == trace.Error && firstError == nil {
					firstError = new(*e)
				}
				if !yield(e) {
					return
				}
			}
		}
		out := bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10)
		if err := write(out, assets.English(), link.Scenario, events); err != nil {
			return err
		}
		if err := out.Flush(); err != nil || firstError == nil {
			return err
		}
		return broken(terminal.Finding(assets.English(), firstError))
	}
	return cmd
}

func writeJSON(out io.Writer, _ *message.Catalogue, _ *scenario.Scenario, events iter.Seq[*trace.Event]) error {
	var line []byte
	for e := range events {
		line = e.AppendJSON(line[:0])
		if _, err := out.Write(line); err != nil {
			return err
		}
	}
	return nil
}
