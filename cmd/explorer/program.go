//go:build !release

package main

import (
	"context"

	explorer "example.com/tpdu-explorer"
	"example.com/tpdu-explorer/server"
)

// browserProgram compiles the one whose sources this program carries.
func browserProgram(ctx context.Context, building func()) (server.Program, error) {
	return server.Compile(ctx, explorer.Sources, building)
}
