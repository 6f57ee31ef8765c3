package sim

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"

	"example.com/tpdu-explorer/core/ectp/packet"
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/trace"
	"example.com/tpdu-explorer/core/vocab"
)

// These tests hold each shared scenario to what it says that it must show. The other files test the same procedures
// with scenarios of their own, so a clone without the shared files loses no coverage.

func sharedScenario(t *testing.T, name string) string {
	t.Helper()
	source, err := os.ReadFile("../../../shared/scenarios/" + name)
	if errors.Is(err, fs.ErrNotExist) && os.Getenv("CI") == "" {
		t.Skip("the shared scenarios are not beside the checkout")
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

func TestTheSharedLostDTScenario(t *testing.T) {
	r := simulate(t, sharedScenario(t, "lost-dt.yaml"))
	r.want(kinds(trace.Send, trace.Fault, trace.Finding),
		"0 A CR, 50 B CC, 100 A AK, 200 A DT, 200 A DT, 200 A drop, 200 A DT, 250 B AK, 600 A DT, 650 B AK, 2000 A DR, 2050 B DC")
	r.wantEach(deliveries, nodeAndLength, "B:300")
}

func TestTheSharedResetScenario(t *testing.T) {
	source := sharedScenario(t, "network-reset.yaml")
	for class := range 5 {
		rjs, ends, delivered := "", "", "B:1000"
		switch class {
		case 1, 3:
			rjs = "620 A RJ, 670 B RJ"
		case 0, 2:
			ends = "620 A T-DISCONNECT.indication, 620 B T-DISCONNECT.indication"
		}
		if class == 2 {
			delivered = ""
		}
		r := simulate(t, strings.Replace(source, "class: 3", fmt.Sprint("class: ", class), 1))
		r.want(tpdus(trace.Send, tpdu.TypeRJ), rjs)
		r.want(disconnections, ends)
		r.wantEach(deliveries, nodeAndLength, delivered)
	}
}

func TestTheSharedUnitdataScenario(t *testing.T) {
	r := simulate(t, sharedScenario(t, "unitdata.yaml"))
	r.want(kinds(trace.Send), "0 A UD, 100 A UD, 200 A UD")
	r.want(primitives(vocab.TUnitdataIndication), "50 B T-UNITDATA.indication, 250 B T-UNITDATA.indication")
}

func TestTheSharedLocalRepairScenario(t *testing.T) {
	r := simulate(t, sharedScenario(t, "local-repair.yaml"))
	r.wantNoErrors()
	r.wantEach(packets(trace.Send, packet.RD), nodeAndNumber, "L1:15 L1:18")
	r.wantEach(because(trace.Receive, reason.ECTPACKAsks), childAndBitmap, "R1:15:011 R1:18:01111")
	r.wantEach(deliveries, nodeAndLength, "L1:800 L2:800 R2:800 R3:800 R1:800")
}
