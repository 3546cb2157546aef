package camera

import (
	"math"

	"horocycle/algorithms/precise"
)

// Between returns the view at a fraction s of a flight from one view to another
// of the same model. The flight is the geodesic between them in the half-space
// whose heights are widths, so it draws back to cross a distance and takes
// equal times for equal zooms, at any depth.
func Between(from, to View, s float64) View {
	if math.IsNaN(s) {
		panic("camera: the fraction of a flight is NaN")
	}

	if s <= 0 || from.Model != to.Model && s < 1 {
		return from
	}
	if s >= 1 {
		return to
	}

	v := from
	v.Turn += s * (to.Turn - from.Turn)
	v.Tilt += s * (to.Tilt - from.Tilt)
	v.Lag += s * (to.Lag - from.Lag)

	prec := max(from.Prec(), to.Prec())
	gap := to.Center.WithPrec(prec).Sub(from.Center)
	d, a, b := gap.Norm().WithPrec(64).Sqrt(), from.Width.WithPrec(64), to.Width.WithPrec(64)
	apart := d.Mul(d).Add(a.Sub(b).Mul(a.Sub(b))).Quo(a.Mul(b).Shift(1)) // cosh − 1
	length := apart.Plus(1).Add(apart.Mul(apart.Plus(2)).Sqrt()).LogAbs()
	if length < 1e-9 {
		return v
	}

	// Both weights are positive, so the way back from either end is well conditioned.
	near, far := sinhRatio(1-s, length).Quo(a), sinhRatio(s, length).Quo(b)
	v.Width = precise.FromFloat(1, 64).Quo(near.Add(far))
	if far.Cmp(near) < 0 {
		v.Center = from.Center.Add(gap.Scale(far.Mul(v.Width)))
	} else {
		v.Center = to.Center.Sub(gap.Scale(near.Mul(v.Width)))
	}
	return v.limited()
}

// sinhRatio returns sinh(part·x)/sinh x, which may be far below the range of floats.
func sinhRatio(part, x float64) precise.Real {
	lead := precise.Exp(precise.FromComplex(complex((part-1)*x, 0), 64)).Re
	return lead.Times(math.Expm1(-2*part*x) / math.Expm1(-2*x))
}

// limited returns v with its width moved to within the limits.
func (v View) limited() View {
	least := max(v.Model.leastWidth(), math.Ceil(log10(v.height())+leastInteriorWidth))
	if width := log10(v.Width); width > greatestWidth {
		v.Width = precise.PowerOfTen(greatestWidth, 128)
	} else if width < least {
		v.Width = precise.PowerOfTen(int(least), 128)
	}
	return v
}

// Above returns the view of the half-plane that has a real point near the middle
// of its lower edge.
func Above(x, width precise.Real, size Size) View {
	size.mustBePositive()

	v := View{Center: precise.Complex{Re: x}, Width: width}.limited()
	v.Center.Im = v.Width.Times(0.42 * float64(size.H) / float64(size.W))
	return v
}

// Around returns the view of the plane that holds a rectangle, given by opposite corners.
func Around(low, high complex128, size Size) View {
	const margin = 1.14

	size.mustBePositive()
	width := margin * max(real(high-low), imag(high-low)*float64(size.W)/float64(size.H))
	return View{Center: precise.FromComplex((low+high)/2, 128), Width: precise.FromFloat(width, 128)}.limited()
}

// Passage returns the view at a fraction s of the way from one model to another:
// by Φᵗ between the half-plane and the disk, and by [plane.Fan] into or out of the
// q-disk. It reports false if there is no such way, or a view is zoomed in.
func Passage(from, to View, s float64) (View, bool) {
	if from.Model > to.Model {
		from, to, s = to, from, 1-s
	}
	if from.Model == to.Model || to.Model == Sphere || min(from.Width.Float(), to.Width.Float()) < 1 {
		return to, false
	}

	if to.Model == QDisk {
		from = to
	}
	from.Model, from.Lag = to.Model, 1

	v := Between(from, to, s)
	if s > 0 && s < 1 {
		v.Lag = 1 - s
	}
	return v, true
}
