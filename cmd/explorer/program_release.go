//go:build release

package main

import (
	"context"
	"embed"
	"io/fs"

	"example.com/tpdu-explorer/server"
)

// built is a folder that exists only in the overlay of cmd/release.
//
//go:embed built
var built embed.FS

// browserProgram gives the browser's programs as they were compiled for the release.
func browserProgram(context.Context, func()) (server.Program, error) {
	files, err := fs.Sub(built, "built")
	if err != nil {
		return server.Program{}, err
	}
	return server.Unpack(files)
}
