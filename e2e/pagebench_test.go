package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
)

// The page in Chromium. A cost is the time of the script and of the style and layout that it brings about, in milliseconds.

// timing defines measure(act, count). It does act count times, and after each sets the same markup and scroll position directly,
// from where they were before. It gives both costs of each.
const timing = `
const frame = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
const timeline = document.querySelector("#timeline"), idle = async () => { while (document.documentElement.ariaBusy) await frame(); };
const timed = async f => { await frame(); const start = performance.now(); f(); await idle(); document.body.offsetHeight; return performance.now() - start; };
const panels = () => [...document.querySelectorAll("[data-panel]:not(#cards *, #window *, #timers *), #cards, #offer, #marks, #jump, #picture, #motion, #lifelines, #position, #announcer, #tree-picture, #tree-motion")].filter(e => !e.querySelector("#picture, #verdict, #forms, #tree-picture"));
self.measure = async (act, count) => {
	const costs = [[], []];
	for (let i = -count / 2; i < count; i++) {
		const before = panels().map(e => e.innerHTML), top = timeline.scrollTop, cost = await timed(() => act(i + count));
		const changes = panels().map((e, i) => [e, before[i], e.innerHTML]).filter(c => c[1] !== c[2]), newTop = timeline.scrollTop;
		const set = (which, top) => { for (const c of changes) c[0].innerHTML = c[which]; timeline.scrollTop = top; };
		const mute = event => event.stopPropagation();
		addEventListener("scroll", mute, true);
		await timed(() => set(1, top));
		const direct = await timed(() => set(2, newTop));
		await frame();
		removeEventListener("scroll", mute, true);
		if (i >= 0) { costs[0].push(cost); costs[1].push(direct); }
	}
	return costs;
};
self.press = key => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
self.scrub = share => { const s = document.querySelector("#scrubber"); s.value = Math.round(share * s.max); s.dispatchEvent(new Event("input", {bubbles: true})); };
self.scroll = pixels => { timeline.scrollTop += pixels; timeline.dispatchEvent(new Event("scroll")); };
self.whatIf = async () => {
	const costs = [];
	for (let i = 0; i < 3; i++) {
		costs.push(await timed(() => document.querySelector("#what-if-delay").click()));
		await timed(() => document.querySelector("#undo").click());
	}
	return costs;
}`

func percentile(costs []float64, p int) float64 {
	return slices.Sorted(slices.Values(costs))[(len(costs)-1)*p/100]
}

func BenchmarkMoving(b *testing.B) {
	// The same exchange in both, in a window that the short one fills too.
	transfer := func(count int) string {
		return linkTo(b, fmt.Sprintf("nodes: {A: {credit: 1}, B: {credit: 1}}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 50, count: %d}, {at: %ds, node: A, do: disconnect}]", count, count/10+2))
	}
	for _, act := range [][2]string{
		{"step", `i => press(i % 24 < 12 ? "ArrowRight" : "ArrowLeft")`}, {"scrub", `i => scrub(i * 0.382 % 1)`}, {"scroll", `i => scroll(i % 4 < 2 ? 120 : -120)`},
	} {
		b.Run(act[0], func(b *testing.B) {
			var costs [2][2][]float64
			for i, count := range []int{4, 6250} {
				browser := newBrowser(b)
				browser.do(chromedp.EmulateViewport(1440, 700))
				browser.open(transfer(count))
				browser.include(timing + "\nscrub(0.3)")
				costs[i] = eval[[2][]float64](browser, `measure(%s, 100)`, act[1])
				b.ReportMetric(eval[float64](browser, `explorer.trace().split("\n").length - 1`), []string{"events-short", "events-long"}[i])
			}
			short, long, direct := percentile(costs[0][0], 50), percentile(costs[1][0], 50), percentile(costs[1][1], 50)
			for unit, value := range map[string]float64{"ns/op": 0, "ms": long, "ms-p95": percentile(costs[1][0], 95), "long/short": long / short, "long/direct": long / direct} {
				b.ReportMetric(value, unit)
			}
		})
	}
}

func BenchmarkWhatIf(b *testing.B) {
	browser := newBrowser(b)
	browser.open(site)
	browser.include(timing)
	var ratios, times []float64
	for _, name := range builtIns(b) {
		browser.switchTo(name)
		step := percentile(eval[[2][]float64](browser, `measure(() => press("ArrowRight"), 4)`)[0], 50)
		eval[bool](browser, `{ press("Home"); while (!document.querySelector("#what-if-delay")) press("ArrowRight"); true }`)
		whatIf := percentile(eval[[]float64](browser, `whatIf()`), 50)
		ratios, times = append(ratios, whatIf/step), append(times, whatIf)
	}
	for unit, value := range map[string]float64{"ns/op": 0, "steps-median": percentile(ratios, 50), "steps-most": percentile(ratios, 100), "ms-median": percentile(times, 50), "ms-most": percentile(times, 100)} {
		b.ReportMetric(value, unit)
	}
}

// BenchmarkMemoryOverWhatIfs gives the size of the program's memory, which never shrinks, and what the document and the scripts hold.
func BenchmarkMemoryOverWhatIfs(b *testing.B) {
	browser := newBrowser(b)
	browser.beforeEachPage(`{
		const instantiate = WebAssembly.instantiateStreaming;
		WebAssembly.instantiateStreaming = async (...args) => { const made = await instantiate(...args); self.memory = made.instance.exports.mem; return made; } }`)
	browser.open(site + "#lost-dt")
	// The history of changes is full after the first 200.
	for i, unit := range []string{"MB-after-250", "MB-after-1250"} {
		b.ReportMetric(eval[float64](browser, `(async () => {
			for (let i = 0; i < %d; i++) for (const button of ["#what-if-drop", "#remove-fault-1"]) {
				document.querySelector(button).click();
				do await new Promise(done => setTimeout(done)); while (document.documentElement.ariaBusy);
			}
			return memory.buffer.byteLength / 1e6 })()`, []int{250, 1000}[i]), unit)
		b.ReportMetric(eval[float64](browser, `document.querySelectorAll("*").length`), "elements"+unit[2:])
	}
}
