// Package explorer carries the sources of the browser's program, so that an installed
// explorer can compile it with no checkout at hand. It is at the root because go.mod is among them.
package explorer

import "embed"

// Sources holds what "go build ./wasm" needs.
//
//go:embed go.mod go.sum assets core wasm web
var Sources embed.FS
