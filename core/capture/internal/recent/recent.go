// Package recent is a map that evicts the least recently used value, so that a file of any length takes bounded memory.
package recent

import (
	"container/list"
	"iter"
)

// A Map holds values up to a total weight. Its zero value needs only a Budget.
type Map[K comparable, V any] struct {
	// Budget is in bytes.
	Budget int
	// Forget, if set, is called for each value that is evicted.
	Forget func(V)

	index  map[K]*list.Element
	order  list.List
	weight int
}

type entry[K comparable, V any] struct {
	key    K
	value  V
	weight int
}

// overhead is what an entry is taken to weigh when it holds no octets.
const overhead = 1024

// Get gives the zero value if there is none.
func (m *Map[K, V]) Get(key K) (value V) {
	if e := m.index[key]; e != nil {
		value = e.Value.(*entry[K, V]).value
	}
	return value
}

// Put adds a value that holds so many octets, or notes that it has been used again.
func (m *Map[K, V]) Put(key K, value V, octets int) {
	e := m.index[key]
	if e == nil {
		if m.index == nil {
			m.index = map[K]*list.Element{}
		}
		e = m.order.PushBack(&entry[K, V]{key: key})
		m.index[key] = e
	}
	held := e.Value.(*entry[K, V])
	m.weight += overhead + octets - held.weight
	held.value = value
	held.weight = overhead + octets
	m.order.MoveToBack(e)
	for m.weight > m.Budget && m.order.Len() > 1 {
		oldest := m.order.Remove(m.order.Front()).(*entry[K, V])
		m.weight -= oldest.weight
		delete(m.index, oldest.key)
		if m.Forget != nil {
			m.Forget(oldest.value)
		}
	}
}

// Values gives them all, the least recently used first.
func (m *Map[K, V]) Values() iter.Seq[V] {
	return func(yield func(V) bool) {
		for e := m.order.Front(); e != nil; e = e.Next() {
			if !yield(e.Value.(*entry[K, V]).value) {
				return
			}
		}
	}
}
