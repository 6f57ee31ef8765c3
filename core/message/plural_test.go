package message

import "testing"

func TestThreeFormsFollowTheRuleOfRussian(t *testing.T) {
	c := Parse("octets = {n|октет|октета|октетов}", nil)
	for want, numbers := range map[string][]int{
		"октет":   {1, 21, 101},
		"октета":  {2, 4, 22, 104},
		"октетов": {0, 5, 11, 12, 14, 20, 111},
	} {
		for _, n := range numbers {
			if got := c.Text("octets", "n", n); got != want {
				t.Errorf("%d %s, want %s", n, got, want)
			}
		}
	}
}

func TestOfTwoFormsOnlyOneTakesTheSingular(t *testing.T) {
	c := Parse("octets = {n|octet|octets}", nil)
	for n, want := range map[int]string{0: "octets", 1: "octet", 2: "octets", 21: "octets"} {
		if got := c.Text("octets", "n", n); got != want {
			t.Errorf("%d %s, want %s", n, got, want)
		}
	}
}
