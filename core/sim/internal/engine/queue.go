package engine

import "time"

// A Task is an entry of the event queue: something that will happen.
type Task struct {
	At time.Duration
	Do func()
	// Idle marks the timers and packets that an idle connection always has. It must not change while the task is queued.
	Idle bool

	queued bool
	// order is the number of tasks that had been added before this one, and index is its place in the heap.
	order uint64
	index int
}

// Queued reports whether the task is waiting in the queue.
func (t *Task) Queued() bool { return t.queued }

func (t *Task) before(other *Task) bool {
	if t.At != other.At {
		return t.At < other.At
	}
	return t.order < other.order
}

// A Queue is the event queue. It gives out tasks by time, and those of one time in the order in which they were added.
type Queue struct {
	// heap is a binary heap. Every packet moves several timers in it, which container/heap would do through an interface.
	heap  []*Task
	added uint64
	// active counts the tasks that are not idle.
	active int
}

// Add queues a task. One that is queued already moves to its new time, behind the others of that time.
func (q *Queue) Add(t *Task) {
	t.order = q.added
	q.added++
	if !t.queued {
		t.queued = true
		t.index = len(q.heap)
		q.heap = append(q.heap, t)
		if !t.Idle {
			q.active++
		}
	}
	q.sift(t, t.index)
}

// Remove takes a task out of the queue. The task must be queued.
func (q *Queue) Remove(t *Task) {
	t.queued = false
	if !t.Idle {
		q.active--
	}
	last := q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if last != t {
		q.sift(last, t.index)
	}
}

// next gives the task that is due first, and leaves it in the queue. It gives nil if the queue is empty.
func (q *Queue) next() *Task {
	if len(q.heap) == 0 {
		return nil
	}
	return q.heap[0]
}

// onlyIdle reports whether the queue holds nothing but keep-alive traffic.
func (q *Queue) onlyIdle() bool { return q.active == 0 }

// sift moves a task from an index up or down the heap, to where it belongs.
func (q *Queue) sift(t *Task, index int) {
	for index > 0 {
		parent := (index - 1) / 2
		if !t.before(q.heap[parent]) {
			break
		}
		q.put(q.heap[parent], index)
		index = parent
	}
	for child := 2*index + 1; child < len(q.heap); child = 2*index + 1 {
		if child+1 < len(q.heap) && q.heap[child+1].before(q.heap[child]) {
			child++
		}
		if !q.heap[child].before(t) {
			break
		}
		q.put(q.heap[child], index)
		index = child
	}
	q.put(t, index)
}

func (q *Queue) put(t *Task, index int) {
	q.heap[index] = t
	t.index = index
}
