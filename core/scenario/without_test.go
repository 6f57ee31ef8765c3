package scenario

import (
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/entity"
)

func TestAWhatIfSwitchesSafeguardsAtEveryNodeOfACopy(t *testing.T) {
	checksum := entity.SafeguardsNamed("checksum")
	handshake := entity.SafeguardsNamed("three-way-handshake")
	s := mustParse(t, strings.Replace(plain, "credit: 4", "without: checksum", 1))
	changed := s.WithSafeguards(checksum, handshake)
	for i := range changed.Nodes {
		if got := changed.Without(i); got != handshake {
			t.Errorf("node %d lacks %v", i, got.Names())
		}
	}
	if s.Without(0) != checksum || s.Without(1) != 0 {
		t.Errorf("the original has changed: %s", s.Encode())
	}
}

func TestInECTPEveryoneLacksWhatTheTOLacks(t *testing.T) {
	heartbeat := entity.SafeguardsNamed("heartbeat")
	s := mustParse(t, strings.Replace(plainECTP, "role: TO", "role: TO, without: heartbeat", 1))
	for i := range s.Nodes {
		if got := s.Without(i); got != heartbeat {
			t.Errorf("%s lacks %v", s.Nodes[i].Name, got.Names())
		}
	}
}
