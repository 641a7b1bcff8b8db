package preload

// Queue holds back steps until they fill a batch. Each result leaves it before Answer sees it, so none is
// lost, repeated or overtaken when Answer panics, or pushes more steps.
type Queue[S, R any] struct {
	// Run carries out at most a batch of steps in order, and appends their results.
	Run    func(steps []S, results []R) []R
	Answer func(R)

	steps    []S
	results  []R
	answered int
}

// Push adds a step.
func (q *Queue[S, R]) Push(step S) {
	if q.steps = append(q.steps, step); len(q.steps) == Batch {
		q.carryOut()
	}
}

// Flush carries out and answers every step, also those that Answer pushes meanwhile.
func (q *Queue[S, R]) Flush() {
	for len(q.steps) > 0 || q.answered < len(q.results) {
		q.carryOut()
	}
}

func (q *Queue[S, R]) carryOut() {
	q.steps, q.results = q.steps[:0], q.Run(q.steps, q.results)
	for q.answered < len(q.results) {
		q.answered++
		q.Answer(q.results[q.answered-1])
	}
	q.results, q.answered = q.results[:0], 0
}
