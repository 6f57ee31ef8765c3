package tpdu

// A Verdict is what the checksum parameter says of its TPDU.
type Verdict uint8

// The verdicts.
const (
	Absent Verdict = iota
	Correct
	Wrong
)

// Verify reports whether a whole TPDU meets the two equations of 6.17.3.
func Verify(octets []byte) bool {
	c0, c1 := sums(octets)
	return c0 == 0 && c1 == 0
}

// sums gives the two running sums of Annex D, modulo 255.
func sums(octets []byte) (int, int) {
	var c0, c1 uint64
	for len(octets) > 0 {
		run := min(len(octets), 1<<20) // short enough that c1 cannot overflow
		for _, b := range octets[:run] {
			c0 += uint64(b)
			c1 += c0
		}
		c0, c1, octets = c0%255, c1%255, octets[run:]
	}
	return int(c0), int(c1)
}

// seal replaces the two zero octets at offset with those that make the TPDU verify (Annex D).
func seal(octets []byte, offset int) {
	c0, c1 := sums(octets)
	after := (len(octets) - offset - 1) % 255
	octets[offset] = byte((after*c0 + 255 - c1) % 255)
	octets[offset+1] = byte((c1 + 255*255 - (after+1)*c0) % 255)
}
