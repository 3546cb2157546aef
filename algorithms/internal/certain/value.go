package certain

import (
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/computable"
)

// Value is a complex number on a [Sheet]. It is worked out only when it is asked for.
type Value struct {
	sheet   *Sheet
	number  computable.Number // for exact arithmetic
	enclose func(prec uint) ball.Complex

	known        ball.Complex // at the highest precision so far
	prec         uint
	settled, log *Value // once they have been made
}

func (s *Sheet) value(number computable.Number, enclose func(prec uint) ball.Complex) *Value {
	return &Value{sheet: s, number: number, enclose: enclose}
}

// at returns a ball that holds x, with a midpoint of prec bits.
func (x *Value) at(prec uint) ball.Complex {
	if x.sheet.Err() != nil {
		return ball.WholePlane()
	}

	if x.prec < prec {
		x.known = x.enclose(prec)
		x.prec = prec
	}
	return x.known.WithPrec(prec)
}

func cancelled(accuracy int, prec uint) bool { return accuracy < int(prec)/2 }

// Or returns x, for which y is another formula. That is used for a part that has cancelled in x, if it does better.
func (x *Value) Or(y *Value) *Value {
	narrower := func(a, b ball.Real) ball.Real {
		if b.RadiusExponent() < a.RadiusExponent() {
			return b
		}
		return a
	}

	return x.sheet.value(x.number, func(prec uint) ball.Complex {
		z := x.at(prec)
		if !cancelled(z.PartAccuracy(), prec) {
			return z
		}

		w := y.at(prec)
		return ball.Complex{Re: narrower(z.Re, w.Re), Im: narrower(z.Im, w.Im)}
	})
}

func (x *Value) unary(number computable.Number, function func(ball.Complex) ball.Complex) *Value {
	return x.sheet.value(number, func(prec uint) ball.Complex { return function(x.at(prec)) })
}

func (x *Value) binary(y *Value, number computable.Number, operation func(z, w ball.Complex) ball.Complex) *Value {
	return x.sheet.value(number, func(prec uint) ball.Complex { return operation(x.at(prec), y.at(prec)) })
}

// Re returns the real part.
func (x *Value) Re() *Value {
	return x.unary(x.number.Re(), func(z ball.Complex) ball.Complex { return ball.Complex{Re: z.Re} })
}

// Im returns the imaginary part.
func (x *Value) Im() *Value {
	return x.unary(x.number.Im(), func(z ball.Complex) ball.Complex { return ball.Complex{Re: z.Im} })
}

// PlusI returns x + iy.
func (x *Value) PlusI(y *Value) *Value { return x.Add(y.Mul(x.sheet.I())) }

// Neg returns −x.
func (x *Value) Neg() *Value { return x.unary(x.number.Neg(), ball.Complex.Neg) }

// Add returns x + y.
func (x *Value) Add(y *Value) *Value { return x.binary(y, x.number.Add(y.number), ball.Complex.Add) }

// Sub returns x − y.
func (x *Value) Sub(y *Value) *Value { return x.binary(y, x.number.Sub(y.number), ball.Complex.Sub) }

// Mul returns x·y.
func (x *Value) Mul(y *Value) *Value { return x.binary(y, x.number.Mul(y.number), ball.Complex.Mul) }

// Quo returns x/y.
func (x *Value) Quo(y *Value) *Value { return x.binary(y, x.number.Quo(y.number), ball.Complex.Quo) }

// Times returns n·x.
func (x *Value) Times(n int) *Value { return x.Mul(x.sheet.Int(n)) }

// Half returns x/2.
func (x *Value) Half() *Value { return x.Mul(x.sheet.Rat(big.NewRat(1, 2))) }

// Square returns x².
func (x *Value) Square() *Value { return x.Mul(x) }

// Dot returns the scalar product of x and y as vectors.
func (x *Value) Dot(y *Value) *Value { return x.Re().Mul(y.Re()).Add(x.Im().Mul(y.Im())) }

// Norm returns |x|².
func (x *Value) Norm() *Value { return x.Dot(x) }

// Plus returns x + n.
func (x *Value) Plus(n int) *Value { return x.Add(x.sheet.Int(n)) }

// Conj returns the complex conjugate.
func (x *Value) Conj() *Value { return x.unary(x.number.Conj(), ball.Complex.Conj) }

// Number returns the expression for x.
func (x *Value) Number() computable.Number { return x.number }
