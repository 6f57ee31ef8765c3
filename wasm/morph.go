//go:build js && wasm

package main

import "syscall/js"

// morph makes the children of an element like those of a model, and keeps each node that can stay.
// Focus, caret and scroll stay with it, and a screen reader hears only what has changed.
func morph(element, model js.Value) {
	old := element.Get("firstChild")
	for wanted := model.Get("firstChild"); wanted.Truthy(); {
		next := wanted.Get("nextSibling")
		switch {
		case old.Truthy() && sameKind(old, wanted):
			update(old, wanted)
			old = old.Get("nextSibling")
		case old.Truthy() && old.Get("nextSibling").Truthy() && sameKind(old.Get("nextSibling"), wanted):
			old = remove(old)
			continue
		default:
			element.Call("insertBefore", wanted, old)
		}
		wanted = next
	}
	for old.Truthy() {
		old = remove(old)
	}
}

// remove gives the node after the one that it removes.
func remove(node js.Value) js.Value {
	next := node.Get("nextSibling")
	node.Call("remove")
	return next
}

func sameKind(a, b js.Value) bool {
	return a.Get("nodeName").Equal(b.Get("nodeName")) && a.Get("id").Equal(b.Get("id"))
}

func update(old, wanted js.Value) {
	name := old.Get("nodeName").String()
	switch {
	case old.Call("isEqualNode", wanted).Bool():
	case name == "#text":
		old.Set("data", wanted.Get("data"))
	default:
		copyAttributes(old, wanted)
		value, checked := wanted.Get("value"), wanted.Get("checked")
		morph(old, wanted)
		// What is being typed is ahead of the page, or the same but for its spaces.
		if name == "SELECT" || (name == "INPUT" || name == "TEXTAREA") && !old.Equal(document.Get("activeElement")) {
			old.Set("value", value)
		}
		if name == "INPUT" {
			old.Set("checked", checked)
		}
	}
}

func copyAttributes(old, wanted js.Value) {
	for names, i := old.Call("getAttributeNames"), 0; i < names.Length(); i++ {
		if !wanted.Call("hasAttribute", names.Index(i)).Bool() {
			old.Call("removeAttribute", names.Index(i))
		}
	}
	for names, i := wanted.Call("getAttributeNames"), 0; i < names.Length(); i++ {
		if value := wanted.Call("getAttribute", names.Index(i)); !value.Equal(old.Call("getAttribute", names.Index(i))) {
			old.Call("setAttribute", names.Index(i), value)
		}
	}
}
