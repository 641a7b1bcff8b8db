package wavelet

import "math/bits"

// Below returns how many values in s are less than limit, which is at most the matrix's own.
func (m Matrix) Below(s Span, limit int) int {
	d := descent{Span: s}
	for depth := 0; depth < len(m) && d.Lo < d.Hi; depth++ {
		d = d.step(m[depth], digitOf(int32(limit), m.shift(depth)))
	}
	return int(d.below)
}

// Count returns how many values at indices [lo, hi) are in [least, limit).
// It may stop with a smaller number once that is enough.
func (m Matrix) Count(lo, hi, least, limit int32, enough int) int {
	lower := descent{Span: Span{uint32(lo), uint32(hi)}}
	upper := lower
	for depth := 0; depth < len(m) && (lower.Lo < lower.Hi || upper.Lo < upper.Hi); depth++ {
		lower = lower.step(m[depth], digitOf(least, m.shift(depth)))
		upper = upper.step(m[depth], digitOf(limit, m.shift(depth)))
		if certain := int(upper.below) - int(lower.below) - lower.Len(); certain >= enough {
			return certain
		}
	}
	return int(upper.below - lower.below)
}

// descent compares a range of values with a bound, a digit at a time. Those in the span have agreed with it so far.
type descent struct {
	Span
	below uint32
}

func (d descent) step(l level, digit uint32) descent {
	lo, lessLo := l.at(d.Lo).compare(digit)
	hi, lessHi := l.at(d.Hi).compare(digit)
	return descent{Span{lo, hi}, d.below + lessHi - lessLo}
}

// compare reads a digit that is known. It returns the index in the next level, and counts the lesser digits.
func (c cursor) compare(digit uint32) (next, less uint32) {
	var lesser uint64
	for bit := digitBits - 1; bit >= 0; bit-- {
		isOne := -int32(digit >> bit & 1)
		lesser |= c.alike &^ c.planes[bit] & uint64(isOne)
		c = c.narrowed(uint(bit), isOne)
	}
	return c.next(digit), c.places[digit] + uint32(bits.OnesCount64(lesser))
}
