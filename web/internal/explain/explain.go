// Package explain puts errors into the reader's language.
package explain

import (
	"errors"

	"example.com/tpdu-explorer/core/message"
)

// A translatable is an error that says more than one message, such as where in a file the problem is.
type translatable interface {
	error
	In(*message.Catalogue) string
}

// Error says an error in the language of c. One that is not ours keeps its own text, made safe to show.
func Error(c *message.Catalogue, err error) string {
	if e, ok := errors.AsType[translatable](err); ok {
		return e.In(c)
	}
	if m, ok := errors.AsType[message.Message](err); ok {
		return c.Say(m)
	}
	return message.Printable(err.Error())
}
