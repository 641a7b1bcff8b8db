package stress

import (
	"fmt"
	"io"
	"math"
	"strings"
	"time"

	"github.com/cpgraph/cpgraph/contest"
)

type search struct {
	Test
	count     int64 // of inputs so far
	greatest  int
	bruteTime time.Duration // on the last of them
}

func (s *search) run() *failure {
	if s.Seed != 0 {
		return s.try(s.Seed)
	}
	found := s.sweep(s.Duration, math.MaxInt, func(*failure) bool { return true })
	if found == nil || found.culprit != theSolution || found.hasOverrun() {
		return found
	}
	if again := s.try(found.seed); again == nil || again.output != found.output {
		found.isUnrepeatable = true
		return found
	}
	s.MaxSize = int(found.seed / seedsPerSize)
	s.sweep(s.Duration/4, 3, func(other *failure) bool {
		if other.culprit == theSolution && len(other.input) < len(found.input) {
			found = other
		}
		return other.hasOverrun()
	})
	return found
}

// sweep tries a batch of each size in turn, round after round, until the time is spent or a failure is the last.
func (s *search) sweep(duration time.Duration, rounds int, isLast func(*failure) bool) *failure {
	const batch, batches = 200, 40 // a batch also ends with its share of the time
	for size, start := 1, time.Now(); rounds > 0 && (s.count == 0 || time.Since(start) < duration); {
		for i, batchStart := 0, time.Now(); i == 0 || i < batch && time.Since(batchStart) < duration/batches; i++ {
			if found := s.try(int64(size)*seedsPerSize + s.count%seedsPerSize); found != nil && isLast(found) {
				return found
			}
		}
		if mightOverrun := s.bruteTime > s.Limit/20; mightOverrun || size == s.MaxSize {
			size, rounds = 1, rounds-1
		} else {
			size = min(size+1+size/16, s.MaxSize)
		}
	}
	return nil
}

// try runs the input of one seed.
func (s *search) try(seed int64) *failure {
	size := int(seed / seedsPerSize)
	s.count, s.greatest = s.count+1, max(s.greatest, size)
	input, err := run("", s.Limit, func(_ *contest.Reader, out *contest.Writer) { s.Generate(NewGenerator(seed), size, out) })
	f := &failure{seed: seed, input: input}
	if err != nil {
		return f.blame("Generate", err)
	}
	if s.Brute != nil {
		start := time.Now()
		if f.want, err = run(input, s.Limit, s.Brute); err != nil {
			return f.blame("the brute force", err)
		}
		s.bruteTime = time.Since(start)
	}
	if f.output, err = run(input, s.Limit, s.Solve); err != nil {
		return f.blame(theSolution, err)
	}
	if s.Brute != nil {
		return f.blame(theSolution, difference(f.output, f.want))
	}
	var verdict error
	if _, err = run(input, s.Limit, func(in *contest.Reader, _ *contest.Writer) {
		verdict = contest.RunOn(strings.NewReader(f.output), io.Discard, func(output *contest.Reader, _ *contest.Writer) {
			if contest.Check(s.Check(in, output)); output.More() {
				contest.Check(fmt.Errorf("the output goes on with %q", output.Word()))
			}
		})
	}); err != nil {
		return f.blame("Check", err)
	}
	if verdict != nil {
		return f.blame(theSolution, fmt.Errorf("is wrong: %w", verdict))
	}
	return nil
}
