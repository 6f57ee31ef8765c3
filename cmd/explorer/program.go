//go:build !release

package main

import (
	"context"

	explorer "example.com/tpdu-explorer"
	"example.com/tpdu-explorer/server"
)

// browserProgram compiles the browser's programs from the sources that the explorer carries.
func browserProgram(ctx context.Context, building func()) (server.Program, error) {
	return server.Compile(ctx, explorer.Sources, building)
}
