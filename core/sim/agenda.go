package sim

import (
	"container/heap"
	"time"
)

// A task is something that will happen.
type task struct {
	at time.Duration
	do func()
	// idle marks the timers and packets that an idle connection always has.
	idle bool

	order  uint64
	place  int
	queued bool
}

// An agenda holds tasks by time, and those of one time in the order that they were added.
type agenda struct {
	tasks taskHeap
	added uint64
	// work counts the tasks that are not idle.
	work int
}

// add queues a task. One that is queued already moves to its new time.
func (a *agenda) add(t *task) {
	t.order = a.added
	a.added++
	if t.queued {
		heap.Fix(&a.tasks, t.place)
		return
	}
	t.queued = true
	heap.Push(&a.tasks, t)
	if !t.idle {
		a.work++
	}
}

func (a *agenda) remove(t *task) {
	t.queued = false
	heap.Remove(&a.tasks, t.place)
	if !t.idle {
		a.work--
	}
}

func (a *agenda) next() *task {
	if len(a.tasks) == 0 {
		return nil
	}
	return a.tasks[0]
}

type taskHeap []*task

func (h taskHeap) Len() int { return len(h) }

func (h taskHeap) Less(i, j int) bool {
	return h[i].at < h[j].at || h[i].at == h[j].at && h[i].order < h[j].order
}

func (h taskHeap) Swap(i, j int) {
	h[i], h[j] = h[j], h[i]
	h[i].place, h[j].place = i, j
}

func (h *taskHeap) Push(x any) {
	t := x.(*task)
	t.place = len(*h)
	*h = append(*h, t)
}

func (h *taskHeap) Pop() any {
	t := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return t
}
