package heap

// Batch is the most entries that a Queue holds ahead of its heap.
const Batch = 16

// Queue is a Heap that takes out its least entries a batch at a time. Knowing what comes next lets
// the caller load the memory for all of them at once, and not wait for each in turn.
type Queue struct {
	heap   Heap
	staged [Batch]Entry // the first count, by falling key; none is greater than any in the heap
	count  int
}

// Len returns the number of entries.
func (q *Queue) Len() int { return q.count + q.heap.Len() }

// Push adds an entry.
func (q *Queue) Push(key uint64, item int32) {
	if q.count == 0 || key >= q.staged[0].Key {
		q.heap.Push(key, item)
		return
	}
	if q.count == Batch {
		q.heap.Push(q.staged[0].Key, q.staged[0].Item)
		q.count = copy(q.staged[:], q.staged[1:])
	}
	i := q.count
	for ; i > 0 && q.staged[i-1].Key < key; i-- {
		q.staged[i] = q.staged[i-1]
	}
	q.staged[i], q.count = Entry{key, item}, q.count+1
}

// Stage must come before each Pop. If it had to take a new batch, it returns that.
func (q *Queue) Stage() []Entry {
	if q.count > 0 {
		return nil
	}
	q.count = min(Batch, q.heap.Len())
	for i := q.count - 1; i >= 0; i-- {
		q.staged[i].Key, q.staged[i].Item = q.heap.Pop()
	}
	return q.staged[:q.count]
}

// Pop removes an entry with the least key.
func (q *Queue) Pop() (key uint64, item int32) {
	q.count--
	return q.staged[q.count].Key, q.staged[q.count].Item
}
