package shrink

import "testing"

func TestJoiningSegmentsLeavesMemoryTheSame(t *testing.T) {
	// Segments at 9, 1 and 8192, between two other sections.
	const head, tail = "\x00asm\x01\x00\x00\x00\x01\x01\x00", "\x00\x02\x01x"
	module := head + "\x0b\x16\x03" + "\x00\x41\x09\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x80\xc0\x00\x0b\x01d" + tail
	want := head + "\x0b\x17\x02" + "\x00\x41\x01\x0b\x09ab\x00\x00\x00\x00\x00\x00c" + "\x00\x41\x80\xc0\x00\x0b\x01d" + tail
	if got := Module([]byte(module)); string(got) != want {
		t.Errorf("%q", got)
	}
	for length := len(head) + 1; length < len(module)-len(tail); length++ {
		if got := Module([]byte(module[:length])); string(got) != module[:length] {
			t.Errorf("cut to %d, it became %q", length, got)
		}
	}
}
