package simd

import (
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/geometry/space"
)

// Surface is a surface of the package camera, as the kernels see it.
type Surface interface {
	// Frame is the affine map from the kernel's points to the surface's complex plane, with determinant 1.
	Frame() plane.Mobius
	// Span returns the offsets between which the row at a height may hit the surface. If it cannot, left > right.
	Span(y float64) (left, right float64)

	// slip bounds the error, in pixels, of the points of a row that begins at an offset.
	slip(first complex128) float64
	// hit leaves those points in X and Y, and fills in Pixel, Cover and Shade. Noise is any further slip.
	hit(r *Row, first complex128)
}

const (
	// mostSlip is the error in pixels that changes the sharpest edge by two levels of 255.
	mostSlip = 0.008

	// These are the rounding of a place within a row, in pixels, and the relative error of a few operations.
	alongRow, fewSteps = 3e-5, 1.5e-7
)

// LocateOn is [Locate] for the Count pixels from an offset on. The map back, with determinant 1, leads from the
// surface's frame to the half-plane. It reports false, and the row is of no use, unless float32 resolves every pixel.
func LocateOn(r *Row, s Surface, back plane.Mobius, first complex128) bool {
	slip := s.slip(first)
	if !Enabled || !(slip < mostSlip) {
		return false
	}

	s.hit(r, first)
	r.Run, r.Slip, r.MostSlip = RunFrom(&back, 0), float32(slip), mostSlip
	locateHits(r)
	return !r.Lost
}

// Shown returns a count of a row's points after which all are Outside.
func (r *Row) Shown() int {
	groups := (r.Count + Lanes - 1) / Lanes
	for groups > 0 && r.Outside[groups-1] == 1<<Lanes-1 {
		groups--
	}
	return min(r.Count, groups*Lanes)
}

// Abandon leaves every point of a row to float64, as [Locate] does those at the boundary.
func (r *Row) Abandon() {
	r.Run = Run{V: 1}
	Locate(r)
	clear(r.Outside[:])
	r.Lost = true
}

// chord returns the ends of a circle's chord at a height above its centre.
func chord(center, radius, height float64) (left, right float64) {
	if !(math.Abs(height) < radius) {
		return 1, -1
	}
	half := math.Sqrt(radius-height) * math.Sqrt(radius+height)
	return center - half, center + half
}

func affine(scale float64, shift complex128) plane.Mobius {
	root := complex(math.Sqrt(scale), 0)
	return plane.Mobius{A: root, B: shift / root, D: 1 / root}
}

// Ball is the sphere, which is projected from its pole.
type Ball struct {
	Eye    space.Eye
	Pole   space.Point
	Center complex128 // as an offset
	Pixels float64    // in its radius

	// The ground veils the share Sunk + Sinking·h, between 0 and 1, of the pixel whose normal has the height h.
	Sunk, Sinking float64
}

// ballRow is a row on a ball, in units of its radius.
type ballRow struct {
	x, y, step, pixels      float32
	toLeft, toRight, beyond float32 // 1 − x² − y² = toLeft·toRight + beyond
	right, up, toward       [3]float32
	sunk, sinking           float32
}

func (b *Ball) Frame() plane.Mobius { return affine(b.Pole.H, b.Pole.Z) }

func (b *Ball) Span(y float64) (left, right float64) {
	return chord(real(b.Center), b.Pixels+0.5, y-imag(b.Center))
}

func (b *Ball) slip(complex128) float64 { return alongRow + fewSteps*b.Pixels }

func (b *Ball) hit(r *Row, first complex128) {
	vector := func(p space.Point) [3]float32 {
		return [3]float32{float32(real(p.Z)), float32(imag(p.Z)), float32(p.H)}
	}
	x, y := real(first-b.Center)/b.Pixels, imag(first-b.Center)/b.Pixels
	half := math.Sqrt(max(0, 1-y*y))

	hitBall(r, &ballRow{
		x: float32(x), y: float32(y), step: float32(1 / b.Pixels), pixels: float32(b.Pixels),
		toLeft: float32(half + x), toRight: float32(half - x), beyond: float32(min(0, 1-y*y)),
		right: vector(b.Eye.Right), up: vector(b.Eye.Up), toward: vector(b.Eye.Toward),
		sunk: float32(b.Sunk), sinking: float32(b.Sinking),
	})
}

