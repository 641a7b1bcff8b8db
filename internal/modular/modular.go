// Package modular does arithmetic modulo a prime below 2³¹.
package modular

import "math/bits"

// power returns base to the exponent, modulo modulus.
func power(base, exponent, modulus uint64) uint64 {
	result := uint64(1)
	for base %= modulus; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = result * base % modulus
		}
		base = base * base % modulus
	}
	return result
}

// IsPrime tests a number in [2, 2³²) by Miller-Rabin, for which these three bases suffice.
func IsPrime(n uint64) bool {
	twos := bits.TrailingZeros64(n - 1)
	for _, base := range [...]uint64{2, 7, 61} {
		x := power(base, (n-1)>>twos, n)
		passes := base == n || x == 1
		for range twos {
			passes, x = passes || x == n-1, x*x%n
		}
		if !passes {
			return false
		}
	}
	return true
}
