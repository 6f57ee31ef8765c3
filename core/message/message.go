// Package message keeps what is to be said apart from the language it is said in.
// The core reports keys and values; a Catalogue turns them into sentences.
package message

import (
	_ "embed"
	"fmt"
	"sync"
)

// A Key names a catalogue entry. Declare whatever holds one with this type: a test looks up each constant that has it.
type Key = string

// A Message names a catalogue entry and gives values to its placeholders.
type Message struct {
	Key Key
	// Args holds each placeholder's name, followed by its value.
	Args []string
}

// New makes a Message from a key and alternating placeholder names and values.
func New(key Key, args ...any) Message {
	m := Message{Key: key}
	for _, arg := range args {
		m.Args = append(m.Args, fmt.Sprint(arg))
	}
	return m
}

// Error says the message in English, so that the core's errors read well without a catalogue.
func (m Message) Error() string { return Errors().Say(m) }

//go:embed errors.en.txt
var englishErrors string

var errorCatalogue = sync.OnceValue(func() *Catalogue { return Parse(englishErrors, nil) })

// Errors returns the English text of the errors that the core reports.
// Every other catalogue falls back on it.
func Errors() *Catalogue { return errorCatalogue() }
