package lens

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// slack keeps rounding from undoing a step.
const slack = 1.001

// descend moves the anchor until the view lies over the fundamental domain. It is Gauss's reduction of the two rows of
// the map from the image to the plane. As in Lehmer's gcd, the leading digits give many steps at once.
func (l *Lens) descend(ctx context.Context, m precise.Mobius, prec uint) (precise.Mobius, error) {
	lambda := l.Group.Lambda().Approx(prec)

	for ctx.Err() == nil {
		if steps := leadingSteps(m, l.Group.LambdaFloat()); len(steps) > 0 {
			m = l.take(steps, m, prec)
			continue
		}

		next, moved := l.gaussStep(m, lambda)
		if !moved {
			return m, nil
		}
		m = next
	}
	return m, ctx.Err()
}

// take moves the anchor by a block of steps, and returns the map that is left.
func (l *Lens) take(steps hecke.Word, m precise.Mobius, prec uint) precise.Mobius {
	block := l.Group.Product(steps)

	// A general product costs the square of the field's degree, and a letter only the degree.
	if len(steps) > 2*l.Group.Degree() {
		l.Anchor = l.Anchor.Mul(block)
	} else {
		for _, letter := range steps {
			l.Anchor = l.Group.Times(l.Anchor, letter)
		}
	}

	// A relative error ε in the entries moves the view by about ε times their square, so as they shrink fewer bits do.
	const spareBits = 256
	prec = min(prec, uint(2*max(0, greatestExponent(m))+spareBits))
	m = precise.Mobius{A: m.A.WithPrec(prec), B: m.B.WithPrec(prec), C: m.C.WithPrec(prec), D: m.D.WithPrec(prec)}
	return realTimes(block.Adjugate().Approx(prec), m)
}

// gaussStep takes one step at full precision, or reports that the rows are reduced.
func (l *Lens) gaussStep(m precise.Mobius, lambda precise.Real) (_ precise.Mobius, moved bool) {
	a, b, c, d := m.A.WithPrec(64), m.B.WithPrec(64), m.C.WithPrec(64), m.D.WithPrec(64)
	upper, lower := a.Norm().Add(b.Norm()), c.Norm().Add(d.Norm())
	shift := a.Dot(c).Add(b.Dot(d)).Quo(lower).Over(l.Group.LambdaFloat())

	// A shift far below the view's own extent is only rounding, and no help.
	if shift.Abs().Float() > slack/2 && 2*shift.Exponent() > upper.Quo(lower).Exponent()-100 {
		n := shift.Round()
		by := lambda.Mul(precise.FromInt(new(big.Int).Neg(n), 64))
		m.A, m.B = m.A.Add(m.C.Scale(by)), m.B.Add(m.D.Scale(by))
		l.Anchor = l.Group.Times(l.Anchor, hecke.Translation(n))
		return m, true
	}

	if upper.Times(slack).Cmp(lower) < 0 {
		l.Anchor = l.Group.Times(l.Anchor, hecke.Inversion())
		return precise.Mobius{A: m.C, B: m.D, C: m.A.Neg(), D: m.B.Neg()}, true
	}
	return m, false
}

// roughRow is a row of a map in floats, with a bound on its error.
type roughRow struct {
	left, right complex128
	err         float64
}

func newRoughRow(left, right precise.Complex, size int) roughRow {
	r := roughRow{left: left.WithPrec(64).Shift(-size).Float(), right: right.WithPrec(64).Shift(-size).Float()}
	r.err = 0x1p-52*r.length() + 1e-150 // below this, squares would underflow
	return r
}

func (r roughRow) length() float64 { return math.Sqrt(plane.Norm(r.left) + plane.Norm(r.right)) }

func (r roughRow) dot(o roughRow) float64 {
	return real(r.left*cmplx.Conj(o.left) + r.right*cmplx.Conj(o.right))
}

// minus returns r − k·o.
func (r roughRow) minus(k float64, o roughRow) roughRow {
	by := complex(k, 0)
	err := r.err + math.Abs(k)*o.err + 0x1p-50*r.length()
	return roughRow{r.left - by*o.left, r.right - by*o.right, err}
}

// leadingSteps returns the next steps of [Lens.gaussStep], as far as floats leave no doubt of them.
func leadingSteps(m precise.Mobius, lambda float64) (steps hecke.Word) {
	size := greatestExponent(m)
	upper, lower := newRoughRow(m.A, m.B, size), newRoughRow(m.C, m.D, size)

	for {
		above, below := upper.length(), lower.length()
		relative := 4 * (upper.err/above + lower.err/below) // it bounds the error of a quotient of their products
		shift, doubt := upper.dot(lower)/(below*below*lambda), relative*above/below
		n := math.Round(shift)

		if !(math.Abs(math.Abs(shift)-slack/2) > doubt && 0.5-math.Abs(shift-n) > doubt) {
			return steps
		}

		switch {
		case math.Abs(shift) > slack/2:
			upper = upper.minus(n*lambda, lower)
			steps = append(steps, hecke.Translation(big.NewInt(int64(n))))
		case above*above*slack*(1+relative) < below*below:
			upper, lower = lower, roughRow{-upper.left, -upper.right, upper.err}
			steps = append(steps, hecke.Inversion())
		default:
			return steps
		}
	}
}

// realTimes returns r·m, for an r with real entries.
func realTimes(r, m precise.Mobius) precise.Mobius {
	a, b, c, d := r.A.Re, r.B.Re, r.C.Re, r.D.Re
	return precise.Mobius{
		A: m.A.Scale(a).Add(m.C.Scale(b)), B: m.B.Scale(a).Add(m.D.Scale(b)),
		C: m.A.Scale(c).Add(m.C.Scale(d)), D: m.B.Scale(c).Add(m.D.Scale(d)),
	}
}
