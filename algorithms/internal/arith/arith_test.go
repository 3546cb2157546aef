package arith

import (
	"math/big"
	"slices"
	"testing"
)

func TestWordsAgreeWithLongIntegers(t *testing.T) {
	for a := int64(-40); a <= 40; a++ {
		for m := int64(1); m <= 40; m++ {
			long, modulus := big.NewInt(a), big.NewInt(m)
			far := new(big.Int).Add(long, new(big.Int).Lsh(modulus, 70))

			rest := new(big.Int).Mod(long, modulus).Int64()
			if Mod(a, m) != rest || Residue(long, m) != rest || Residue(far, m) != rest {
				t.Errorf("%d modulo %d is not %d", a, m, rest)
			}

			common := new(big.Int).GCD(nil, nil, long, modulus).Int64()
			if GCD(a, m) != common || GCD(m, a) != common {
				t.Errorf("gcd(%d, %d) is not %d", a, m, common)
			}
			if a > 0 && LCM(long, modulus).Int64()*common != a*m {
				t.Errorf("lcm(%d, %d) is wrong", a, m)
			}
			if x := InverseMod(a, m); common == 1 && (x < 0 || x >= m || (a*x-1)%m != 0) {
				t.Errorf("the inverse of %d modulo %d is not %d", a, m, x)
			}
		}
	}
}

func TestPrimesOf(t *testing.T) {
	for n, want := range map[int][]int{1: nil, 49: {7}, 360: {2, 3, 5}, 199_999: {199_999}, 20_014: {2, 10_007}} {
		if got := PrimesOf(n); !slices.Equal(got, want) {
			t.Errorf("the primes of %d are %v, want %v", n, got, want)
		}
	}
}

// At a prime p the symbol is one less than the number of roots of x² − dx + (d² − d)/4, and it is multiplicative.
func TestKroneckerCountsRoots(t *testing.T) {
	for d := int64(-60); d <= 60; d++ {
		if d&3 > 1 {
			continue
		}

		for n := int64(1); n <= 60; n++ {
			want, rest := 1, n
			for p := int64(2); p <= n; p++ {
				for ; rest%p == 0; rest /= p {
					want *= countRoots(d, p) - 1
				}
			}

			if got := Kronecker(big.NewInt(d), big.NewInt(n)); got != want {
				t.Errorf("(%d/%d) is %d, want %d", d, n, got, want)
			}
		}
	}
}

func countRoots(d, p int64) (count int) {
	for x := range p {
		if (x*x-d*x+(d*d-d)/4)%p == 0 {
			count++
		}
	}
	return count
}
