package camera

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/render/scene"
)

// Spot is a point of the complex plane that is known to a pixel.
type Spot struct {
	Z     precise.Complex
	Pixel precise.Real // its length there
}

// Inside reports whether the spot is in the upper half-plane.
func (s Spot) Inside() bool { return s.Z.Im.Sign() > 0 }

// Places returns the number of decimal places that resolve a pixel, and keep
// the spot on its side of the real axis.
func (s Spot) Places() int {
	if s.Pixel.Sign() <= 0 {
		panic("camera: the spot has no pixel; take it from View.SpotAt")
	}

	finest := log10(s.Pixel)
	if s.Inside() {
		finest = min(finest, log10(s.Z.Im))
	}
	return max(0, int(math.Ceil(-finest)))
}

// SpotAt returns the point of the complex plane at a position, if there is one.
func (v View) SpotAt(size Size, at complex128) (Spot, bool) {
	if !v.canShow(size) {
		return Spot{}, false
	}

	if surfaces := v.Surfaces(size); surfaces != nil {
		for _, surface := range slices.Backward(surfaces) {
			if hit := surface.Hit(size.Offset(at)); hit.Cover > 0 && cmplx.Abs(hit.Z) < 1e300 {
				return Spot{precise.FromComplex(hit.Z, 128), precise.FromFloat(hit.Pixel, 64)}, true
			}
		}
		return Spot{}, false
	}

	back, offset := v.Map(size).Inverse(), precise.FromComplex(size.Offset(at), v.Prec())
	z, ok := back.Apply(offset)
	if !ok {
		return Spot{}, false
	}
	return Spot{z, stretch(back, offset)}, true
}

// PixelOf returns the position of a place, on the front surface if there are
// several. It reports false if that is hidden, or absurdly far away.
func (v View) PixelOf(size Size, p scene.Place) (at complex128, ok bool) {
	if !v.canShow(size) {
		return 0, false
	}

	if surfaces := v.Surfaces(size); surfaces != nil {
		offset, seen := surfaces[len(surfaces)-1].Offset(p.Float())
		return size.Position(offset), seen
	}

	z, ok := p.Under(v.Map(size))
	if !ok || z.Exponent() > 60 {
		return 0, false
	}
	return size.Position(z.Float()), true
}

// canShow reports whether there is anything to see in an image of a size.
func (v View) canShow(size Size) bool { return v.Width.Sign() > 0 && size.W > 0 && size.H > 0 }
