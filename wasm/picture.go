//go:build js && wasm

package main

import (
	"strings"

	"example.com/tpdu-explorer/web"
)

// showPicture changes only the shapes of the timeline that differ, since a step or a scroll leaves most of them as they are.
// Its markup has the start of the picture on the first line, then one element on each, and the end on the last.
func (a *app) showPicture(panel web.Panel, before string) {
	explained := func(lines []string) string {
		return a.page.Explained(web.Panel{ID: panel.ID, HTML: strings.Join(lines, "")})
	}
	old, lines := strings.Split(before, "\n"), strings.Split(panel.HTML, "\n")
	if old[0] != lines[0] {
		element(panel.ID).Set("innerHTML", explained(lines))
		return
	}
	old, lines = old[1:len(old)-1], lines[1:len(lines)-1]
	wanted := make(map[string]bool, len(lines))
	for _, line := range lines {
		wanted[line] = true
	}
	picture := element(panel.ID).Get("firstElementChild")
	next := picture.Get("firstElementChild")
	for len(old)+len(lines) > 0 {
		// The lines up to the next one that is there already are new.
		added := 0
		for added < len(lines) && (len(old) == 0 || wanted[old[0]] && lines[added] != old[0]) {
			added++
		}
		switch {
		case len(old) > 0 && (!wanted[old[0]] || added == len(lines)):
			old = old[1:]
			next = remove(next)
		case added == 0:
			old, lines = old[1:], lines[1:]
			next = next.Get("nextSibling")
		default:
			// Inside an svg element, the glossary marks its terms as a picture needs.
			markup := strings.TrimSuffix(strings.TrimPrefix(explained([]string{"<svg>", strings.Join(lines[:added], ""), "</svg>"}), "<svg>"), "</svg>")
			lines = lines[added:]
			if next.Truthy() {
				next.Call("insertAdjacentHTML", "beforebegin", markup)
			} else {
				picture.Call("insertAdjacentHTML", "beforeend", markup)
			}
		}
	}
}
