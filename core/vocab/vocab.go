// Package vocab declares the names that entities and traces use: states, timers, service primitives, and the reasons
// and findings that a program may want to act on. Each value is spelt as it is in a trace's JSON.
package vocab
