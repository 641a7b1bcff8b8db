package contest

import "math"

// Plain integers, which are an optional minus and up to 18 digits between ASCII separators, are parsed
// ahead, as far as the buffer goes. One loop does that faster than a call for each. It also leaves little
// work between a solution's queries, so that the cache misses of one overlap with the next.

// lookahead is room for 18 digits and a separator.
const lookahead = 32

// integerQueue holds the integers parsed ahead, and after them one that ends at 0.
// Any that ends at or before the reader's next byte has been read, perhaps as a word or in a line.
type integerQueue struct {
	items [math.MaxUint8 + 1]parsedInteger
	first uint8
}

type parsedInteger struct {
	value int64
	end   int // in the buffer
}

// keep makes the queue its first count items.
func (q *integerQueue) keep(count uint8) { q.first, q.items[count].end = 0, 0 }

// takeBetween reads the first integer of the queue, if that is the next token and is from lo to hi.
func (r *Reader) takeBetween(lo, hi int64) (value int64, ok bool) {
	item := r.queue.items[r.queue.first]
	if item.end <= r.next || item.value < lo || item.value > hi {
		return 0, false
	}
	r.next = item.end
	r.queue.first++
	return item.value, true
}

func (r *Reader) takeAny() (value int64, ok bool) { return r.takeBetween(math.MinInt64, math.MaxInt64) }

// plainInteger reads the next token if it is a plain integer, and otherwise consumes nothing.
func (r *Reader) plainInteger() (value int64, ok bool) {
	for q := &r.queue; q.items[q.first].end > 0; q.first++ {
		if value, ok := r.takeAny(); ok {
			return value, true
		}
	}
	r.queue.keep(r.parseAhead())
	return r.takeAny()
}

// parseAhead writes over the queue's items, and stops at a token that is not a plain integer.
func (r *Reader) parseAhead() (count uint8) {
	var negative int64 // all ones after a minus
	for at := uint(r.next); at < bufferSize && count < math.MaxUint8; at++ {
		text := (*[lookahead]byte)(r.buffer[at : at+lookahead : at+lookahead])
		word := digitsAt(text, 0)
		var magnitude uint64
		var length uint
		switch {
		case nonDigits(word) == 0:
			rest := digitsAt(text, 8)
			more := leadingDigits(rest)
			magnitude, length = joinDigits(word)*powersOfTen[more]+joinDigits(rest<<(64-8*more)), 8+more
			for ; more == 8 && length < 18 && text[length]-'0' <= 9; length++ { // a nineteenth digit may overflow
				magnitude = 10*magnitude + uint64(text[length]-'0')
			}
		case uint8(nonDigits(word)) == 0:
			length = leadingDigits(word)
			magnitude = joinDigits(word << ((64 - 8*length) % 64))
		case negative == 0 && isSeparator[text[0]]:
			continue
		case negative == 0 && text[0] == '-':
			negative = -1
			continue
		default:
			return count
		}
		if !isSeparator[text[length%lookahead]] {
			break
		}
		at += length
		r.queue.items[count] = parsedInteger{value: int64(magnitude) ^ negative - negative, end: int(at)}
		count, negative = count+1, 0
	}
	return count
}

var isSeparator = [256]bool{' ': true, '\n': true, '\r': true, '\t': true}
