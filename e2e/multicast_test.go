package e2e

import (
	"testing"

	"github.com/chromedp/chromedp/kb"
)

const treePanel = "[data-panel=tree]"

func (b *browser) wantTree(want string) {
	b.t.Helper()
	got := eval[string](b, `[...document.querySelectorAll(%q)].map(n => n.dataset.node + ">" + n.dataset.parent).join(" ")`, treePanel+" [data-node]")
	if got != want {
		b.t.Fatalf("the tree is %q, want %q", got, want)
	}
}

func (b *browser) places() string {
	return eval[string](b, `[...document.querySelectorAll("[data-node] > .box")].map(n => JSON.stringify(n.getBoundingClientRect())).join()`)
}

func (b *browser) wantRow(node, want string) {
	b.t.Helper()
	if got := eval[string](b, `[...document.querySelectorAll("[data-row=%s] [data-reception]")].map(c => c.dataset.reception).join(" ")`, node); got != want {
		b.t.Fatalf("%s has %q, want %q", node, got, want)
	}
}

func TestMulticastInTheBrowser(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	in := func(name string, story func()) {
		t.Run(name, func(t *testing.T) {
			b.t = t
			b.switchTo(name)
			story()
		})
	}
	in("tree-building", func() {
		b.wantTree("S> L1> L2> R1> R2> R3>")
		places := b.places()
		b.stepUntil("L1 receives TC")
		b.wantTree("S> L1>S L2> R1> R2> R3>")
		b.stepUntil("R1 sends TJ")
		b.wantText("#tree-motion", "TJ")
		b.waitFor(`document.querySelector("#tree-picture .asking")`)
		b.stepUntil("CCT expires")
		b.wantTree("S> L1>S L2>S R1>L1 R2>L1 R3>L2")
		b.wantText("[data-node=S]", "ARN 5")

		// Playback moves the packets between steps.
		b.stepUntil("S sends DT")
		b.press(" ")
		before := eval[string](b, `document.querySelector("#tree-motion").innerHTML`)
		b.waitFor(`document.querySelector("#tree-motion").innerHTML !== %q`, before)
		b.press(" ")
		if b.places() != places {
			t.Error("a node has moved")
		}
	})
	in("local-repair", func() {
		b.click("#all-traffic")
		b.stepUntil("R1 sends ACK 15")
		b.wantText("[data-panel=octets]", "Bitmap: 011")
		b.wantRow("R1", "missing received received missing coming coming")
		b.stepUntil("L1 sends RD 18")
		b.stepUntil("R1 receives RD 18")
		b.wantRow("R1", "repaired received received repaired received received received received")
		b.wantText("[data-row=R1]", "L1 repaired 15 for R1")

		// A repair that is lost is made again.
		b.click("#what-if-drop")
		b.wantText(why, "The network loses RD 18, on the way to R1")
		b.stepUntil("L1 sends RD 18 to its local group again")
	})
	in("owner-fails", func() {
		b.stepUntil("L1 crashes")
		b.wantTree("S> L1> L2>S R1>L1 R2>L1 R3>L2")
		b.stepUntil("R1 sends TJ to S")
		b.wantText(why, "NFT × HGT for L1 expires at R1")
		b.press(kb.End)
		b.wantTree("S> L1> L2>S R1>S R2>S R3>L2")
		b.wantRow("R1", "repaired received")

		// The reader crashes the other LO too, and adds a late joiner to its subnet.
		b.click("[data-node=L2] > .box")
		b.wantText("[data-panel=node]", "child 2 of S")
		b.click("#member-crash-2")
		b.click("#member-add-2")
		b.press(kb.End)
		b.wantTree("S> L1> L2> R1>S R2>S R3>S J1>S")
		b.wantText("[data-panel=checker]", "The checker found no broken rule")
		b.waitFor(`location.hash.startsWith("#at=%d&node=J1&")`, b.cursor())
		b.open(b.address())
		b.wantTree("S> L1> L2> R1>S R2>S R3>S J1>S")
	})
}
