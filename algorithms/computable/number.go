// Package computable works with complex numbers that are given by an expression, such as π + 10⁻³⁰i or (1+√5)/2.
//
// A [Number] only records its operations. They are carried out when a question is put to it: exactly while each part
// stays of the form a + b√r over Q(λ), and otherwise within bounds that are certain to hold the value. The precision
// rises until the question is answered or a limit is reached, and then the error says so.
//
// A value that has left that form comes back to it only by proof. Formulas in π, exponentials, logarithms, sines and
// cosines are simplified by identities, so exp(2πi/3) and log 8/log 2 are exact. An algebraic value such as
// √(3+2√2) is guessed from its bounds, and the guess is proved by a separation bound. What passes the limits on that
// work stays inexact.
package computable

import (
	"errors"
	"sync/atomic"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
)

// Number is an immutable complex number that can be worked out to any precision. It is safe for concurrent use. A
// Number that occurs twice in an expression is worked out once. One over the rationals can be combined with one over
// any other field. The zero value is not a number.
type Number struct {
	field *exact.Field
	last  *operation
}

// operation is one step of an expression. Its operands are nil as far as it has none.
type operation struct {
	left, right *operation
	apply       func(a arithmetic, left, right Complex) (Complex, error)
	label       int
	keepsSize   bool // so the result need not be held to the limits again
	identity    *identity
}

// identity is what an operation has in common with its labelled copies.
type identity struct {
	uses atomic.Int64 // as an operand; only the values of operations with several are worth keeping
}

func newOperation(left, right *operation, apply func(arithmetic, Complex, Complex) (Complex, error)) *operation {
	for _, operand := range []*operation{left, right} {
		if operand != nil {
			operand.identity.uses.Add(1)
		}
	}
	return &operation{left: left, right: right, apply: apply, label: NoLabel, identity: new(identity)}
}

// NoLabel is the label of an operation that [Number.Labelled] has not named.
const NoLabel = -1

var errTwoFields = errors.New("the operands belong to different fields; make both from the same one")

func constant(field *exact.Field, value func(arithmetic) (Complex, error)) Number {
	apply := func(a arithmetic, _, _ Complex) (Complex, error) { return value(a) }
	return Number{field: field, last: newOperation(nil, nil, apply)}
}

func (x Number) unary(function func(arithmetic, Complex) (Complex, error)) Number {
	apply := func(a arithmetic, z, _ Complex) (Complex, error) { return function(a, z) }
	return Number{field: x.field, last: newOperation(x.last, nil, apply)}
}

func (x Number) binary(y Number, apply func(arithmetic, Complex, Complex) (Complex, error)) Number {
	if x.field == nil || y.field == nil {
		return Number{}
	}

	field := x.field
	if field == exact.Rationals() {
		field = y.field
	}
	if y.field != field && y.field != exact.Rationals() {
		return constant(x.field, func(arithmetic) (Complex, error) { return Complex{}, errTwoFields })
	}
	return Number{field: field, last: newOperation(x.last, y.last, apply)}
}

// FromExact returns an element of Q(λ).
func FromExact(x exact.Number) Number { return FromParts(x.Surd(), x.Field().Int(0).Surd()) }

// FromParts returns re + i·im.
func FromParts(re, im exact.Surd) Number {
	return constant(re.A.Field(), func(a arithmetic) (Complex, error) {
		return Complex{Re: a.adopt(re), Im: a.adopt(im)}, nil
	})
}

// FromPrecise returns the binary fraction that z is.
func FromPrecise(z precise.Complex) Number {
	q := exact.Rationals()
	return FromParts(q.Rat(z.Re.Rat()).Surd(), q.Rat(z.Im.Rat()).Surd())
}

// FromFunc returns the element of a field that value gives. It is called only when the number is worked out, so
// that making a long element can be cancelled, and its error is reported as that of any operation.
func FromFunc(field *exact.Field, value func() (exact.Number, error)) Number {
	return constant(field, func(a arithmetic) (Complex, error) {
		if err := validate.Given("function that gives the number", value != nil); err != nil {
			return Complex{}, err
		}

		x, err := value()
		if err != nil {
			return Complex{}, err
		}
		return a.fromReal(a.adopt(x.Surd())), nil
	})
}

// I returns the imaginary unit.
func I(field *exact.Field) Number { return FromParts(field.Int(0).Surd(), field.Int(1).Surd()) }

// Pi returns π.
func Pi(field *exact.Field) Number {
	return constant(field, func(a arithmetic) (Complex, error) { return a.fromReal(a.pi()), nil })
}

// E returns Euler's number e.
func E(field *exact.Field) Number {
	return constant(field, func(a arithmetic) (Complex, error) { return a.exponential(a.fromReal(a.integer(1))) })
}

// Phi returns the golden ratio (1+√5)/2.
func Phi(field *exact.Field) Number {
	return constant(field, func(a arithmetic) (Complex, error) {
		return a.fromReal(a.half(a.add(a.integer(1), a.sqrt(a.integer(5))))), nil
	})
}

// Field returns the field in which x is exact as far as it can be.
func (x Number) Field() *exact.Field { return x.field }

// Labelled returns x with a label on its last operation, which an [OperationError] gives back. A parser may use
// the operator's place in the text.
func (x Number) Labelled(label int) Number {
	if x.last == nil {
		return x
	}

	last := *x.last
	last.label = label
	return Number{field: x.field, last: &last}
}

// Neg returns −x.
func (x Number) Neg() Number {
	negative := x.unary(func(_ arithmetic, z Complex) (Complex, error) { return z.neg(), nil })
	negative.last.keepsSize = true
	return negative
}

// Re returns the real part.
func (x Number) Re() Number {
	return x.unary(func(a arithmetic, z Complex) (Complex, error) { return a.fromReal(z.Re), nil })
}

// Im returns the imaginary part, as a real number.
func (x Number) Im() Number {
	return x.unary(func(a arithmetic, z Complex) (Complex, error) { return a.fromReal(z.Im), nil })
}

// Conj returns the complex conjugate.
func (x Number) Conj() Number {
	return x.unary(func(_ arithmetic, z Complex) (Complex, error) { return z.conj(), nil })
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	return x.binary(y, func(a arithmetic, z, w Complex) (Complex, error) { return a.sum(z, w), nil })
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// Mul returns x·y.
func (x Number) Mul(y Number) Number {
	return x.binary(y, func(a arithmetic, z, w Complex) (Complex, error) { return a.product(z, w), nil })
}

// Quo returns x/y.
func (x Number) Quo(y Number) Number { return x.binary(y, arithmetic.quotient) }

// Pow returns the principal value of x^y, exactly where it can if 2y is an integer. 0⁰ is 1.
func (x Number) Pow(y Number) Number { return x.binary(y, arithmetic.power) }

// Sqrt returns the principal square root.
func (x Number) Sqrt() Number { return x.unary(arithmetic.squareRoot) }

// Exp returns e^x.
func (x Number) Exp() Number { return x.unary(arithmetic.exponential) }

// Log returns the principal logarithm, whose imaginary part is in (−π, π].
func (x Number) Log() Number { return x.unary(arithmetic.logarithm) }

// Cos returns the cosine.
func (x Number) Cos() Number { return x.unary(arithmetic.cosine) }

// Sin returns the sine.
func (x Number) Sin() Number { return x.unary(arithmetic.sine) }
