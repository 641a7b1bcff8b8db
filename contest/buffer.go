package contest

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"
)

const bufferSize = 1 << 16

// peek returns the next character and its width, which is 0 at the end of the input.
func (r *Reader) peek() (char rune, width int) {
	if char := r.buffer[r.next]; char > 0 && char < utf8.RuneSelf {
		return rune(char), 1
	}
	for !r.drained && !utf8.FullRune(r.buffer[r.next:r.end]) {
		r.refill()
	}
	char, width = utf8.DecodeRune(r.buffer[r.next:r.end])
	if width == 1 && r.buffer[r.next] == 0xA0 {
		return ' ', 1 // a no-break space saved in a Windows code page
	}
	return char, width
}

func isSpace(char rune) bool {
	const zeroWidthSpace, byteOrderMark, dosEndOfFile = 0x200B, 0xFEFF, 0x1A
	return unicode.IsSpace(char) || char == zeroWidthSpace || char == byteOrderMark || char == dosEndOfFile
}

// refill keeps the unread bytes and adds what one read of the source brings.
func (r *Reader) refill() {
	r.out.Flush()
	if !r.started {
		r.started, r.source = true, asUTF8(r.source)
	}
	line, column := r.position(r.next)
	r.line, r.column = line-1, column
	r.next, r.end = 0, copy(r.buffer[:], r.buffer[r.next:r.end])
	count, err := readSome(r.source, r.buffer[r.end:bufferSize])
	r.end += count
	clear(r.buffer[r.end : r.end+lookahead])
	if r.drained = errors.Is(err, io.EOF); err != nil && !r.drained {
		Check(readError(err))
	}
}

func readError(cause error) error {
	return fmt.Errorf("contest: reading input: %w", cause)
}

// readSome is one read that brings bytes or an error.
func readSome(source io.Reader, into []byte) (int, error) {
	const patience = 100
	for range patience {
		if count, err := source.Read(into); count > 0 || err != nil {
			return count, err
		}
	}
	return 0, io.ErrNoProgress
}

// position returns the line of buffer[offset], from 1, and the number of bytes before it there.
func (r *Reader) position(offset int) (line, column int) {
	before := r.buffer[:offset]
	newlines := bytes.Count(before, []byte{'\n'})
	if newlines == 0 {
		return r.line + 1, r.column + offset
	}
	return r.line + newlines + 1, offset - 1 - bytes.LastIndexByte(before, '\n')
}
