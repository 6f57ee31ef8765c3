package cotp

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
	"example.com/tpdu-explorer/core/tpdu"
)

func FuzzNetwork(f *testing.F) {
	f.Add(uint8(3), []byte{7, 6, 0xe4, 0, 0, 0, 77, 0x30, 0xf0, 0xf1, 5, 4, 0x54, 0, 1, 0})
	f.Add(uint8(9), []byte{0xf3, 0xf4, 7, 6, 0xd4, 0, 1, 0, 77, 0x20, 0xf2, 0xf5, 0xf6})
	words := strings.Fields("TCONresp NRSTind NDISind TCONreq NCONconf TDTreq TDISreq TEXreq NCONind NEW MY YOURS split CR CC RJ")
	f.Fuzz(func(t *testing.T, class uint8, input []byte) {
		config := expediting()
		config.Concatenate = class&16 != 0
		if class&8 != 0 {
			config.Management = &Management{Right: tpdu.RightAll}
		}
		b := overCONS(t, int(class&7)%5, config)
		for len(input) > 0 {
			size := min(int(input[0]), len(input)-1)
			if input[0] >= 0xf0 {
				size = 0
				b.do(words[input[0]-0xf0])
			} else {
				b.getOctets(input[1 : 1+size])
			}
			for _, o := range b.last {
				if p, err := tpdu.Parse(o.Octets); o.Kind == entity.Transmit && (err != nil || len(p.Departures) > 0 && p.Departures[0].Severity == tpdu.Invalid) {
					t.Fatalf("sent % x", o.Octets)
				}
			}
			input = input[1+size:]
		}
	})
}
