package work

import (
	"errors"
	"testing"
)

func TestATaskStaysCancelledAndGoesOnYielding(t *testing.T) {
	turns := 0
	task := NewTask(func() bool {
		turns++
		return turns == 2
	})
	if task.Yield() || task.Err() != nil {
		t.Error("the task is cancelled before the reader has asked")
	}
	task.Yield()
	if !task.Yield() || !errors.Is(task.Err(), ErrCancelled) || turns != 3 {
		t.Errorf("after %d turns the error is %v", turns, task.Err())
	}
}
