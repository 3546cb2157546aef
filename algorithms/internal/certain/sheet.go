// Package certain works out formulas in computable numbers until their digits are certain.
//
// A formula is carried out in balls, so the limit on digits holds only for its inputs. Exact arithmetic is tried
// where digits cancel, and there it may prove that a part is 0.
package certain

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// The precision starts at firstPrec, and may rise to sparePrec plus degree times the length of the longest input,
// which lets a formula of that degree cancel down to the inputs' last digits.
const (
	firstPrec = 192
	sparePrec = 4096
	degree    = 4
)

// Sheet holds the values of one calculation, for one goroutine. Once it has failed, its answers mean nothing.
type Sheet struct {
	ctx     context.Context
	field   *exact.Field
	longest int  // in bits, of the numbers met in the inputs
	wanted  uint // the bits of a result that are asked for, as far as they are more than the first precision
	assumed []string
	err     error
}

// NewSheet returns a sheet for numbers in a field.
func NewSheet(ctx context.Context, field *exact.Field) *Sheet {
	if field == nil { // from the zero computable.Number, which says so when it is worked out
		field = exact.Rationals()
	}
	return &Sheet{ctx: ctx, field: field}
}

// Err returns the first failure of an input, or that of the context.
func (s *Sheet) Err() error { return cmp.Or(s.err, s.ctx.Err()) }

// Assumed returns the assumptions that [Value.Sign] has made.
func (s *Sheet) Assumed() []string { return s.assumed }

// Longest returns the length in bits of the longest number met in the inputs.
func (s *Sheet) Longest() int { return s.longest }

// Input returns a number that is given.
func (s *Sheet) Input(x computable.Number) *Value {
	input := s.value(x, func(prec uint) ball.Complex {
		z, longest, err := x.Ball(s.ctx, prec)
		s.longest = max(s.longest, longest)
		s.err = cmp.Or(s.err, err)
		return z
	})

	input.at(firstPrec) // so that its length counts from the start
	return input
}

// Rat returns a fraction.
func (s *Sheet) Rat(r *big.Rat) *Value {
	return s.value(computable.FromExact(s.field.Rat(r)), func(prec uint) ball.Complex {
		return ball.Complex{Re: ball.FromRat(r, prec)}
	})
}

// Int returns a whole number.
func (s *Sheet) Int(n int) *Value { return s.Rat(big.NewRat(int64(n), 1)) }

// Whole returns a whole number of any size.
func (s *Sheet) Whole(n *big.Int) *Value { return s.Rat(new(big.Rat).SetInt(n)) }

// I returns the imaginary unit.
func (s *Sheet) I() *Value {
	return s.value(computable.I(s.field), func(uint) ball.Complex { return ball.Complex{Im: ball.Int(1)} })
}

// Pi returns π.
func (s *Sheet) Pi() *Value {
	return s.value(computable.Pi(s.field), func(prec uint) ball.Complex { return ball.Complex{Re: ball.Pi(prec)} })
}

// refine returns the first ball round x that is narrow enough, or else the one at the limit.
func (x *Value) refine(enough func(ball.Complex) bool) ball.Complex {
	s := x.sheet
	limit := func() uint { return sparePrec + degree*uint(s.longest) + s.wanted }

	var z ball.Complex
	_, s.err = ball.Refine(s.ctx, firstPrec, limit, func(prec uint) (bool, error) {
		z = x.at(prec)
		return enough(z), s.err
	})
	return z
}

// rough returns x with the leading bits of its modulus, if the limit allows.
func (x *Value) rough() ball.Complex {
	return x.refine(func(z ball.Complex) bool { return z.Accuracy() >= firstPrec/2 })
}

// Digits returns a ball in which each part is exactly 0 or has so many certain digits, as far as the limit allows.
// The sheet fails if that leaves nothing to say, not even that the value is small.
func (x *Value) Digits(digits int) ball.Complex {
	bits := ball.BitsFor(max(1, digits))
	x.sheet.wanted = uint(max(0, bits-firstPrec))
	z := x.Settled().refine(func(z ball.Complex) bool { return z.PartAccuracy() >= bits })

	isSmall := z.MayBeZero() && z.Exponent() < x.sheet.longest
	if z.Accuracy() < ball.BitsFor(1) && !isSmall {
		x.sheet.err = cmp.Or(x.sheet.err, computable.ErrCancellation)
	}
	return z
}

// Approximate returns each part to prec bits, for drawing. A part that cannot be told from 0 is 0.
func (x *Value) Approximate(prec uint) precise.Complex {
	part := func(y ball.Real) precise.Real {
		if y.Sign() == 0 {
			return precise.FromFloat(0, prec)
		}
		return y.Mid().WithPrec(prec)
	}

	z := x.Settled().refine(func(z ball.Complex) bool { return z.PartAccuracy() >= int(prec) })
	return precise.Complex{Re: part(z.Re), Im: part(z.Im)}
}

// Round returns a whole number within 1 of a real x.
func (x *Value) Round() *big.Int {
	return x.refine(func(z ball.Complex) bool { return z.Re.RadiusExponent() < 0 }).Re.Mid().Round()
}

// TrySign returns the sign of a real x. It reports false, with 0, if the limit comes first.
func (x *Value) TrySign() (int, bool) {
	z := x.Settled().refine(isDecided)
	return z.Re.Sign(), isDecided(z)
}

func isDecided(z ball.Complex) bool { return z.IsZero() || !z.MayBeZero() }

// Sign returns the sign of a real x. If the limit comes first it returns 0, and records what that assumes.
func (x *Value) Sign(assumption string) int {
	sign, decided := x.TrySign()
	if !decided {
		x.sheet.assume(assumption)
	}
	return sign
}

// Vanishes reports whether x is 0. If the limit comes first it says yes, and records what that assumes.
func (x *Value) Vanishes(assumption string) bool {
	z := x.Settled().refine(isDecided)
	if !isDecided(z) {
		x.sheet.assume(assumption)
	}
	return z.MayBeZero()
}

func (s *Sheet) assume(assumption string) {
	if !slices.Contains(s.assumed, assumption) {
		s.assumed = append(s.assumed, assumption)
	}
}

// IsZero reports whether x is proved to be 0.
func (x *Value) IsZero() bool { return x.Settled().at(firstPrec).IsZero() }

// Cancels reports whether a part of x has lost most of its digits at the first precision.
func (x *Value) Cancels() bool { return cancelled(x.at(firstPrec).PartAccuracy(), firstPrec) }
