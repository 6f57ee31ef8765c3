package e2e

import "testing"

func TestAStudentRemovesTheThirdMessageAndBreaksIt(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#without-checksum")
	b.click("#restore-checksum")
	b.choose("#without", "three-way-handshake")
	b.wantText("#nonconforming", "Non-conforming")
	b.click("#search")
	b.waitFor(`document.querySelector("#search-status [role=status]")`)
	b.wantText("#search-status", "2 added faults break the service")
	b.wantText("[data-panel=checker]", "nobody had asked for")
	b.screenshot("broken")
	b.click("#undo")

	// The page answers while a long search runs, and can stop it.
	b.switchTo("two-way")
	b.choose("#search-faults", "3")
	b.click("#search")
	b.waitFor(`document.querySelector("#search-status").textContent.includes("Trying 2 faults")`)
	b.stepUntil("B sends CC")
	b.screenshot("searching")
	b.click("#search")
	b.wantText("#search-status", "The search was stopped after")
}
