package web

import (
	"slices"
	"strconv"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/web/internal/connections"
)

// An Action is something that the reader does: the data-action of an element, its value, and for a field the data-key that says what it is for.
type Action struct{ Name, Value, Key string }

func (a Action) number() int {
	number, _ := strconv.Atoi(a.Value)
	return number
}

// Update carries out an action. It reports whether the timeline should scroll to the cursor.
func (p *Page) Update(a Action) (follow bool) {
	p.badLink, p.fresh = "", p.fresh && slices.Contains(moves, a.Name)
	follow = p.dispatch(a)
	p.recordProgress()
	return follow
}

func (p *Page) dispatch(a Action) (follow bool) {
	for _, update := range []func(Action) (known, follow bool){
		p.updateCapture, p.updateDialog, p.updateDisplay, p.updateComparison, p.updateEditor, p.updateStudy, p.updatePlayer, p.updateGroup,
	} {
		if known, follow := update(a); known {
			return follow
		}
	}
	return p.updateRun(a)
}

// moves are the actions that change no more than the cursor.
var moves = []string{"start", "back", "step", "end", "scrub", "go", "pick", "play", "field"}

func (p *Page) updateRun(a Action) (follow bool) {
	switch number := a.number(); a.Name {
	case "start", "back", "step", "end", "scrub", "go", "pick":
		p.playback.playing = false
		p.move(a.Name, number)
		// An arrow that was just clicked is in sight, and must stay under the pointer.
		return a.Name != "pick"
	case "play":
		p.togglePlay()
	case "what-if":
		p.whatIf(a.Value)
	case "strike":
		if a.Value == scenario.Partition || !p.inGroup() && (a.Value == scenario.Reset || a.Value == scenario.Break) {
			p.strike(scenario.Fault{Do: a.Value})
		}
	case "crash":
		if nodes := p.run.scenario.Nodes; 0 <= number && number < len(nodes) {
			p.strike(scenario.Fault{Do: scenario.Crash, Node: nodes[number].Name})
		}
	case "only-connection":
		p.filter(connections.Filter{Connection: within(number, p.run.trace.Connections)})
	case "only-nc":
		p.filter(connections.Filter{NC: within(number, p.run.trace.NCs)})
	case "show-all":
		p.filter(connections.Filter{})
	case "without", "restore":
		p.switchSafeguard(a.Value, a.Name == "restore")
	case "remove-fault":
		p.removeFault(number)
	case "undo":
		p.travel(&p.history.done, &p.history.undone)
	case "redo":
		p.travel(&p.history.undone, &p.history.done)
	case "scenario":
		if s := assets.Scenario(a.Value); s != nil {
			p.begin(s)
		}
	case "linear":
		p.view.Linear = !p.view.Linear
		p.layOut()
	case "hide-keep-alive":
		p.view.HideKeepAlive = !p.view.HideKeepAlive
		p.layOut()
		p.seek(p.step, -1)
	default:
		p.adjust(a, number)
		return false
	}
	return true
}

// within gives a connection's number if there are that many, and otherwise zero.
func within(number, count int) int32 {
	if number < 1 || number > count {
		return 0
	}
	return int32(number)
}

// filter switches a filter on, or off if it is on already, and keeps the cursor on a step that shows.
func (p *Page) filter(f connections.Filter) {
	if f == p.view.Filter {
		f = connections.Filter{}
	}
	p.view.Filter = f
	p.layOut()
	p.stayOnShown()
}

// adjust carries out the actions that leave the run and the cursor alone.
func (p *Page) adjust(a Action, number int) {
	switch a.Name {
	case "speed":
		if slices.Contains(speeds, number) {
			p.playback.speed = number
		}
	case "tab":
		p.tab = max(slices.Index(p.tabNames(), a.Value), 0)
	case "search":
		p.startSearch()
	case "cancel-search":
		p.cancelSearch()
	case "search-faults":
		p.searchFaults = min(max(number, 1), maxSearchFaults)
	case "field":
		p.field = number
	case "dismiss":
		p.notice, p.outdated = "", false
	case "outdated":
		p.notice, p.outdated = p.words.Text("page.outdated"), true
	case "reload":
		p.want(Effect{Kind: "reload"})
	}
}

// Apologize tells the reader of a fault in the explorer itself.
func (p *Page) Apologize(problem any) {
	p.playback.playing = false
	p.notice = p.words.Text("page.internal-error", "problem", problem)
}
