package scenario

import "time"

// A Quality is the quality of service that a node proposes, and the best that it can give. A value of zero is not stated.
type Quality struct {
	// Throughput is in octets a second.
	Throughput, LeastThroughput int
	Delay, MostDelay            time.Duration
	// ErrorRate is n for one TSDU in 10^n.
	ErrorRate, WorstErrorRate int
	// Priority is highest at 0, and -1 if it is not stated.
	Priority int
}

func (q *Quality) fields() []field {
	throughput := func(n *int) codec { return optional(n, integer(n, 1, 1<<24-1)) }
	delay := func(d *time.Duration) codec {
		return optional(d, duration(d, time.Millisecond, (1<<16-1)*time.Millisecond))
	}
	power := func(n *int) codec { return optional(n, integer(n, 1, 255)) }
	return []field{
		{"throughput", throughput(&q.Throughput), ""},
		{"least-throughput", throughput(&q.LeastThroughput), ""},
		{"delay", delay(&q.Delay), ""},
		{"most-delay", delay(&q.MostDelay), ""},
		{"error-rate", power(&q.ErrorRate), ""},
		{"worst-error-rate", power(&q.WorstErrorRate), ""},
		{"priority", orAny(&q.Priority, 1<<16-1), "any"},
	}
}
