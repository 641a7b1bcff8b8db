package contest

import (
	"encoding/binary"
	"math/bits"
)

// Digits are converted eight at a time, one in each byte of a word, the first digit lowest.
const (
	eachByte    = 0x0101010101010101
	asciiZeros  = '0' * eachByte
	eightDigits = 100_000_000
)

var powersOfTen = [9]uint64{1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, eightDigits}

// digitsAt returns eight bytes, in which a digit has become its value. The slice's known capacity spares checks.
func digitsAt(text *[lookahead]byte, at uint) uint64 {
	return binary.LittleEndian.Uint64(text[at:at+8:at+8]) ^ asciiZeros
}

// nonDigits is nonzero in the first byte of word that is over 9, and zero before it.
func nonDigits(word uint64) uint64 { return (word | (word + 6*eachByte)) & (0xF0 * eachByte) }

// leadingDigits counts the bytes of word before the first that is over 9.
func leadingDigits(word uint64) uint {
	return uint(bits.TrailingZeros64(nonDigits(word))) / 8
}

// joinDigits combines neighbouring digits into pairs, then fours, then all eight.
func joinDigits(word uint64) uint64 {
	word = (word * (10<<8 + 1) >> 8) & 0x00FF00FF00FF00FF
	word = (word * (100<<16 + 1) >> 16) & 0x0000FFFF0000FFFF
	return word * (10_000<<32 + 1) >> 32
}

// splitDigits undoes joinDigits. The multiplications divide every lane by 100, then by 10.
func splitDigits(value uint32) uint64 {
	word := uint64(value/10_000) | uint64(value%10_000)<<32
	high := (word * 10486 >> 20) & 0x0000007F0000007F
	word = high | (word-100*high)<<16
	high = (word * 103 >> 10) & 0x000F000F000F000F
	return high | (word-10*high)<<8
}

// putDigits writes value in decimal and returns its length. It may use 24 bytes of text.
func putDigits(text []byte, value uint64) int {
	if value >= eightDigits {
		length := putDigits(text, value/eightDigits)
		binary.LittleEndian.PutUint64(text[length:], splitDigits(uint32(value%eightDigits))|asciiZeros)
		return length + 8
	}
	word := splitDigits(uint32(value))
	zeros := uint(bits.TrailingZeros64(word|1<<56)) / 8
	binary.LittleEndian.PutUint64(text, (word|asciiZeros)>>(8*zeros%64))
	return 8 - int(zeros)
}
