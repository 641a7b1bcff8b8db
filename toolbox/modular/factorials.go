package modular

import core "github.com/cpgraph/cpgraph/internal/modular"

// Factorials gives factorials and binomial coefficients up to a limit. It never changes once built.
//
// Primes that divide the modulus have no inverses, so they are left out of the tables and counted apart.
// With the usual modulus, a prime above the limit, there are none.
type Factorials struct {
	modulus            uint64
	primes             []int    // those up to the limit that divide the modulus: at most 15
	products, inverses []uint64 // of each factorial without those primes
}

// NewFactorials prepares for every n up to limit, which is included. O(limit + log modulus).
func NewFactorials(limit int, modulus int64) (*Factorials, error) {
	if err := pkg.Size("factorials", limit); err != nil {
		return nil, err
	}
	if modulus < 1 {
		return nil, pkg.Errorf(ErrArgument, badModulus, modulus)
	}
	m := uint64(modulus)
	f := &Factorials{modulus: m, primes: primeFactors(m, limit), products: make([]uint64, limit+1), inverses: make([]uint64, limit+1)}
	f.products[0] = 1 % m
	for n := 1; n <= limit; n++ {
		f.products[n] = core.Multiply(f.products[n-1], f.withoutPrimes(n), m)
	}
	f.inverses[limit], _ = core.Inverse(f.products[limit], m)
	for n := limit; n > 0; n-- {
		f.inverses[n-1] = core.Multiply(f.inverses[n], f.withoutPrimes(n), m)
	}
	return f, nil
}

// primeFactors returns those of x that are at most limit.
func primeFactors(x uint64, limit int) (primes []int) {
	for p := uint64(2); p <= uint64(limit) && p*p <= x; p++ {
		if x%p == 0 {
			primes = append(primes, int(p))
		}
		for x%p == 0 {
			x /= p
		}
	}
	if 1 < x && x <= uint64(limit) {
		primes = append(primes, int(x))
	}
	return primes
}

func (f *Factorials) withoutPrimes(n int) uint64 {
	for _, p := range f.primes {
		for n%p == 0 {
			n /= p
		}
	}
	return uint64(n)
}

// Factorial returns n!. It panics unless n is in [0, limit].
// O(1), and O(log n) for each prime up to the limit that divides the modulus.
func (f *Factorials) Factorial(n int) int64 {
	pkg.Index("n", n, len(f.products))
	return f.withPrimes(f.products[n], n, 0, 0)
}

// Binomial returns the number of ways to choose k of n things, which is 0 unless 0 <= k <= n.
// It panics if n is past the limit. O(1), or as [Factorials.Factorial].
func (f *Factorials) Binomial(n, k int) int64 {
	pkg.Index("n", max(n, 0), len(f.products))
	if k < 0 || k > n {
		return 0
	}
	below := core.Multiply(f.inverses[k], f.inverses[n-k], f.modulus)
	return f.withPrimes(core.Multiply(f.products[n], below, f.modulus), n, k, n-k)
}

// withPrimes multiplies x by the primes that were left out of n! / (a! b!).
func (f *Factorials) withPrimes(x uint64, n, a, b int) int64 {
	for _, p := range f.primes {
		count := timesInFactorial(p, n) - timesInFactorial(p, a) - timesInFactorial(p, b)
		x = core.Multiply(x, core.Power(uint64(p), uint64(count), f.modulus), f.modulus)
	}
	return int64(x)
}

// timesInFactorial is Legendre's formula.
func timesInFactorial(prime, n int) (count int) {
	for n /= prime; n > 0; n /= prime {
		count += n
	}
	return count
}
