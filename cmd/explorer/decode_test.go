package main

import (
	"fmt"
	"testing"
)

func TestHexIsSplitOnlyWhereThatGivesNSDUs(t *testing.T) {
	for _, tc := range []struct {
		args []string
		want string
	}{
		{[]string{"02", "f0", "80", "01"}, "[02f08001]"},
		{[]string{"02,f0,80,01"}, "[02f08001]"},
		{[]string{"02 f0 00 32", "02 f0 80 01"}, "[02f00032 02f08001]"},
		{[]string{"02", "f0", "00,", "02", "f0", "80"}, "[02f000 02f080]"},
		// The length indicator of 6 reaches beyond the first group.
		{[]string{"06e00000", "000100"}, "[06e00000000100]"},
	} {
		pieces, err := splitNSDUs(tc.args)
		if got := fmt.Sprintf("%x", pieces); err != nil || got != tc.want {
			t.Errorf("%q: got %s and %v, want %s", tc.args, got, err, tc.want)
		}
	}
}