// Ground is a disk of the complex plane about 0, seen aslant.
type Ground struct {
	Origin        complex128 // the offset of 0
	Across, Up    complex128 // the steps of a pixel in the plane, at right angles
	Pixel, Radius float64

	// The shade at z is Lightest + Darkest·(1 − |z − Shadow|²/Spread)², as far as the bracket is positive.
	Shadow                    complex128
	Spread, Lightest, Darkest float64
}

// groundRow is a row on the ground.
type groundRow struct {
	first, step, shadow          complex64
	pixel, radius                float32
	perSpread, lightest, darkest float32
}

func (g *Ground) Frame() plane.Mobius { return affine(1, 0) }

func (g *Ground) Span(y float64) (left, right float64) {
	step := cmplx.Abs(g.Across)
	return chord(real(g.Origin), (g.Radius+g.Pixel/2)/step, (y-imag(g.Origin))*cmplx.Abs(g.Up)/step)
}

func (g *Ground) slip(first complex128) float64 {
	return alongRow + fewSteps*cmplx.Abs(g.at(first))/g.Pixel
}

func (g *Ground) at(offset complex128) complex128 {
	offset -= g.Origin
	return g.Across*complex(real(offset), 0) + g.Up*complex(imag(offset), 0)
}

func (g *Ground) hit(r *Row, first complex128) {
	hitGround(r, &groundRow{
		first: complex64(g.at(first)), step: complex64(g.Across), shadow: complex64(g.Shadow),
		pixel: float32(g.Pixel), radius: float32(g.Radius),
		perSpread: float32(1 / g.Spread), lightest: float32(g.Lightest), darkest: float32(g.Darkest),
	})
}

// Fan is the q-disk, or a stage of the passage to it.
type Fan struct {
	Stage            plane.Fan
	Period, LogPixel float64
	Center           complex128 // of the image, in pixels from 0
}

// fanRow is a row on a fan.
type fanRow struct {
	first                complex64
	squareScale, logRest float32 // the length of a pixel is √squareScale·exp(logRest)
	a, b, logB           float32 // as in [plane.Fan.Solve]
	closed, opening      bool
}

func (f *Fan) Frame() plane.Mobius { return affine(f.Period, 0) }

func (f *Fan) Span(y float64) (left, right float64) {
	const softEdge = 2 // pixels

	return chord(-real(f.Center), math.Exp(-f.LogPixel)+softEdge, y+imag(f.Center))
}

func (f *Fan) slip(first complex128) float64 {
	relative := fewSteps
	if f.Stage < 1 {
		relative *= 4 // the equation's terms are as large as 2π
	}
	return alongRow + relative*(math.Sqrt(plane.Norm(first+f.Center))+RowWidth)
}

func (f *Fan) hit(r *Row, first complex128) {
	// Scaling before the logarithm keeps its digits at the rim, but the square must stay within float32.
	logScale := max(-30, min(30, f.LogPixel))
	row := fanRow{
		first: complex64(first + f.Center), squareScale: float32(math.Exp(2 * logScale)),
		logRest: float32(f.LogPixel - logScale), closed: f.Stage == 1, opening: f.Stage != 1,
	}
	if row.opening {
		b := 2 * math.Pi * float64(f.Stage)
		row.a, row.b, row.logB = float32(1-f.Stage), float32(b), float32(math.Log(b))
	}
	hitFan(r, &row)
}

// Film gathers the samples of a row of pixels on a surface. Its colours are as in a [Brush].
type Film struct {
	Sums          [4][RowWidth]float32
	Paper, Shadow [4]float32
	Share         float32 // of a pixel that one sample stands for
}
