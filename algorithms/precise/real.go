// Package precise is floating point of any precision with value semantics:
// real and complex numbers, Möbius maps, elementary functions, and intervals
// that are certain to hold the true value.
//
// A result has the greater precision of its operands. As in math/big, a [Real] other than 0
// over 0 is infinite, and there is no NaN: what would give one panics, and says why.
package precise

import (
	"math"
	"math/big"
	"sync/atomic"
)

// Real is an immutable real number. The zero value is 0.
type Real struct{ f *big.Float }

// FromFloat returns the finite x with a precision of prec bits.
func FromFloat(x float64, prec uint) Real {
	if math.IsNaN(x) {
		panic("precise: NaN is not a number that can be held")
	}

	return Real{new(big.Float).SetPrec(prec).SetFloat64(x)}
}

// FromInt returns x rounded to prec bits.
func FromInt(x *big.Int, prec uint) Real {
	if x == nil {
		panic("precise: the integer is nil")
	}

	return Real{new(big.Float).SetPrec(prec).SetInt(x)}
}

// FromBig returns the finite x, with its precision.
func FromBig(x *big.Float) Real { return Real{new(big.Float).Copy(x)} }

// Big returns a copy of x.
func (x Real) Big() *big.Float { return new(big.Float).Copy(x.big()) }

// lastZero saves making a 0 afresh for each product, since a computation keeps to one precision.
var lastZero atomic.Pointer[big.Float]

func zero(prec uint) Real {
	f := lastZero.Load()
	if f == nil || f.Prec() != prec {
		f = new(big.Float).SetPrec(prec)
		lastZero.Store(f)
	}
	return Real{f}
}

func (x Real) big() *big.Float {
	if x.f == nil {
		return new(big.Float)
	}
	return x.f
}

func (x Real) mustBeFinite() {
	if x.f != nil && x.f.IsInf() {
		panic("precise: the number is infinite, as after a division by zero")
	}
}

// Prec returns the precision in bits.
func (x Real) Prec() uint { return x.big().Prec() }

// WithPrec returns x rounded, or padded, to prec bits.
func (x Real) WithPrec(prec uint) Real {
	switch {
	case x.Prec() == prec:
		return x
	case x.Sign() == 0:
		return zero(prec)
	}
	return Real{new(big.Float).SetPrec(prec).Set(x.big())}
}

// Add returns x + y.
func (x Real) Add(y Real) Real {
	switch prec := max(x.Prec(), y.Prec()); {
	case x.swamps(y, prec):
		return x.WithPrec(prec)
	case y.swamps(x, prec):
		return y.WithPrec(prec)
	}
	return Real{new(big.Float).Add(x.big(), y.big())}
}

// swamps reports whether y is lost in a sum with x. math/big would align the two
// bit by bit, however far apart they are.
func (x Real) swamps(y Real, prec uint) bool {
	return y.Sign() == 0 || x.Exponent()-y.Exponent() > int(prec)+2
}

// Sub returns x − y.
func (x Real) Sub(y Real) Real { return x.Add(y.Neg()) }

// Mul returns x·y.
func (x Real) Mul(y Real) Real {
	if x.Sign() == 0 || y.Sign() == 0 { // as most entries of a view's maps are
		return zero(max(x.Prec(), y.Prec()))
	}
	return Real{new(big.Float).Mul(x.big(), y.big())}
}

// Quo returns x/y. The divisor must not be 0.
func (x Real) Quo(y Real) Real { return Real{new(big.Float).Quo(x.big(), y.big())} }

// Times returns k·x.
func (x Real) Times(k float64) Real { return x.Mul(FromFloat(k, 53)) }

// Over returns x/k.
func (x Real) Over(k float64) Real { return x.Quo(FromFloat(k, 53)) }

// Plus returns x + k.
func (x Real) Plus(k float64) Real { return x.Add(FromFloat(k, 53)) }

// Neg returns −x.
func (x Real) Neg() Real {
	if x.Sign() == 0 {
		return x
	}
	return Real{new(big.Float).Neg(x.big())}
}

// Abs returns |x|.
func (x Real) Abs() Real { return Real{new(big.Float).Abs(x.big())} }

// Shift returns x·2ⁿ.
func (x Real) Shift(n int) Real { return Real{new(big.Float).SetMantExp(x.big(), n)} }

// Sqrt returns √x, and 0 for negative x.
func (x Real) Sqrt() Real {
	if x.Sign() <= 0 {
		return FromFloat(0, x.Prec())
	}
	return Real{new(big.Float).Sqrt(x.f)}
}

// Sign returns −1, 0 or +1.
func (x Real) Sign() int { return x.big().Sign() }

// Cmp returns the sign of x − y.
func (x Real) Cmp(y Real) int { return x.big().Cmp(y.big()) }

// Exponent returns the e with 2^(e−1) ≤ |x| < 2^e. For 0 it is less than for
// any other number.
func (x Real) Exponent() int {
	if x.Sign() == 0 {
		return math.MinInt32
	}
	return x.f.MantExp(nil)
}

// Float returns the nearest float64, which may be 0 or infinite.
func (x Real) Float() float64 {
	f, _ := x.big().Float64()
	return f
}

// LogAbs returns ln|x|, also where x is beyond the range of a float64.
func (x Real) LogAbs() float64 {
	if x.Sign() == 0 {
		return math.Inf(-1)
	}

	e := x.Exponent()
	if -1000 < e && e < 1000 {
		return math.Log(math.Abs(x.Float()))
	}
	return math.Log(math.Abs(x.Shift(-e).Float())) + float64(e)*math.Ln2
}

// Rat returns the exact value of x.
func (x Real) Rat() *big.Rat {
	x.mustBeFinite()

	r, _ := x.big().Rat(nil)
	return r
}

// Floor returns ⌊x⌋.
func (x Real) Floor() *big.Int {
	x.mustBeFinite()

	n, accuracy := x.big().Int(nil)
	if accuracy == big.Above {
		n.Sub(n, big.NewInt(1))
	}
	return n
}

// Round returns ⌊x + ½⌋.
func (x Real) Round() *big.Int {
	n := x.Shift(1).Floor()
	return n.Rsh(n.Add(n, big.NewInt(1)), 1)
}

// Text formats x as [big.Float.Text] does.
func (x Real) Text(format byte, digits int) string { return x.big().Text(format, digits) }
