//go:build unix

package e2e

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"
)

// An engine is Firefox or WebKit with the page in it.
type engine struct {
	t    *testing.T
	send driver
}

func (e *engine) do(c command, parameters any) json.RawMessage {
	e.t.Helper()
	value, err := e.send(c, parameters)
	if err != nil {
		e.t.Fatal(err)
	}
	return value
}

// value runs the body of a function in the page.
func value[T any](e *engine, format string, args ...any) T {
	e.t.Helper()
	var result T
	raw := e.do(execute, map[string]any{"script": fmt.Sprintf(format, args...), "args": []any{}})
	if err := json.Unmarshal(raw, &result); err != nil {
		e.t.Fatalf("%s: %v", raw, err)
	}
	return result
}

func (e *engine) waitText(selector, want string) {
	e.t.Helper()
	const read = `const root = document.documentElement; return root.dataset.running && !root.ariaBusy ? document.querySelector(%q)?.textContent ?? "" : ""`
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(50 * time.Millisecond) {
		got := value[string](e, read, selector)
		if strings.Contains(got, want) {
			return
		}
		if time.Now().After(deadline) {
			e.t.Fatalf("%s says %q, want %q in it", selector, got, want)
		}
	}
}

func (e *engine) act(kind string, actions ...map[string]any) {
	e.t.Helper()
	e.do(perform, map[string]any{"actions": []any{map[string]any{"id": kind, "type": kind, "actions": actions}}})
}

func (e *engine) click(selector string) {
	e.t.Helper()
	at := value[[2]int](e, `const r = document.querySelector(%q).getBoundingClientRect(); return [r.x + r.width / 2, r.y + r.height / 2].map(Math.round)`, selector)
	e.act("pointer", map[string]any{"type": "pointerMove", "x": at[0], "y": at[1]},
		map[string]any{"type": "pointerDown", "button": 0}, map[string]any{"type": "pointerUp", "button": 0})
}

func (e *engine) press(key string) {
	e.t.Helper()
	e.act("key", map[string]any{"type": "keyDown", "value": key}, map[string]any{"type": "keyUp", "value": key})
}

// look checks that the page is legible, once all that slides has come to rest.
func (e *engine) look(name string) {
	e.t.Helper()
	const atRest = "return Promise.allSettled(document.getAnimations().map(a => a.finished)).then(() => misfits())"
	if found := value[[]string](e, "%s\n%s", readFile(e.t, "testdata", "misfits.js"), atRest); len(found) > 0 {
		e.t.Errorf("%s:\n%s", name, strings.Join(found, "\n"))
	}
	var png []byte
	if *screenshots != "" && json.Unmarshal(e.do(photograph, map[string]any{"full": false}), &png) == nil {
		keep(e.t, strings.ReplaceAll(e.t.Name(), "/", "-")+"-"+name+".png", png)
	}
}

func TestTheMainStoryInOtherBrowsers(t *testing.T) {
	slow(t)
	t.Parallel()
	for name, start := range map[string]func(*testing.T) driver{"Firefox": startFirefox, "WebKit": startWebKit} {
		t.Run(name, func(t *testing.T) {
			e := &engine{t, start(t)}
			e.do(resize, map[string]any{"width": 1366, "height": 750})
			e.do(navigate, map[string]any{"url": site + "?lang=en"})
			e.waitText("#welcome", "Watch a transport protocol")
			e.click("#step")
			e.waitText("#plainly", "B hears “Shall we talk?”")

			e.click("#welcome-explore")
			e.waitText("#dialog", "Why does it take three messages")
			e.click("#open-handshake")
			e.waitText("#heading", "Three messages")
			e.click("#picture [data-pdu=DT] .reach")
			e.waitText("#offer[data-beside]", "DT 0")
			e.click("[data-fault=drop]")
			e.waitText("#change-made", "You lost DT 0. A noticed after 110 ms")
			e.press("n")
			e.waitText(why, "A sends DT 0 again")
			e.press("n")
			e.waitText("#stage", "has read “hello”")
			e.look("recovered")
			if !value[bool](e, `return getComputedStyle(document.querySelector("#why abbr")).borderBottomStyle === "dotted"`) {
				t.Error("an abbreviation is not marked")
			}

			e.click("#share")
			e.waitText("#dialog", "this run at this step")
			link := value[string](e, `return document.querySelector("#link").value`)
			if value[string](e, `return (window.wrappedJSObject ?? window).explorer.trace()`) != explorer(t, "", "run", link, "--format", "json") {
				t.Error("the trace differs from the host's")
			}
			e.click("#close")
			e.do(goBack, struct{}{})
			e.waitText("#welcome", "Watch a transport protocol")

			e.do(navigate, map[string]any{"url": "about:blank"})
			e.do(navigate, map[string]any{"url": link})
			e.waitText(why, "B receives DT 0")
			e.do(navigate, map[string]any{"url": site + "?lang=en#subnet-loss"})
			e.waitText("#story", "The story of packet 1")
			for range 4 {
				e.press("n")
			}
			e.waitText(why, "S sends RD 1")
			e.look("repair")
		})
	}
}
