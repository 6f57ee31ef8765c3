package main

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/server"
	"example.com/tpdu-explorer/web/terminal"
)

const liveFormatNames = "text, json"

// liveFlags are those that listen and dial share.
type liveFlags struct {
	server.Live
	format, save string
}

func (f *liveFlags) declare(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.format, "format", "text", "text or json")
	completeFormat(cmd, liveFormatNames)
	cmd.Flags().StringVar(&f.save, "save", "", "a new file in which to save the traffic as pcapng")
	cmd.Flags().IntVar(&f.Size, "tpdu-size", 0, "the largest TPDU: 128, 256, 512, 1024 or 2048 (default: what the peer asks for)")
	cmd.Flags().DurationVar(&f.Patience, "timeout", 30*time.Second, "how long a peer may take to connect, or to read")
}

func (f *liveFlags) check() error {
	switch {
	case f.format != "text" && f.format != "json":
		return message.New("cli.format", "name", f.format, "known", liveFormatNames)
	case !slices.Contains([]int{0, 128, 256, 512, 1024, 2048}, f.Size):
		return message.New("cli.tpdu-size", "value", f.Size)
	case f.Patience <= 0:
		return message.New("cli.timeout", "value", f.Patience)
	default:
		return nil
	}
}

// record prints and saves the trace for as long as run takes. A failure to do either ends the run.
func (f *liveFlags) record(cmd *cobra.Command, run func(context.Context) error) error {
	f.format = strings.ToLower(f.format)
	if err := f.check(); err != nil {
		return err
	}
	interrupted, stop := interruptible(cmd)
	defer stop()
	ctx, cancel := context.WithCancel(interrupted)
	defer cancel()
	saved, err := createTrafficFile(f.save)
	if err != nil {
		return err
	}
	wire := terminal.NewWire(assets.English())
	var outputErr error
	f.Event = func(e *trace.Event) {
		var line []byte
		if f.format == "json" {
			line = e.AppendJSON(nil)
		} else {
			line = []byte(wire.Line(e))
		}
		_, printErr := cmd.OutOrStdout().Write(line)
		saveErr := saved.add(e)
		outputErr = cmp.Or(outputErr, printErr, saveErr)
		if outputErr != nil {
			cancel()
		}
	}
	runErr := run(ctx)
	closeErr := saved.close()
	return cmp.Or(outputErr, closeErr, runErr)
}
