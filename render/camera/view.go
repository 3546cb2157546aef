// Package camera says which part of the hyperbolic plane fills an image, and
// moves that view, at any depth.
//
// A position in an image is x+iy in pixels, with y downward and 0 at the top
// left corner.
package camera

import (
	"errors"
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// Model is a way to lay the hyperbolic plane on the page.
type Model uint8

// The models. The disk is the image of the half-plane under (iz+1)/(z+i).
const (
	HalfPlane Model = iota
	Disk
)

// Models lists all models.
func Models() []Model { return []Model{HalfPlane, Disk} }

// String returns the model's name in a figure file.
func (m Model) String() string { return [...]string{"half-plane", "disk"}[m] }

func (m Model) fromHalfPlane(prec uint) precise.Mobius {
	if m == Disk {
		return precise.FromMobius(plane.Cayley(), prec)
	}
	return precise.FromMobius(plane.Identity(), prec)
}

// Size is the size of an image in pixels.
type Size struct{ W, H int }

// Position converts an offset from the image's centre, with y upward, to a position.
func (s Size) Position(offset complex128) complex128 {
	return complex(real(offset)+float64(s.W)/2, float64(s.H)/2-imag(offset))
}

// Offset is the inverse of [Size.Position].
func (s Size) Offset(at complex128) complex128 {
	return complex(real(at)-float64(s.W)/2, float64(s.H)/2-imag(at))
}

// View is the part of a model's own plane that fills an image.
type View struct {
	Model  Model
	Center precise.Complex
	Width  precise.Real
}

// The limits of a view, as powers of ten. Only along the boundary does the
// group bring a deep view back to where floats resolve it.
const (
	leastWidth         = -1000
	greatestWidth      = 9
	leastInteriorWidth = -9 // relative to the distance from the boundary
	greatestCenter     = 1000
)

// Home returns the first view of a model.
func Home(m Model) View {
	tenths := func(n float64) precise.Real { return precise.FromFloat(n, 128).Over(10) }
	if m == Disk {
		return View{m, precise.FromComplex(0, 128), tenths(36)}
	}
	return View{m, precise.Complex{Re: tenths(0), Im: tenths(8)}, tenths(30)}
}

// Fit returns the first view of a model, made to suit the shape of an image.
func Fit(m Model, size Size) View {
	v, aspect := Home(m), float64(size.W)/float64(size.H)
	if m == Disk {
		v.Width = precise.FromFloat(math.Round(226*max(1, aspect)), 128).Over(100)
	} else {
		v.Center.Im = precise.FromFloat(math.Round(126/aspect), 128).Over(100)
	}
	return v
}

func log10(x precise.Real) float64 { return x.LogAbs() / math.Ln10 }

// height returns the distance of the centre from the boundary, negative outside.
func (v View) height() precise.Real {
	if v.Model == Disk {
		return v.Center.WithPrec(v.Prec()).Norm().Sqrt().Neg().Plus(1)
	}
	return v.Center.Im
}

// Check reports a view that is beyond the limits.
func (v View) Check() error {
	const slack = 1e-9
	switch width := log10(v.Width); {
	case v.Width.Sign() <= 0:
		return errors.New("the view's width must be positive")
	case width < leastWidth-slack:
		return errors.New("the view's width is below the limit of 1e-1000")
	case width > greatestWidth+slack:
		return errors.New("the view's width is above the limit of 1e9")
	case log10(v.Center.Norm())/2 > greatestCenter+slack:
		return errors.New("the view's center is beyond the limit of 1e1000")
	case width < log10(v.height())+leastInteriorWidth-slack:
		return errors.New("the view's width is below the limit of 1e-9 times its center's distance from the boundary; deeper views must lie along the boundary")
	}
	return nil
}

// Prec returns the precision in bits at which everything in the view is sharp.
func (v View) Prec() uint {
	depth := max(0, -v.Width.Exponent()) + max(0, v.Center.Exponent())
	return uint(2*depth+255) / 64 * 64
}

// Digits returns the number of decimal places that the centre needs.
func (v View) Digits() int { return max(0, int(math.Ceil(5-log10(v.Width)))) }

// pixel returns the length of a pixel in the model's plane.
func (v View) pixel(size Size) precise.Real { return v.Width.WithPrec(v.Prec()).Over(float64(size.W)) }

// Map returns the map from the half-plane to offsets from the image's centre,
// in pixels with y upward.
func (v View) Map(size Size) precise.Mobius {
	prec := v.Prec()
	toModel := precise.Affine(precise.Complex{Re: v.pixel(size)}, v.Center.WithPrec(prec))
	return toModel.Inverse().Mul(v.Model.fromHalfPlane(prec))
}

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
	pixel := v.pixel(size)
	fixed := View{v.Model, v.Center.Add(precise.FromComplex(size.Offset(about), 53).Scale(pixel)), v.Width}
	if height := fixed.height(); factor > 1 && height.Abs().Cmp(pixel.Times(snapPixels)) < 0 {
		if v.Model == HalfPlane {
			fixed.Center.Im = precise.Real{}
		} else if radius := height.Neg().Plus(1); radius.Sign() > 0 {
			fixed.Center = fixed.Center.Quo(precise.Complex{Re: radius})
		}
	}
	factor = min(factor, math.Pow(10, log10(v.Width)-leastWidth))
	shrink := precise.FromFloat(1/factor, v.Prec())
	zoomed := View{v.Model, fixed.Center.Add(v.Center.Sub(fixed.Center).Scale(shrink)), v.Width.Mul(shrink).WithPrec(128)}
	if zoomed.Check() != nil {
		return v
	}
	return zoomed
}

