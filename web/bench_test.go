package web

import (
	"runtime"
	"strings"
	"testing"

	"example.com/tpdu-explorer/web/action"
)

func BenchmarkStep(b *testing.B) {
	p := open("#" + scenarioOf(b, long).Pack())
	for step := 0; b.Loop(); step++ {
		p.do(action.Scrub, step%len(p.at.Trace.Steps))
		p.SetViewport(Viewport{p.ScrollTarget(), 780, 800})
		p.Panels()
	}
}

func BenchmarkStepOfAThousand(b *testing.B) {
	p := open("#thousand")
	for step := 0; b.Loop(); step += 97 {
		p.do(action.Scrub, step%len(p.at.Trace.Steps)).Panels()
		p.Motion(false)
	}
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

// BenchmarkMemory counts on the host, where pointers are as wide as in the browser.
func BenchmarkMemory(b *testing.B) {
	fragment := "#" + scenarioOf(b, strings.Replace(long, "3000", "7000", 1)).Pack()
	for b.Loop() {
		before := liveHeap()
		p := open(fragment)
		payloads := map[*byte]int{}
		used := liveHeap() - before
		for _, e := range p.at.Trace.Events {
			if len(e.Octets) > 0 {
				// Slices of one array end at the same octet.
				last := &e.Octets[len(e.Octets)-1]
				payloads[last] = max(payloads[last], len(e.Octets))
			}
		}
		for _, size := range payloads {
			used -= float64(size)
		}
		events := float64(len(p.at.Trace.Events))
		b.ReportMetric(used/events, "bytes/event")
		with := liveHeap()
		p.at.Layout = nil
		b.ReportMetric((with-liveHeap())/events, "of-them-layout")
		b.ReportMetric(events, "events")
		runtime.KeepAlive(p)
		runtime.KeepAlive(payloads)
	}
}
