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
			text, err := readHexText(cmd.InOrStdin())
			if err != nil {
				return err
			}
			args = []string{text}
		}
		pieces, err := splitNSDUs(args)
		if err != nil {
			return err
		}
		looksLikeECTP := *class == terminal.AnyClass && packet.Looks(pieces[0])
		if *ectp || *udp || looksLikeECTP {
			return terminal.DecodePackets(cmd.OutOrStdout(), assets.English(), pieces, *udp)
		}
		return terminal.Decode(cmd.OutOrStdout(), assets.English(), pieces, *class)
	}
	return cmd
}

func readHexText(in io.Reader) (string, error) {
	text, err := io.ReadAll(io.LimitReader(in, scenario.MaxSize+1))
	if err != nil {
		return "", err
	}
	if len(text) > scenario.MaxSize {
		return "", message.New("cli.too-much-hex", "most", scenario.MaxSize)
	}
	return string(text), nil
}

// shortestTPDU is the length of a class 0 DT with no data.
const shortestTPDU = 3

// splitNSDUs splits the input at commas, or else at arguments, if that gives a list of NSDUs. Otherwise it is one NSDU.
func splitNSDUs(args []string) ([][]byte, error) {
	joined := strings.Join(args, " ")
	whole, err := tpdu.ParseHex(joined)
	if err != nil {
		return nil, err
	}
	if packet.Looks(whole) {
		return [][]byte{whole}, nil
	}
	for _, texts := range [][]string{strings.Split(joined, ","), args} {
		var pieces [][]byte
		for _, text := range texts {
			// The whole is hex, so a piece fails only by being empty.
			if piece, err := tpdu.ParseHex(text); err == nil {
				pieces = append(pieces, piece)
			}
		}
		if areNSDUs(pieces) {
			return pieces, nil
		}
	}
	return [][]byte{whole}, nil
}

// areNSDUs tells a list of NSDUs from one NSDU that is written in groups of octets.
// Each piece must be long enough for a TPDU, and the first must hold the whole header that its length indicator announces.
func areNSDUs(pieces [][]byte) bool {
	tooShort := func(piece []byte) bool { return len(piece) < shortestTPDU }
	if len(pieces) < 2 || slices.ContainsFunc(pieces, tooShort) {
		return false
	}
	first := pieces[0]
	return int(first[0]) < len(first) || packet.Looks(first)
}
