package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func (b *browser) answer(pdu string) { b.t.Helper(); b.click(`.answers [data-value="` + pdu + `"]`) }

func TestALessonFromStartToEnd(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site)
	b.screenshot("first-visit")
	b.click("#dialog-lessons")
	b.wantText("#dialog", "You have done 0 of 14")
	b.screenshot("lessons")
	b.click("#open-lesson-connection")
	b.wantText("#lesson", "Each such message is a TPDU")
	if b.visible("[data-pdu=CC]") || !b.visible("[data-pdu=CR]") {
		t.Error("the timeline gives the answer away")
	}
	b.screenshot("lesson-start")

	// No key gets past a question.
	b.press(kb.End + kb.ArrowRight)
	b.wantText(why, "B receives CR")
	b.wantText("#lesson", "What does B send?")
	b.answer("DR")
	b.wantText("#lesson [role=status]", "A DR refuses or ends a connection")
	b.screenshot("lesson-question")
	b.answer("CC")
	b.wantText("#lesson", "Right. A CC, a connection confirm")
	b.wantText(why, "B sends CC")

	// The focus stays on the way onward.
	b.press(kb.Enter + kb.Enter)
	b.answer("DT 0")
	b.click("#continue")
	b.click("#continue")
	b.wantText("#lesson", "Make A send its CR twice")
	b.click("#hint")
	b.screenshot("lesson-challenge")
	b.click("[data-pdu=CR] .reach")
	b.click("#what-if-drop")
	b.wantText("#lesson", "Solved.")
	b.reload()
	b.wantText("#lesson", "Solved.")
	b.click("[data-lesson-next]")
	b.wantText("#heading", "Lesson 2 of 14")

	b.open(site)
	b.click("#dialog-lessons")
	b.wantText("#dialog", "You have done 1 of 14")
	b.wantText("#open-lesson-connection", "done")
}

func TestAStudentPlaysTheCaller(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#lesson-caller")
	b.screenshot("player-start")
	b.fill("#move-src-ref", "12"+kb.Enter)
	b.wantText(why, "A receives CC")
	b.click("#move-type-DT")
	b.click("#send-move")
	b.wantText("#player", "Your DT 0 broke a rule.")
	b.wantText("#player", "DST-REF must be the peer's reference, 0x0b01")
	b.screenshot("player-wrong")
	b.fill("#move-dst-ref", "0b01"+kb.Enter)
	b.wantText("#player", "Your DT 0 kept to the rules.")
	b.wantText(why, "A receives AK 1")
	b.click("#move-type-DR")
	b.click("#send-move")
	b.wantText("#lesson", "Solved.")
}

func TestTheGalleryHelpAndAbbreviations(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#handshake")
	point := eval[[2]float64](b, `{ const r = document.querySelector("#why [data-term=CR]").getBoundingClientRect(); [r.x + 3, r.y + 3] }`)
	b.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, point[0], point[1]))
	b.wantText("#tip:popover-open", "CR: connection request")
	b.screenshot("tip")
	eval[bool](b, `document.querySelector("#why [data-term=T1][tabindex]").focus(), true`)
	b.wantText("#tip:popover-open", "T1: retransmission time")
	b.press(kb.Escape)
	if b.visible("#tip") {
		t.Error("Escape left the explanation open")
	}

	b.press("?")
	b.wantText("#dialog", "Play or pause")
	b.screenshot("help")
	b.press(kb.Escape)
	b.click("#dialog-gallery")
	b.screenshot("gallery")
	b.press("slow READER window")
	b.wantText("#dialog [role=status]", "1 scenario")
	b.press(kb.Tab + kb.Tab + kb.Tab + kb.Enter)
	b.wantText("#heading", "A slow reader closes the window")
	b.press(kb.ArrowRight)
	b.wantText("#announcer[aria-live=polite]", "step 2 of")
	b.wantText("#announcer", "B receives CR")
}

func TestEachLanguage(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	if _, err := chromedp.Call(b.ctx, emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{UserAgent: "test", AcceptLanguage: "de,es-MX,en"}); err != nil {
		t.Fatal(err)
	}
	speaks := func(language, headline, narration string) {
		t.Helper()
		b.waitFor(`document.documentElement.lang === %q && document.documentElement.dataset.state === "ready"`, language)
		b.wantText(why+" .headline", headline)
		b.wantText("#lesson", narration)
		if label := eval[string](b, `document.querySelector("#timeline").ariaLabel`); (label == "Timeline") != (language == "en") {
			t.Errorf("%s: the timeline is called %q", language, label)
		}
		b.screenshot("language-" + language)
	}
	b.open(site + "#lesson-loss")
	b.click("#continue")
	speaks("es", "A envía DT 0", "temporizador T1")
	b.choose("#language", "ru")
	speaks("ru", "DT 0", "таймер T1")
	link := b.address()
	b.open(strings.Replace(link, "?lang=ru", "", 1))
	speaks("ru", "DT 0", "таймер T1")
	b.open(strings.Replace(link, "?lang=ru", "?lang=en", 1))
	speaks("en", "A sends DT 0", "timer T1")
}
