package engine

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

// The model is a list in the order of adding, whose stable sort by time must give the queue's order.
func TestTheQueueGivesTasksByTimeAndThenInTheOrderOfAdding(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	tasks := make([]Task, 40)
	for i := range tasks {
		tasks[i].Idle = i > 1
	}
	var queue Queue
	var model []*Task
	for step := range 5000 {
		task := &tasks[random.IntN(len(tasks))]
		model = slices.DeleteFunc(model, func(other *Task) bool { return other == task })
		if task.Queued() && random.IntN(2) == 0 {
			queue.Remove(task)
		} else {
			task.At = time.Duration(random.IntN(8))
			queue.Add(task)
			model = append(model, task)
		}

		slices.SortStableFunc(model, func(a, b *Task) int { return cmp.Compare(a.At, b.At) })
		var first *Task
		if len(model) > 0 {
			first = model[0]
		}
		if queue.next() != first {
			t.Fatalf("step %d: the next task is %+v, want %+v", step, queue.next(), first)
		}
		active := slices.ContainsFunc(model, func(task *Task) bool { return !task.Idle })
		if queue.onlyIdle() == active {
			t.Fatalf("step %d: onlyIdle is %t", step, queue.onlyIdle())
		}
	}
}
