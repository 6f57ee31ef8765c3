package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/message"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/web/terminal"
)

func newDecode() *cobra.Command {
	cmd := &cobra.Command{
		Use: "decode HEX...", Short: "Explain TPDUs and ECTP packets field by field", Args: cobra.MinimumNArgs(1),
		Long: "Explain TPDUs and ECTP packets field by field. Give one NSDU, several parted by commas or as separate quoted arguments,\n" +
			`or a stream of RFC 1006 TPKTs. "-" reads the hex from standard input.`,
		Example: "  explorer decode 08 64 56 78 01 c3 02 4d b0\n  explorer decode '02 f0 00 32' '02 f0 80 01'",
	}
	class := cmd.Flags().Int("class", 0, "the connection's class, 0 to 4 (default: judged from the octets)")
	ectp := cmd.Flags().Bool("ectp", false, "read ECTP packets (default: judged from the octets)")
	udp := cmd.Flags().Bool("udp", false, "read ECTP packets as carried by UDP, with a connection ID in place of ports")
	cmd.MarkFlagsMutuallyExclusive("class", "ectp")
	cmd.MarkFlagsMutuallyExclusive("class", "udp")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *class < 0 || *class > 4 {
			return message.New("cli.class", "value", *class)
		}
		if !cmd.Flags().Changed("class") {
			*class = terminal.AnyClass
		}
		if slices.Equal(args, []string{"-"}) {
			text, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), scenario.MaxSize+1))
			if err != nil {
				return err
			}
			if args[0] = string(text); len(text) > scenario.MaxSize {
				return message.New("cli.too-much-hex", "most", scenario.MaxSize)
			}
		}
		pieces, err := nsdus(args)
		if err != nil {
			return err
		}
		if *ectp || *udp || *class == terminal.AnyClass && packet.Looks(pieces[0]) {
			return terminal.DecodePackets(cmd.OutOrStdout(), assets.English(), pieces, *udp)
		}
		return terminal.Decode(cmd.OutOrStdout(), assets.English(), pieces, *class)
	}
	return cmd
}

// shortestTPDU is the length of a class 0 DT with no data.
const shortestTPDU = 3

// nsdus parts the input at commas, or else at arguments. Pieces too short to be TPDUs show that
// the commas or the shell have only parted the octets of one.
func nsdus(args []string) ([][]byte, error) {
	whole, err := tpdu.ParseHex(strings.Join(args, " "))
	if err != nil {
		return nil, err
	}
	if packet.Looks(whole) {
		return [][]byte{whole}, nil
	}
	for _, texts := range [][]string{strings.Split(strings.Join(args, " "), ","), args} {
		var pieces [][]byte
		for _, text := range texts {
			// The whole is hex, so a piece fails only by being empty.
			if piece, err := tpdu.ParseHex(text); err == nil {
				pieces = append(pieces, piece)
			}
		}
		if len(pieces) > 1 && !slices.ContainsFunc(pieces, func(p []byte) bool { return len(p) < shortestTPDU }) && wholeHeader(pieces[0]) {
			return pieces, nil
		}
	}
	return [][]byte{whole}, nil
}

// wholeHeader tells a list of NSDUs from one that is written in groups of several octets.
func wholeHeader(piece []byte) bool { return int(piece[0]) < len(piece) || packet.Looks(piece) }
