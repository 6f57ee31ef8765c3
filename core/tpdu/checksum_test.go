package tpdu

import (
	"bytes"
	"testing"
)

func TestSumsAgreeWithAnnexDOneOctetAtATime(t *testing.T) {
	mixed := make([]byte, 300)
	for i := range mixed {
		mixed[i] = byte(i*i + 7*i)
	}
	// The long one is reduced on the way, and its octets are as large as any that do not vanish modulo 255.
	inputs := [][]byte{bytes.Repeat([]byte{0xfe}, 4<<20+3), bytes.Repeat([]byte{0xff}, 64)}
	for length := range mixed {
		inputs = append(inputs, mixed[:length])
	}
	for _, octets := range inputs {
		want0, want1 := 0, 0
		for _, b := range octets {
			want0 = (want0 + int(b)) % 255
			want1 = (want1 + want0) % 255
		}
		if c0, c1 := sums(octets); c0 != want0 || c1 != want1 {
			t.Errorf("%d octets: got %d and %d, want %d and %d", len(octets), c0, c1, want0, want1)
		}
	}
}
