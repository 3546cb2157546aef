// Package camera says which part of the hyperbolic plane fills an image, and
// moves that view, at any depth.
//
// A position in an image is x+iy in pixels, with y downward and 0 at the top
// left corner.
package camera

import (
	"errors"
	"fmt"
	"math"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/internal/enum"
)

// Model is a way to lay the hyperbolic plane on the page.
type Model uint8

// The models. The disk is the image of the half-plane under (iz+1)/(z+i), and the
// q-disk under exp(2πiz/λ). The sphere's own plane is the page, on which it has
// the radius 1.
const (
	HalfPlane Model = iota
	Disk
	QDisk
	Sphere
)

// Models lists all models.
func Models() []Model { return []Model{HalfPlane, Disk, QDisk, Sphere} }

// String returns the model's name in a figure file.
func (m Model) String() string { return enum.Name(m, "half-plane", "disk", "q-disk", "sphere") }

// leastWidth returns the limit as a power of ten. The sphere is drawn in floats.
func (m Model) leastWidth() float64 {
	if m == Sphere {
		return -6
	}
	return -1000
}

// fromHalfPlane returns the map to the model's plane. For the q-disk it is the one
// that osculates at a point q of it: q·(1 + kd)/(1 − kd), with d = z − z(q) and k = πi/λ.
func (v View) fromHalfPlane(q precise.Complex, prec uint) precise.Mobius {
	switch {
	case v.Model == Disk && v.Lag == 0:
		return precise.FromMobius(plane.Cayley(), prec)
	case v.Model == Disk:
		return precise.FromMobius(plane.CayleyPower(1-v.Lag), prec)
	case v.Model == QDisk && !q.IsZero():
		q = q.WithPrec(prec)
		k := precise.Complex{Im: precise.Pi(prec).Quo(v.period(prec))}
		half, one := precise.Log(q).Shift(-1), precise.FromComplex(1, prec)
		return precise.Mobius{A: q.Mul(k), B: q.Mul(one.Sub(half)), C: k.Neg(), D: one.Add(half)}
	}
	return precise.FromMobius(plane.Identity(), prec)
}

// Size is the size of an image in pixels.
type Size struct{ W, H int }

func (s Size) mustBePositive() {
	if s.W < 1 || s.H < 1 {
		panic(fmt.Sprintf("camera: the size %dx%d has no pixels", s.W, s.H))
	}
}

// Position converts an offset from the image's centre, with y upward, to a position.
func (s Size) Position(offset complex128) complex128 {
	return complex(real(offset)+float64(s.W)/2, float64(s.H)/2-imag(offset))
}

// Offset is the inverse of [Size.Position].
func (s Size) Offset(at complex128) complex128 {
	return complex(real(at)-float64(s.W)/2, float64(s.H)/2-imag(at))
}

// View is the part of a model's own plane that fills an image. The zero value has
// no width, and is no view: start from [Home] or [Fit].
type View struct {
	Model  Model
	Center precise.Complex
	Width  precise.Real

	Field      *exact.Field // whose λ is the q-disk's period; nil for 1
	Lag        float64      // how much of the passage into the disk or the q-disk is still to come, up to 1
	Turn, Tilt float64      // in degrees from the first direction in which space is seen
	Pole       space.Point  // if it has a height, the sphere hangs from it over the plane
}

// The first direction in which space is seen.
const firstTurn, firstTilt = 25, 24

// Eye returns the direction in which space is seen.
func (v View) Eye() space.Eye { return space.Look(firstTurn+v.Turn, firstTilt+v.Tilt) }

// The limits of a view, as powers of ten. Only along the boundary does the
// group bring a deep view back to where floats resolve it.
const (
	greatestWidth      = 9
	leastInteriorWidth = -9 // relative to the distance from the boundary
	greatestCenter     = 1000
)

// Home returns the first view of a model.
func Home(m Model) View {
	if err := enum.Check(m, Models()); err != nil {
		panic(err)
	}

	tenths := func(n float64) precise.Real { return precise.FromFloat(n, 128).Over(10) }
	if m != HalfPlane {
		return View{Model: m, Center: precise.FromComplex(0, 128), Width: tenths(36)}
	}
	return View{Center: precise.Complex{Re: tenths(0), Im: tenths(8)}, Width: tenths(30)}
}

// Fit returns the first view of a model, made to suit the shape of an image.
func Fit(m Model, size Size) View {
	size.mustBePositive()

	v, aspect := Home(m), float64(size.W)/float64(size.H)
	if m != HalfPlane {
		v.Width = precise.FromFloat(math.Round(226*max(1, aspect)), 128).Over(100)
	} else {
		v.Center.Im = precise.FromFloat(math.Round(126/aspect), 128).Over(100)
	}
	return v
}

func log10(x precise.Real) float64 { return x.LogAbs() / math.Ln10 }

// height returns the distance of the centre from the boundary, negative outside.
func (v View) height() precise.Real {
	if v.Model == HalfPlane {
		return v.Center.Im
	}

	radius := v.Center.WithPrec(v.Prec()).Norm().Sqrt()
	if v.Model == QDisk && radius.Float() < 0.5 { // its centre is the cusp
		return radius
	}
	return radius.Neg().Plus(1)
}

// Check reports a view that is beyond the limits.
func (v View) Check() error {
	const slack = 1e-9

	if err := enum.Check(v.Model, Models()); err != nil {
		return err
	}
	if sum := v.Lag + v.Turn + v.Tilt; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return errors.New("the view's lag, turn and tilt must be finite")
	}

	switch width := log10(v.Width); {
	case v.Width.Sign() <= 0:
		return errors.New("the view's width must be positive")
	case width < v.Model.leastWidth()-slack:
		return fmt.Errorf("the view's width is below the %v's limit of 1e%v", v.Model, v.Model.leastWidth())
	case width > greatestWidth+slack:
		return errors.New("the view's width is above the limit of 1e9")
	case log10(v.Center.Norm())/2 > greatestCenter+slack:
		return errors.New("the view's center is beyond the limit of 1e1000")
	case width < log10(v.height())+leastInteriorWidth-slack:
		return errors.New("the view's width is below the limit of 1e-9 times its center's distance " +
			"from the boundary; deeper views must lie along the boundary")
	}
	return nil
}

func (v View) mustHaveWidth() {
	if v.Width.Sign() <= 0 {
		panic("camera: the view's width must be positive; start from Home or Fit")
	}
}

// Prec returns the precision in bits at which everything in the view is sharp.
func (v View) Prec() uint {
	v.mustHaveWidth()

	depth := max(0, -v.Width.Exponent()) + max(0, v.Center.Exponent())
	return uint(2*depth+255) / 64 * 64
}

// Digits returns the number of decimal places that the centre needs.
func (v View) Digits() int {
	v.mustHaveWidth()
	return max(0, int(math.Ceil(5-log10(v.Width))))
}

// pixel returns the length of a pixel in the model's plane.
func (v View) pixel(size Size) precise.Real {
	size.mustBePositive()
	return v.Width.WithPrec(v.Prec()).Over(float64(size.W))
}

// Map returns the map from the half-plane to offsets from the image's centre,
// in pixels with y upward. It is of no use for a view that has [View.Surfaces].
func (v View) Map(size Size) precise.Mobius {
	prec := v.Prec()
	toModel := precise.Affine(precise.Complex{Re: v.pixel(size)}, v.Center.WithPrec(prec))
	return toModel.Inverse().Mul(v.fromHalfPlane(v.Center, prec))
}
