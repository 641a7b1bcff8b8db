package lines

import (
	"math"
	"sort"
)

// line is the lowest of its hull from an x on, up to the next line's.
type line struct{ slope, intercept, from int64 }

// takeover returns the least x at which a line is below a steeper one, if it is at any int64.
func takeover(steeper, flatter line) (x int64, ok bool) {
	// It is below where x * gain > flatter.intercept - steeper.intercept. Differences fit only as magnitudes.
	gain := uint64(steeper.slope - flatter.slope)
	if flatter.intercept >= steeper.intercept {
		lastAbove := uint64(flatter.intercept-steeper.intercept) / gain
		return int64(lastAbove + 1), lastAbove < math.MaxInt64
	}
	return int64(-min((uint64(steeper.intercept-flatter.intercept)-1)/gain, 1<<63)), true
}

// lowestAt needs a hull that is not empty.
func (h hull) lowestAt(x int64) line {
	chunk := h[sort.Search(len(h)-1, func(i int) bool { return h[i+1][0].from > x })]
	return chunk[sort.Search(len(chunk)-1, func(i int) bool { return chunk[i+1].from > x })]
}

// firstNoSteeper returns where a line of this slope belongs.
func (h hull) firstNoSteeper(slope int64) place {
	if len(h) == 0 {
		return place{}
	}
	number := sort.Search(len(h)-1, func(i int) bool { return h[i+1][0].slope < slope })
	chunk := h[number]
	return h.settled(place{number, sort.Search(len(chunk), func(i int) bool { return chunk[i].slope <= slope })})
}

func (h *hull) add(added line) {
	at := h.firstNoSteeper(added.slope)
	if next := h.line(at); next != nil && next.slope == added.slope && next.intercept > added.intercept {
		at = h.remove(at)
	} else if h.hides(added, at) {
		return
	}
	added.from = math.MinInt64
	for before := h.before(at); h.line(before) != nil; before = h.before(at) {
		if from, _ := takeover(*h.line(before), added); from > h.line(before).from {
			added.from = from
			break
		}
		at = h.remove(before)
	}
	for next := h.line(at); next != nil; next = h.line(at) {
		from, ok := takeover(added, *next)
		if after := h.line(h.after(at)); ok && (after == nil || from < after.from) {
			next.from = from
			break
		}
		at = h.remove(at)
	}
	h.insert(at, added)
}

// hides reports whether a line that belongs at a place is nowhere needed, which its neighbours there tell.
func (h hull) hides(added line, at place) bool {
	from, ok := int64(math.MinInt64), true
	if before := h.line(h.before(at)); before != nil {
		from, ok = takeover(*before, added)
	}
	next := h.line(at)
	if next == nil || !ok || next.slope == added.slope {
		return next != nil || !ok
	}
	until, ends := takeover(added, *next)
	return ends && until <= from
}
