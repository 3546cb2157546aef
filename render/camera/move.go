package camera

import (
	"fmt"
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
)

// Pan returns the view in which the picture has moved by so many pixels.
func (v View) Pan(size Size, by complex128) View {
	v.Center = v.Center.Sub(precise.FromComplex(cmplx.Conj(by), 53).Scale(v.pixel(size)))
	return v
}

// Zoom magnifies by a factor about a position, as far as the limits allow. A
// position within a few pixels of the boundary is taken to be on it, so that
// zooming there never drifts away from it.
func (v View) Zoom(size Size, about complex128, factor float64) View {
	const snapPixels = 12

	if !(factor > 0) {
		panic(fmt.Sprintf("camera: the factor of a zoom is %v, and must be positive", factor))
	}

	pixel, fixed := v.pixel(size), v
	fixed.Center = v.Center.Add(precise.FromComplex(size.Offset(about), 53).Scale(pixel))
	if factor > 1 && v.Model != Sphere && fixed.height().Abs().Cmp(pixel.Times(snapPixels)) < 0 {
		fixed.Center = fixed.nearestOnBoundary()
	}

	factor = min(factor, math.Pow(10, log10(v.Width)-v.Model.leastWidth()))
	shrink := precise.FromFloat(min(1/factor, math.MaxFloat64), v.Prec())

	zoomed := v
	zoomed.Center = fixed.Center.Add(v.Center.Sub(fixed.Center).Scale(shrink))
	zoomed.Width = v.Width.Mul(shrink).WithPrec(128)
	if zoomed.Check() != nil {
		return v
	}
	return zoomed
}

// nearestOnBoundary returns the point of the boundary, or the q-disk's cusp, from which [View.height] is measured.
func (v View) nearestOnBoundary() precise.Complex {
	switch {
	case v.Model == HalfPlane:
		return precise.Complex{Re: v.Center.Re}
	case v.Model == QDisk && v.Center.Norm().Float() < 0.25, v.Center.IsZero():
		return precise.Complex{}
	}

	radius := v.Center.WithPrec(v.Prec()).Norm().Sqrt()
	return v.Center.Quo(precise.Complex{Re: radius})
}

// Turned returns the view in which space has been dragged round by so many pixels.
func (v View) Turned(size Size, by complex128) View {
	const steepest = 89

	size.mustBePositive()
	degrees := 130 * min(1, v.Width.Float()/3) / float64(min(size.W, size.H))
	v.Turn = math.Remainder(v.Turn+real(by)*degrees, 360)
	v.Tilt = max(-steepest-firstTilt, min(steepest-firstTilt, v.Tilt+imag(by)*degrees))
	return v
}

// WithModel returns the view in another model: of the same place if v is zoomed
// in, and otherwise that model's first view.
func (v View) WithModel(m Model) View {
	if m == v.Model {
		return v
	}

	home := Home(m)
	home.Field = v.Field
	if moved, ok := v.samePlace(home); ok {
		return moved
	}
	return home
}

// samePlace moves a view of another model to the place that v shows, if both can be zoomed in on that.
func (v View) samePlace(other View) (View, bool) {
	const highestInQDisk = 10 // as a power of two

	prec := v.Prec()
	if v.Width.Float() > 1 || other.Model == Sphere || v.Model == Sphere || v.Model == QDisk && !v.isNearlyMobius() {
		return other, false
	}

	back := v.fromHalfPlane(v.Center, prec).Inverse()
	z, finite := back.Apply(v.Center)
	if !finite || other.Model == QDisk && z.Exponent() > highestInQDisk {
		return other, false
	}

	if other.Model == QDisk {
		other.Center = precise.Exp(z.Mul(precise.Complex{Im: precise.Pi(prec).Shift(1).Quo(v.period(prec))}))
	}
	change := other.fromHalfPlane(other.Center, prec).Mul(back)
	other.Center, finite = change.Apply(v.Center)
	if !finite {
		return other, false
	}

	other.Width = v.Width.Mul(stretch(change, v.Center)).WithPrec(128)
	return other, other.Check() == nil && other.Width.Float() <= 3
}

// stretch returns |m′(z)|.
func stretch(m precise.Mobius, z precise.Complex) precise.Real {
	return m.Det().Norm().Sqrt().Quo(m.C.Mul(z).Add(m.D).Norm())
}

// In is [View.WithModel], with a first view made to suit the shape of an image.
func (v View) In(m Model, size Size) View {
	if moved := v.WithModel(m); m == v.Model || moved.Width.Cmp(Home(m).Width) != 0 {
		return moved
	}
	fitted := Fit(m, size)
	fitted.Field = v.Field
	return fitted
}
