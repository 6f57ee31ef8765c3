package scenario

import (
	"fmt"

	"example.com/tpdu-explorer/core/message"
)

// An Error says where a scenario is wrong, why, and what to do.
type Error struct {
	File         string
	Line, Column int
	Problem      message.Message
	// Guess is the known word closest to an unknown one, if any is close.
	Guess string
}

func (e *Error) Error() string { return e.In(message.Errors()) }

// In says the error in the language of c.
func (e *Error) In(c *message.Catalogue) string {
	return fmt.Sprintf("%s:%d:%d: %s", message.Printable(e.File), e.Line, e.Column, e.Cause(c))
}

// Cause says what is wrong without saying where.
func (e *Error) Cause(c *message.Catalogue) string {
	said := c.Say(e.Problem)
	if e.Guess != "" {
		said += ". " + c.Text("scenario.guess", "name", e.Guess)
	}
	return said
}
