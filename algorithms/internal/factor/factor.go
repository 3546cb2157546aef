// Package factor splits whole numbers into primes, by trial division and Pollard's rho, and takes square roots modulo
// their powers. A prime above 2⁶⁴ is one that passes the Baillie–PSW test.
package factor

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
	"horocycle/internal/background"
)

// ErrHard says that a number could not be factored.
var ErrHard = errors.New(
	"the number did not factor within the limit on work; it has two prime factors of more than about 14 digits")

var one, two = big.NewInt(1), big.NewInt(2)

// The bound of trial division.
const (
	trialBits = 15
	trials    = 1 << trialBits
)

// Power is a power of a prime.
type Power struct {
	Prime    *big.Int
	Exponent int
}

// Value returns the power multiplied out.
func (p Power) Value() *big.Int { return new(big.Int).Exp(p.Prime, big.NewInt(int64(p.Exponent)), nil) }

// Of returns the factors of |n|, for n ≠ 0, by rising primes. With an error it returns those that it has found.
func Of(ctx context.Context, n *big.Int) ([]Power, error) {
	var powers []Power
	rest, from := new(big.Int).Abs(n), int64(2)
	for rest.Cmp(one) > 0 {
		p, err := Prime(ctx, rest, from)
		if err != nil {
			return powers, err
		}
		from = NextTrial(p)

		power := Power{Prime: p}
		power.Exponent, rest = Remove(rest, p)
		powers = append(powers, power)
	}

	slices.SortFunc(powers, func(a, b Power) int { return a.Prime.Cmp(b.Prime) })
	return powers, nil
}

// NextTrial returns the bound to give to [Prime], once the prime that it last found has been removed.
func NextTrial(p *big.Int) int64 {
	if p.BitLen() > trialBits {
		return trials
	}
	return p.Int64() + 1
}

// Remove returns how often p > 1 divides n ≠ 0, and what is left.
func Remove(n, p *big.Int) (times int, rest *big.Int) {
	if new(big.Int).Rem(n, p).Sign() != 0 {
		return 0, n
	}

	times, rest = Remove(n, new(big.Int).Mul(p, p))
	if quotient, remainder := new(big.Int).QuoRem(rest, p, new(big.Int)); remainder.Sign() == 0 {
		return 2*times + 1, quotient
	}
	return 2 * times, rest
}

// Prime returns a prime that divides n > 1, given that none below a bound does.
func Prime(ctx context.Context, n *big.Int, from int64) (*big.Int, error) {
	if p := byTrial(n, from); p != nil {
		return p, nil
	}

	for {
		isPrime, err := background.Wait(ctx, func() bool { return n.ProbablyPrime(0) })
		if isPrime || err != nil {
			return n, err
		}

		if root := perfectRoot(ctx, n); root != nil {
			n = root
			continue
		}

		n, err = pollard(ctx, n)
		if err != nil {
			return nil, err
		}
	}
}

// byTrial returns the least prime factor of n, or nil if trial division does not tell it.
func byTrial(n *big.Int, from int64) *big.Int {
	var rest big.Int
	for p := big.NewInt(from); p.Int64() < trials; p.Add(p, one) {
		if rest.Rem(n, p).Sign() == 0 {
			return p
		}
		if rest.Mul(p, p).Cmp(n) > 0 {
			return n
		}
	}
	return nil
}

// perfectRoot returns a number of which n, which has no small factor, is a power; or nil.
func perfectRoot(ctx context.Context, n *big.Int) *big.Int {
	for k := int64(2); k <= int64(n.BitLen()/trialBits) && ctx.Err() == nil; k++ {
		if !big.NewInt(k).ProbablyPrime(0) {
			continue
		}

		if root, isWhole := arith.Root(n, int(k)); isWhole {
			return root
		}
	}
	return nil
}
