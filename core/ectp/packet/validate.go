package packet

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// validateParts checks that a packet has the elements that table 3 gives its type, and no others.
// A TC or a JC has its element only if it accepts.
func (r *reader) validateParts() {
	t := r.Type
	parts := [...]struct{ present, required, optional bool }{
		{present: r.Info.Present, required: t == CR, optional: t == JC},
		{present: r.Members.Present, required: t == CC || t == ACK || t == HB, optional: t == TC},
		{present: r.Ack.Present, required: t == ACK},
		{present: r.Time.Present, optional: t == ACK || t == HB},
		{present: len(r.Data) > 0, optional: t == DT || t == RD},
	}
	for _, part := range parts {
		switch {
		case part.required && !part.present:
			r.depart(tpdu.Invalid, &rule.PacketLacksElement, 0)
		case part.present && !part.required && !part.optional:
			r.depart(tpdu.Warning, &rule.PacketExtraPart, 0)
		}
	}
}
