package web

// KeyAction gives the action for a key, as KeyboardEvent.key names it. Command is set while Ctrl or ⌘ is down.
func (p *Page) KeyAction(key string, command, shift bool) (Action, bool) {
	var a Action
	switch {
	case key == "Escape":
		a.Name = p.escape()
	case p.dialog.name != "":
	case command && (key == "y" || shift && (key == "z" || key == "Z")):
		a.Name = "redo"
	case command && (key == "z" || key == "Z"):
		a.Name = "undo"
	case command:
	case p.display.presenting && remoteKeys[key].Name != "":
		a = remoteKeys[key]
	default:
		a = plainKeys[key]
	}
	return a, a.Name != ""
}

var (
	plainKeys = map[string]Action{
		"ArrowRight": {Name: "step"}, "ArrowLeft": {Name: "back"}, " ": {Name: "play"}, "Home": {Name: "start"}, "End": {Name: "end"},
		"?": {Name: "dialog", Value: helpDialog},
	}
	// remoteKeys are those that a presenter's remote sends. F5 starts a slide show, and must not reload the page.
	remoteKeys = map[string]Action{
		"PageDown": {Name: "step"}, "ArrowDown": {Name: "step"}, "PageUp": {Name: "back"}, "ArrowUp": {Name: "back"},
		"b": {Name: "blank"}, "B": {Name: "blank"}, ".": {Name: "blank"}, "F5": {Name: "present"},
	}
)

// escape names the action that leaves whatever is topmost.
func (p *Page) escape() string {
	switch {
	case p.dialog.name != "":
		return "close"
	case p.display.presenting:
		return "stop-presenting"
	default:
		return "dismiss"
	}
}
