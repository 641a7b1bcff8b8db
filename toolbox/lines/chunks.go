package lines

import "slices"

// hull is the lines that are lowest somewhere, from left to right, and so by falling slope.
// They are kept in chunks, none of them empty, so that a change moves only a few.
type hull [][]line

// place is that of a line, or the one past the last chunk, or one before the first line.
type place struct{ chunk, index int }

// line returns the line at a place, or nil at either end.
func (h hull) line(at place) *line {
	if at.chunk == len(h) || at.index < 0 {
		return nil
	}
	return &h[at.chunk][at.index]
}

// settled moves from the end of a chunk to the start of the next.
func (h hull) settled(at place) place {
	if at.index == len(h[at.chunk]) {
		return place{at.chunk + 1, 0}
	}
	return at
}

func (h hull) after(at place) place { return h.settled(place{at.chunk, at.index + 1}) }

func (h hull) before(at place) place {
	if at.index == 0 && at.chunk > 0 {
		return place{at.chunk - 1, len(h[at.chunk-1]) - 1}
	}
	return place{at.chunk, at.index - 1}
}

// remove returns the place of the line that followed.
func (h *hull) remove(at place) place {
	if chunk := (*h)[at.chunk]; len(chunk) > 1 {
		(*h)[at.chunk] = slices.Delete(chunk, at.index, at.index+1)
		return h.settled(at)
	}
	*h = slices.Delete(*h, at.chunk, at.chunk+1)
	return at
}

// fullChunk is the least length at which a chunk is split. Its square must also reach the number of chunks,
// which a split moves, so that costs as much for each line as an insertion does.
const fullChunk = 64

func (h *hull) insert(at place, added line) {
	if len(*h) == 0 {
		*h = append(*h, nil)
	} else if at.chunk == len(*h) {
		at = place{at.chunk - 1, len((*h)[at.chunk-1])}
	}
	chunk := slices.Insert((*h)[at.chunk], at.index, added)
	if half := len(chunk) / 2; len(chunk) >= fullChunk && len(chunk)*len(chunk) >= len(*h) {
		*h = slices.Insert(*h, at.chunk+1, append(make([]line, 0, len(chunk)), chunk[half:]...))
		chunk = chunk[:half]
	}
	(*h)[at.chunk] = chunk
}
