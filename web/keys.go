package web

import "example.com/tpdu-explorer/web/action"

// KeyAction gives the action for a key, as KeyboardEvent.key names it. Command is set while Ctrl or ⌘ is down.
func (p *Page) KeyAction(key string, command, shift bool) (Action, bool) {
	var a Action
	switch {
	case key == "Escape":
		a.Name = p.escape()
	case p.dialog != action.NoDialog:
		// Any other key belongs to the dialog.
	case command:
		a.Name = commandKey(key, shift)
	case p.display.Presenting() && remoteKey(key) != "":
		a.Name = remoteKey(key)
	case shift && key == "ArrowRight":
		a.Name = action.NextChapter
	case shift && key == "ArrowLeft":
		a.Name = action.PreviousChapter
	case key == "?":
		a = Action{Name: action.Dialog, Value: string(action.HelpDialog)}
	default:
		a.Name = plainKey(key)
	}
	return a, a.Name != ""
}

// escape names the action that leaves whatever is topmost.
func (p *Page) escape() action.Name {
	switch {
	case p.dialog != action.NoDialog:
		return action.Close
	case p.display.Presenting():
		return action.StopPresenting
	default:
		return action.Dismiss
	}
}

func commandKey(key string, shift bool) action.Name {
	isZ := key == "z" || key == "Z"
	switch {
	case key == "y", isZ && shift:
		return action.Redo
	case isZ:
		return action.Undo
	}
	return ""
}

func plainKey(key string) action.Name {
	switch key {
	case "ArrowRight":
		return action.Step
	case "ArrowLeft":
		return action.Back
	case " ":
		return action.Play
	case "n", "N":
		return action.NextChapter
	case "p", "P":
		return action.PreviousChapter
	case "Home":
		return action.Start
	case "End":
		return action.End
	}
	return ""
}

// remoteKey has the keys that a presenter's remote sends. F5 starts a slide show, and must not reload the page.
func remoteKey(key string) action.Name {
	switch key {
	case "PageDown", "ArrowDown":
		return action.Step
	case "PageUp", "ArrowUp":
		return action.Back
	case "b", "B", ".":
		return action.Blank
	case "F5":
		return action.Present
	}
	return ""
}
