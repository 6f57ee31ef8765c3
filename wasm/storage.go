//go:build js && wasm

package main

import "syscall/js"

// storage is localStorage, any use of which throws if it is switched off.
type storage struct{}

func (storage) use(f func(js.Value)) (worked bool) {
	defer func() { worked = recover() == nil }()
	// Only what a call throws can be caught.
	f(window.Get("Reflect").Call("get", window, "localStorage"))
	return
}

func (s storage) Keys() (keys []string) {
	s.use(func(local js.Value) {
		for i := range local.Get("length").Int() {
			keys = append(keys, local.Call("key", i).String())
		}
	})
	return keys
}

func (s storage) Get(key string) (text string) {
	s.use(func(local js.Value) {
		if item := local.Call("getItem", key); !item.IsNull() {
			text = item.String()
		}
	})
	return text
}

func (s storage) Set(key, text string) bool {
	return s.use(func(local js.Value) {
		if text == "" {
			local.Call("removeItem", key)
		} else {
			local.Call("setItem", key, text)
		}
	})
}
