// Package euclid runs Euclid's algorithm on long numbers, in about the time of a few multiplications, and
// multiplies long words out again.
//
// The first quotients of a fraction depend only on its leading digits (Lehmer, 1938). Finding those by the same
// method, half of the digits at a time, is the half-gcd (Knuth, 1970; Schönhage, 1971).
package euclid

import (
	"context"
	"math"
	"math/big"
)

// All is the limit that lets a run go to its end.
const All = math.MaxInt

// Ratio is P/Q, not always in lowest terms.
type Ratio struct{ P, Q *big.Int }

// Run is the start of a regular continued fraction: x = [q₀; q₁, …, qₙ₋₁, Rest]. Its numbers are the caller's own.
type Run struct {
	Quotients []*big.Int // the first is ⌊x⌋, and the others are positive
	Matrix    Matrix     // the [Product] of the quotients, which takes Rest to x
	Rest      Ratio      // the last two remainders. After a quotient P > Q ≥ 0, and if Q is 0 then P is the gcd
}

// Expand returns up to limit quotients of x. There are none if x is ∞.
func Expand(ctx context.Context, x Ratio, limit int) (Run, error) {
	return ExpandTo(ctx, x, limit, 0)
}

// ExpandTo is [Expand], but takes no step after the first from a remainder Rest.Q of at most so many bits.
// Matrix.C is then about x.Q/Rest.P.
func ExpandTo(ctx context.Context, x Ratio, limit, bits int) (Run, error) {
	p := newPair(&tape{limit: limit}, x)
	if limit > 0 && p.b.Sign() != 0 {
		p.step()
		p.advance(ctx, bits)
	}
	return p.run(), ctx.Err()
}

// Shared returns up to limit quotients with which x and y both begin, and after which neither ends. All the numbers
// between the two begin so. The run is that of x, and the ratio is the rest of y.
func Shared(ctx context.Context, x, y Ratio, limit int) (Run, Ratio, error) {
	// Numbers that share a convergent p/q differ by less than 1/q², which tells how far to go.
	gap := new(big.Int).Mul(x.P, y.Q)
	gap.Sub(gap, new(big.Int).Mul(y.P, x.Q))
	bits := 0
	if gap.Sign() != 0 {
		bits = max(0, (x.Q.BitLen()-y.Q.BitLen()+gap.BitLen())/2)
	}

	p, other := newPair(&tape{limit: limit}, x), newPair(nil, y)
	if limit <= 0 || p.b.Sign() == 0 || other.b.Sign() == 0 {
		return p.run(), other.rest(), ctx.Err()
	}
	p.step()
	p.advance(ctx, bits)
	if ctx.Err() != nil {
		return Run{}, Ratio{}, ctx.Err()
	}

	// That is right to within a few steps. Go on until the two part, and then back to where they agree.
	other.divideBy(p.matrix, len(p.quotients))
	agree := func() bool { return p.isOrdered() && other.isOrdered() }
	for agree() && !p.isFull() && ctx.Err() == nil {
		other.subtract(p.step())
	}
	for !agree() && len(p.quotients) > 0 && ctx.Err() == nil {
		other.restore(p.undo())
	}
	return p.run(), other.rest(), ctx.Err()
}
