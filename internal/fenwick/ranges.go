package fenwick

// Ranges adds to ranges and sums ranges. The sum of the first i values is slope*i + offset,
// where each is a prefix sum over the cells.
type Ranges []line

type line struct{ slope, offset int64 }

// NewRanges returns the structure for the given values.
func NewRanges(values []int64) Ranges {
	r := make(Ranges, len(values))
	for i, value := range values {
		r[i].offset += value
		if parent := i | (i + 1); parent < len(r) {
			r[parent].offset += r[i].offset
		}
	}
	return r
}

// Add adds x to every value in [lo, hi).
func (r Ranges) Add(lo, hi int, x int64) {
	before, through := x*int64(lo), x*int64(hi)
	i, j := lo, hi
	for ; i < j; i |= i + 1 {
		r[i].slope += x
		r[i].offset -= before
	}
	for end := min(i, len(r)); j < end; j |= j + 1 {
		r[j].slope -= x
		r[j].offset += through
	}
	for ; uint(i) < uint(len(r)); i |= i + 1 { // the routes have met and the slopes cancel
		r[i].offset += through - before
	}
}

// Sum returns the sum of the values in [lo, hi).
func (r Ranges) Sum(lo, hi int) int64 {
	var sum, sharedSlope int64
	i, j := lo, hi
	for ; j > i; j &= j - 1 {
		sum += r[j-1].slope*int64(hi) + r[j-1].offset
	}
	for ; i > j; i &= i - 1 {
		sum -= r[i-1].slope*int64(lo) + r[i-1].offset
	}
	for ; i > 0; i &= i - 1 { // the routes have met and the offsets cancel
		sharedSlope += r[i-1].slope
	}
	return sum + sharedSlope*int64(hi-lo)
}
