package contest

import (
	"fmt"
	"io"
	"strconv"
)

// longestInteger is room for a space, a sign and what putDigits may use.
const longestInteger = 32

// Writer writes tokens, with a space between those on one line, in time linear in their length.
// Its methods chain: out.Word("Yes").Int(n).Line(). Writers come from [Run] and [RunOn].
type Writer struct {
	buffer   [bufferSize + longestInteger]byte
	used     int
	needsGap bool // the last byte written ended a token
	sink     io.Writer
}

// Int64 writes an integer.
func (w *Writer) Int64(value int64) *Writer {
	if w.used >= bufferSize {
		w.Flush()
	}
	used, magnitude := w.used, uint64(value)
	if w.needsGap {
		w.buffer[used] = ' '
		used++
	}
	if value < 0 {
		w.buffer[used], magnitude = '-', -magnitude
		used++
	}
	w.used, w.needsGap = used+putDigits(w.buffer[used:], magnitude), true
	return w
}

// Int writes an integer.
func (w *Writer) Int(value int) *Writer { return w.Int64(int64(value)) }

// Ints writes each value.
func (w *Writer) Ints(values []int) *Writer {
	for _, value := range values {
		w.Int(value)
	}
	return w
}

// Int64s writes each value.
func (w *Writer) Int64s(values []int64) *Writer {
	for _, value := range values {
		w.Int64(value)
	}
	return w
}

// Float64 writes a number with the given number of digits after the point.
func (w *Writer) Float64(value float64, decimals int) *Writer {
	return w.Word(strconv.FormatFloat(value, 'f', decimals, 64))
}

// Word writes text as one token.
func (w *Writer) Word(text string) *Writer {
	if w.needsGap {
		put(w, " ")
	}
	put(w, text)
	w.needsGap = true
	return w
}

// Line ends the line.
func (w *Writer) Line() *Writer {
	if w.used >= bufferSize {
		w.Flush()
	}
	w.buffer[w.used] = '\n'
	w.used, w.needsGap = w.used+1, false
	return w
}

// Write adds text with no space before or after it, so fmt.Fprintf(out, ...) works.
// It never returns an error: a failed write stops the solution.
func (w *Writer) Write(text []byte) (int, error) {
	put(w, text)
	w.needsGap = false
	return len(text), nil
}

func put[T string | []byte](w *Writer, text T) {
	for len(text) > 0 {
		if w.used >= bufferSize {
			w.Flush()
		}
		count := copy(w.buffer[w.used:], text)
		w.used, text = w.used+count, text[count:]
	}
}

// Flush sends the output now. [Run] does so whenever a judge could be waiting for it.
func (w *Writer) Flush() { Check(w.drain()) }

func (w *Writer) drain() error {
	pending := w.buffer[:w.used]
	w.used = 0
	if len(pending) > 0 {
		if _, err := w.sink.Write(pending); err != nil {
			return fmt.Errorf("contest: writing output: %w", err)
		}
	}
	return nil
}
