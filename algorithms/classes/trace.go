package classes

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// The greatest traces for which each method lists the classes.
const (
	MaxTrace     = 1_000_000
	MaxFineTrace = 100_000 // its time grows as the square
)

// standard returns the class of a sequence a₁, b₁, a₂, … of block lengths, if that is
// the greatest of its rotations by pairs. Fine's rule (iv) leaves some ties open.
func standard(blocks []int32, trace int) (Class, bool) {
	c, n := Class{Trace: float64(trace), Level: 1}, len(blocks)
	for shift := 2; shift < n; shift += 2 {
		head, tail := blocks[:n-shift], blocks[n-shift:]
		switch cmp.Or(slices.Compare(blocks[shift:], head), slices.Compare(blocks[:shift], tail)) {
		case 1:
			return c, false
		case 0:
			c.Level++
		}
	}

	c.Runs = make([]Run, n)
	for k, count := range blocks {
		c.Runs[k] = Run{int32(1 + k%2), count}
	}
	return c, true
}

func sorted(found []Class) []Class {
	slices.SortFunc(found, func(a, b Class) int {
		return slices.CompareFunc(b.Runs, a.Runs, func(x, y Run) int { return int(x.Count - y.Count) })
	})
	return found
}

// Fine returns the classes of the modular group with a trace from 3 up, by his
// Theorem 2: run through the standard sequences. One is given up once its trace is too great.
func Fine(ctx context.Context, trace int) ([]Class, error) {
	if err := validate.Range("trace", trace, 3, MaxFineTrace); err != nil {
		return nil, err
	}

	var found []Class
	var extend func(blocks []int32, a, b, c, d int)
	extend = func(blocks []int32, a, b, c, d int) {
		for up := int32(1); (len(blocks) == 0 || up <= blocks[0]) && (len(blocks) > 2 || ctx.Err() == nil); up++ {
			b, d = b+a, d+c
			if a+b+d > trace {
				return
			}
			if len(blocks) == 0 {
				progress.Report(ctx, float64(up)/float64(trace))
			}

			// The last block's length is found by division, and the others leave room for two more.
			if (trace-a-d)%b == 0 {
				if class, ok := standard(append(blocks, up, int32((trace-a-d)/b)), trace); ok {
					found = append(found, class)
				}
			}
			for down := 1; 2*(a+down*b)+b+c+down*d+d <= trace; down++ {
				extend(append(blocks, up, int32(down)), a+down*b, b, c+down*d, d)
			}
		}
	}

	extend(make([]int32, 0, 64), 1, 0, 0, 1)
	return sorted(found), ctx.Err()
}

// Kulkarni returns the same classes from the matrices with positive entries, by
// factoring bc = ad − 1. Only those whose word begins with T and ends otherwise are
// tried, which are those with d ≤ b, c ≤ a.
func Kulkarni(ctx context.Context, trace int) ([]Class, error) {
	if err := validate.Range("trace", trace, 3, MaxTrace); err != nil {
		return nil, err
	}

	var found []Class
	var divisors []int64
	var blocks []int32
	for d, factors := range factorAll(ctx, int64(trace)) {
		if d == 0 || ctx.Err() != nil {
			continue
		}
		progress.Report(ctx, 2*float64(d)/float64(trace))

		a := int64(trace - d)
		divisors = appendDivisors(divisors[:0], factors)
		for _, b := range divisors {
			if c := (a*int64(d) - 1) / b; int64(d) <= min(b, c) && max(b, c) <= a {
				blocks = spell(blocks[:0], [2][2]int64{{a, b}, {c, int64(d)}})
				if class, ok := standard(blocks, trace); ok {
					found = append(found, class)
				}
			}
		}
	}
	return sorted(found), ctx.Err()
}

// appendDivisors fills an empty slice with the divisors of a product of primes, which are in order.
func appendDivisors(divisors, primes []int64) []int64 {
	divisors = append(divisors, 1)

	fresh := 0 // where the multiples of the last prime's highest power begin
	for k, p := range primes {
		if k == 0 || p != primes[k-1] {
			fresh = 0
		}

		end := len(divisors)
		for _, divisor := range divisors[fresh:end] {
			divisors = append(divisors, divisor*p)
		}
		fresh = end
	}
	return divisors
}

// spell appends the lengths of the blocks of a matrix, by taking each row from the other in turn.
func spell(blocks []int32, rows [2][2]int64) []int32 {
	for k := 0; rows[0][1] != 0 || rows[1][0] != 0; k = 1 - k {
		from, other := &rows[k], rows[1-k]
		n := from[1-k] / other[1-k]
		if other[k] != 0 {
			n = min(n, from[k]/other[k])
		}

		from[0] -= n * other[0]
		from[1] -= n * other[1]
		blocks = append(blocks, int32(n))
	}
	return blocks
}

// factorAll sieves out the primes, in order, of d(trace − d) − 1 for d up to half the trace.
func factorAll(ctx context.Context, trace int64) [][]int64 {
	half := trace / 2
	factors, rest := make([][]int64, half+1), make([]int64, half+1)
	for d := range rest {
		rest[d] = max(1, int64(d)*(trace-int64(d))-1)
	}

	least := factor.Least(int(half + 1))
	for p := int64(2); p <= half+1; p++ {
		if int64(least[p]) != p || ctx.Err() != nil {
			continue
		}

		root := rootModPrimePower(big.NewInt(-trace), factor.Power{Prime: big.NewInt(p), Exponent: 1})
		if root == nil {
			continue
		}

		// The two roots add up to the trace.
		for _, first := range []int64{root.Int64(), arith.Mod(trace-root.Int64(), p)} {
			for d := first; d <= half; d += p {
				for ; rest[d]%p == 0; rest[d] /= p {
					factors[d] = append(factors[d], p)
				}
			}
		}
	}

	for d, p := range rest {
		if p > 1 {
			factors[d] = append(factors[d], p)
		}
	}
	return factors
}
