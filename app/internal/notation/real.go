package notation

import (
	"errors"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

var (
	errTooLong        = errors.New(tooManyDigits)
	errDivisionByZero = errors.New("division by zero")
	// errUnsettled asks for more precision.
	errUnsettled = errors.New("a value here cannot be told from 0 at any precision within the limit; write it in an exact form")
)

// part is a real number: a surd if it is exact, and otherwise an interval.
type part struct {
	exact  bool
	surd   exact.Surd
	bounds precise.Interval
}

func exactly(s exact.Surd) part {
	if !s.B.IsZero() && s.Sign() == 0 { // R was a square after all
		s = s.A.Field().Int(0).Surd()
	}
	return part{exact: true, surd: s}
}

func within(bounds precise.Interval) part { return part{bounds: bounds} }

// number returns x as an element of the field, if it is known to be one.
func (x part) number() (exact.Number, bool) {
	if !x.exact {
		return exact.Number{}, false
	}
	return x.surd.Number()
}

// is reports whether x is known to be n.
func (x part) is(n int64) bool {
	number, ok := x.number()
	return ok && number.Is(n)
}

// sign returns 0 both for 0 and for an interval that holds it.
func (x part) sign() int {
	if x.exact {
		return x.surd.Sign()
	}
	return x.bounds.Sign()
}

func (x part) neg() part {
	if x.exact {
		return exactly(x.surd.Neg())
	}
	return within(x.bounds.Neg())
}

// arithmetic works in a field, and to prec bits where it must leave it.
type arithmetic struct {
	field *exact.Field
	prec  uint
	w     *quantity // the generator of an imaginary quadratic ring, if there is one
}

func (a arithmetic) integer(n int64) part { return exactly(a.field.Int(n).Surd()) }

func (a arithmetic) pi() part { return within(precise.Around(precise.Pi(a.prec))) }

func (a arithmetic) interval(x part) precise.Interval {
	if x.exact {
		return precise.Around(x.surd.Approx(a.prec))
	}
	return x.bounds
}

func (a arithmetic) add(x, y part) part {
	if x.exact && y.exact {
		if s, ok := x.surd.Add(y.surd); ok {
			return exactly(s)
		}
	}
	return within(a.interval(x).Add(a.interval(y)))
}

func (a arithmetic) mul(x, y part) part {
	if x.is(0) || y.is(0) {
		return a.integer(0)
	}
	if x.exact && y.exact {
		if s, ok := x.surd.Mul(y.surd); ok {
			return exactly(s)
		}
	}
	return within(a.interval(x).Mul(a.interval(y)))
}

func (a arithmetic) half(x part) part { return a.mul(x, exactly(a.field.Int(1).Half().Surd())) }

func (a arithmetic) inverse(x part) (part, error) {
	switch {
	case x.is(0):
		return part{}, errDivisionByZero
	case x.sign() == 0:
		return part{}, errUnsettled
	case !x.exact:
		return within(x.bounds.Inverse()), nil
	}
	divisor, ok := x.number()
	if !ok {
		divisor = x.surd.Norm()
	}
	// A norm is twice as long as the number that it came from.
	if divisor.InverseBitLen() > 2*maxBits {
		return part{}, errTooLong
	}
	return exactly(x.surd.Inverse()), nil
}

// sqrt returns √x, for x ≥ 0.
func (a arithmetic) sqrt(x part) part {
	if number, ok := x.number(); ok {
		return exactly(number.Sqrt())
	}
	return within(a.interval(x).Sqrt())
}

func (a arithmetic) exp(x part) (part, error) {
	const greatest = 46_052 // e to this is 10^maxDigits
	if x.is(0) {
		return a.integer(1), nil
	}
	bounds := a.interval(x)
	switch lo, hi := bounds.Lo.Float(), bounds.Hi.Float(); {
	case lo > greatest || hi < -greatest:
		return part{}, errTooLong
	case hi-lo > 1:
		return part{}, errUnsettled
	}
	return within(bounds.Exp()), nil
}

func (a arithmetic) cosSin(x part) (cos, sin part) {
	if x.is(0) {
		return a.integer(1), x
	}
	c, s := a.interval(x).CosSin()
	return within(c), within(s)
}

// limited holds x to the limit on digits, and returns how many bits it takes.
func limited(x part) (part, int, error) {
	if x.exact {
		if x.surd.BitLen() > maxBits {
			return x, 0, errTooLong
		}
		return x, x.surd.BitLen(), nil
	}
	lo, hi := x.bounds.Lo.Exponent(), x.bounds.Hi.Exponent()
	least, greatest := min(lo, hi), max(lo, hi)
	switch {
	case x.sign() == 0 && greatest <= maxBits: // keep the ends cheap to write as fractions
		end := precise.FromFloat(1, max(x.bounds.Hi.Prec(), 53)).Shift(max(greatest, -greatestPrec))
		return within(precise.Interval{Lo: end.Neg(), Hi: end}), 0, nil
	case x.sign() != 0 && (least > maxBits || greatest < -maxBits):
		return x, 0, errTooLong
	case greatest > maxBits || least < -maxBits:
		return x, 0, errUnsettled
	}
	return x, max(least, -greatest), nil
}
