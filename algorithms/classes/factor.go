package classes

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
)

// ErrHard says that a number could not be factored.
var ErrHard = errors.New("the number did not factor within the limit on work; it has two prime factors of more than about 14 digits")

var one, two = big.NewInt(1), big.NewInt(2)

// uncancellable waits for work that cannot be stopped, but no longer than ctx lasts.
func uncancellable[T any](ctx context.Context, work func() T) (result T, err error) {
	done := make(chan T, 1)
	go func() { done <- work() }()
	select {
	case result = <-done:
	case <-ctx.Done():
	}
	return result, ctx.Err()
}

// primeOf returns a prime that divides n > 1, and none below a bound does.
func primeOf(ctx context.Context, n *big.Int, from int64) (*big.Int, error) {
	const trials = 1 << 15
	var rest big.Int
	for p := big.NewInt(from); p.Int64() < trials; p.Add(p, one) {
		if rest.Rem(n, p).Sign() == 0 {
			return p, nil
		} else if rest.Mul(p, p).Cmp(n) > 0 {
			return n, nil
		}
	}
	for {
		prime, err := uncancellable(ctx, func() bool { return n.ProbablyPrime(0) })
		if prime || err != nil {
			return n, err
		} else if root := perfectRoot(ctx, n); root != nil {
			n = root
		} else if n, err = pollard(ctx, n); err != nil {
			return nil, err
		}
	}
}

// perfectRoot returns a number of which n, which has no small factor, is a power; or nil.
func perfectRoot(ctx context.Context, n *big.Int) *big.Int {
	for k := int64(2); k <= int64(n.BitLen()/15) && ctx.Err() == nil; k++ {
		if !big.NewInt(k).ProbablyPrime(0) {
			continue
		}
		// Newton's method falls from a start just above the root.
		size := precise.FromInt(n, 64).LogAbs() / float64(k)
		x := precise.Exp(precise.FromComplex(complex(size+1e-9, 0), 64)).Re.Floor()
		for x.Add(x, one); ; {
			next := new(big.Int).Quo(n, new(big.Int).Exp(x, big.NewInt(k-1), nil))
			if next.Add(next, new(big.Int).Mul(x, big.NewInt(k-1))).Quo(next, big.NewInt(k)).Cmp(x) >= 0 {
				break
			}
			x = next
		}
		if new(big.Int).Exp(x, big.NewInt(k), nil).Cmp(n) == 0 {
			return x
		}
	}
	return nil
}

// pollard is the rho method in Brent's form. It returns a proper divisor of a composite n.
func pollard(ctx context.Context, n *big.Int) (*big.Int, error) {
	words := len(n.Bits())
	budget := (1 << 31) / (60 + words*words)
	var square, quotient, gap, common big.Int
	for c, batch, spent := int64(1), 128, 0; spent < budget; c, batch = c+1, 1 { // after an overshoot, step by step
		x, y, product, shift := new(big.Int), big.NewInt(2), big.NewInt(1), big.NewInt(c)
		for step := 1; spent < budget; step, spent = step+1, spent+1 {
			if step&(step-1) == 0 {
				x.Set(y)
			}
			quotient.QuoRem(square.Add(square.Mul(y, y), shift), n, y)
			quotient.QuoRem(square.Mul(product, gap.Sub(x, y)), n, product)
			if step%batch != 0 {
				continue
			} else if progress.Report(ctx, float64(spent)/float64(budget)); ctx.Err() != nil {
				return nil, ctx.Err()
			}
			if common.GCD(nil, nil, product, n); common.Cmp(n) == 0 {
				break
			} else if common.Cmp(one) > 0 {
				return &common, nil
			}
		}
	}
	return nil, ErrHard
}

// rootModPrimePower solves x² + dx + 1 = 0 modulo pᵏ, as (2x + d)² = d² − 4.
func rootModPrimePower(d, p *big.Int, k int) (*big.Int, bool) {
	modulus, disc := new(big.Int).Exp(p, big.NewInt(int64(k)), nil), new(big.Int).Mul(d, d)
	if p.Cmp(two) == 0 {
		k += 2
	}
	y, ok := squareRoot(disc.Sub(disc, big.NewInt(4)), p, k)
	if !ok {
		return nil, false
	}
	if y.Sub(y, d).Bit(0) == 1 {
		y.Add(y, modulus)
	}
	return y.Mod(y.Rsh(y, 1), modulus), true
}

// squareRoot solves y² = a modulo pᵏ.
func squareRoot(a, p *big.Int, k int) (*big.Int, bool) {
	modulus := new(big.Int).Exp(p, big.NewInt(int64(k)), nil)
	unit, scale, square := new(big.Int).Mod(a, modulus), big.NewInt(1), new(big.Int).Mul(p, p)
	if unit.Sign() == 0 {
		return unit, true
	}
	for ; new(big.Int).Rem(unit, square).Sign() == 0; k -= 2 {
		unit, scale, modulus = unit.Quo(unit, square), scale.Mul(scale, p), modulus.Quo(modulus, square)
	}
	y, miss := big.NewInt(1), new(big.Int)
	switch {
	case new(big.Int).Rem(unit, p).Sign() == 0:
		return nil, false
	case p.Cmp(two) == 0 && new(big.Int).Mod(unit, big.NewInt(8)).Int64() != 1:
		return nil, false
	case p.Cmp(two) != 0 && y.ModSqrt(new(big.Int).Mod(unit, p), p) == nil:
		return nil, false
	}
	// Newton's step y − (y² − a)/2y doubles the places; for p = 2 the halving is exact.
	for miss.Mod(miss.Sub(miss.Mul(y, y), unit), modulus).Sign() != 0 {
		if miss.Bit(0) == 1 {
			miss.Add(miss, modulus)
		}
		y.Mod(y.Sub(y, miss.Mul(miss.Rsh(miss, 1), new(big.Int).ModInverse(y, modulus))), modulus)
	}
	return y.Mul(y, scale), true
}
