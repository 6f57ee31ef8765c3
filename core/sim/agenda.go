package sim

import "time"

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
	// tasks is a binary heap. Every packet moves several timers in it, which container/heap would do through an interface.
	tasks []*task
	added uint64
	// work counts the tasks that are not idle.
	work int
}

// add queues a task. One that is queued already moves to its new time.
func (a *agenda) add(t *task) {
	t.order = a.added
	a.added++
	if !t.queued {
		t.queued, t.place, a.tasks = true, len(a.tasks), append(a.tasks, t)
		if !t.idle {
			a.work++
		}
	}
	a.sift(t, t.place)
}

func (a *agenda) remove(t *task) {
	last := a.tasks[len(a.tasks)-1]
	if t.queued, a.tasks = false, a.tasks[:len(a.tasks)-1]; last != t {
		a.sift(last, t.place)
	}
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

func (t *task) before(other *task) bool {
	return t.at < other.at || t.at == other.at && t.order < other.order
}

// sift moves a task from a place up or down the heap, to where it belongs.
func (a *agenda) sift(t *task, place int) {
	for place > 0 && t.before(a.tasks[(place-1)/2]) {
		a.put(a.tasks[(place-1)/2], place)
		place = (place - 1) / 2
	}
	for child := 2*place + 1; child < len(a.tasks); child = 2*place + 1 {
		if child+1 < len(a.tasks) && a.tasks[child+1].before(a.tasks[child]) {
			child++
		}
		if !a.tasks[child].before(t) {
			break
		}
		a.put(a.tasks[child], place)
		place = child
	}
	a.put(t, place)
}

func (a *agenda) put(t *task, place int) { a.tasks[place], t.place = t, place }
