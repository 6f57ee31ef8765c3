// Package server has the two parts of the explorer that use a real network.
//
// The site is what a browser loads. program.go compiles the browser's programs, site.go assembles the files around
// them, and handler.go and serve.go serve those over HTTP.
//
// [Live] runs the class 0 entity over TCP (RFC 1006). Each TCP connection has a driver, whose event loop is in driver.go.
// The entity's inputs come from the peer (peer.go), from the user (user.go) and from timers (timers.go),
// and outputs.go carries out what the entity answers.
package server
