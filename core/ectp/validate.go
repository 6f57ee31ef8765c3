package ectp

import (
	"errors"
	"fmt"

	"example.com/tpdu-explorer/core/ectp/packet"
)

// Validate reports the settings with which a node cannot do its part. Its error has a line for each, which names the
// field and says what to do. Call it before [New], which accepts any configuration.
func (c Config) Validate() error {
	var found []error
	add := func(format string, values ...any) {
		found = append(found, fmt.Errorf("ectp: "+format, values...))
	}
	if c.Transit <= 0 && c.Timers.RXT == 0 {
		add("Transit is %v, so RXT fits a network without delay; set it to the longest usual one-way delay, or set Timers.RXT", c.Transit)
	}
	if c.Timers.MRN < 1 {
		add("Timers.MRN is %d, so no loss is repaired; set it to the most retransmissions of a packet, such as 8", c.Timers.MRN)
	}
	if c.Timers.NFT < 1 {
		add("Timers.NFT is %d, so a node is taken to have failed at once; set it to the packets that may be missed, such as 6", c.Timers.NFT)
	}
	hasLOs := c.Role == LO || c.Role == TO && c.Info.Tree > oneLevel
	if hasLOs && c.IsOwner == nil {
		add("IsOwner is nil; a parent in a tree of several levels needs it to tell an LO from an LE")
	}
	if c.Role != TO {
		return errors.Join(found...)
	}

	if c.Info.Tree < oneLevel || c.Info.Tree > manyLevels {
		add("Info.Tree is %d; set it to 1 for one level, 2 for two, or 3 for any number", c.Info.Tree)
	}
	if c.Info.MCN == 0 {
		add("Info.MCN is 0, so every child is refused; set it to the most children that a parent may have")
	}
	if c.Info.Words < 1 || c.Info.Words > packet.MaxWords {
		add("Info.Words is %d; the ACK bitmap has from 1 to %d words", c.Info.Words, packet.MaxWords)
	}
	if c.ISN == 0 {
		add("ISN is 0, which is no sequence number; set it to any other")
	}
	if c.PacketSize < 1 {
		add("PacketSize is %d; set it to the most data in a DT", c.PacketSize)
	}
	return errors.Join(found...)
}
