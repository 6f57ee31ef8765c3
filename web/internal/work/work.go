// Package work lets long work yield to the browser, and lets the reader cancel it.
package work

import "errors"

// ErrCancelled is the result of work that the reader has cancelled.
var ErrCancelled = errors.New("cancelled by the reader")

// A Task is one piece of work. Its zero value never yields and is never cancelled.
type Task struct {
	yield     func() (cancel bool)
	cancelled bool
}

// NewTask starts a task. The function may let the browser have its turn, and reports whether the reader has cancelled. It may be nil.
func NewTask(yield func() (cancel bool)) *Task { return &Task{yield: yield} }

// Yield must be called often during any work whose length a scenario decides. It reports whether the work should stop.
// Once it has said so, it always does.
func (t *Task) Yield() (cancelled bool) {
	if t.yield != nil && t.yield() {
		t.cancelled = true
	}
	return t.cancelled
}

// Err gives ErrCancelled if the task has been cancelled. What it has computed is then incomplete, and must be dropped.
func (t *Task) Err() error {
	if t.cancelled {
		return ErrCancelled
	}
	return nil
}