// WithModel returns the view in another model: of the same place if v is zoomed
// in, and otherwise that model's first view.
func (v View) WithModel(m Model) View {
	if m == v.Model {
		return v
	}
	prec := v.Prec()
	change := m.fromHalfPlane(prec).Mul(v.Model.fromHalfPlane(prec).Inverse())
	center, finite := change.Apply(v.Center)
	if !finite || v.Width.Float() > 1 {
		return Home(m)
	}
	stretch := change.Det().Norm().Sqrt().Quo(change.C.Mul(v.Center).Add(change.D).Norm())
	moved := View{m, center, v.Width.Mul(stretch).WithPrec(128)}
	if moved.Check() != nil || moved.Width.Float() > 3 {
		return Home(m)
	}
	return moved
}

// PointAt returns the point of the half-plane at a position, and the number of
// decimal places that resolve a pixel there. It reports false outside the plane.
func (v View) PointAt(size Size, at complex128) (z precise.Complex, places int, ok bool) {
	back, offset := v.Map(size).Inverse(), precise.FromComplex(size.Offset(at), v.Prec())
	z, ok = back.Apply(offset)
	if !ok || z.Im.Sign() <= 0 {
		return z, 0, false
	}
	pixel := back.Det().Norm().Sqrt().Quo(back.C.Mul(offset).Add(back.D).Norm())
	return z, max(0, int(math.Ceil(-min(log10(pixel), log10(z.Im))))), true
}

// PixelOf returns the position of a place. It reports false if that is
// infinitely or absurdly far away.
func (v View) PixelOf(size Size, p scene.Place) (at complex128, ok bool) {
	m := v.Map(size)
	if p.Frame != nil {
		m = m.Mul(*p.Frame)
	}
	z := precise.Complex{}
	if cmplx.IsInf(p.Z) {
		m.B, m.D = m.A, m.C
	} else {
		z = precise.FromComplex(p.Z, 53)
	}
	if z, ok = m.Apply(z); !ok || z.Exponent() > 60 {
		return 0, false
	}
	return size.Position(z.Float()), true
}
