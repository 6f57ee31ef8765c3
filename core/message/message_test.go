package message

import "testing"

func TestSay(t *testing.T) {
	base := Parse("bye = Goodbye\nhello = unused", nil)
	c := Parse("# note = comment\nhello = {who} has {n} {n|octet|octets}\r\n", base)
	for _, tc := range []struct {
		m    Message
		want string
	}{
		{New("hello", "who", "A", "n", 1), "A has 1 octet"},
		{New("hello", "who", "A", "n", 0), "A has 0 octets"},
		{New("hello", "who", "{n}", "n", 2), "{n} has 2 octets"},
		{New("hello", "who", "\x1b[2J\n\u202eé", "n", 2), `\x1b[2J\n\u202eé has 2 octets`},
		{New("hello", "n", 2), "{who} has 2 octets"},
		{New("bye"), "Goodbye"},
		{New("# note"), "{# note}"},
	} {
		if got := c.Say(tc.m); got != tc.want {
			t.Errorf("Say(%q) = %q, want %q", tc.m, got, tc.want)
		}
	}
}
