package figure

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/precise"
	"horocycle/render/scene"
)

// hull is the least rectangle round some points of the half-plane.
type hull struct {
	low, high complex128
	holds     bool // any point
	endless   bool // something runs up to ∞
}

func (h *hull) hold(z complex128) {
	if !h.holds {
		h.low, h.high, h.holds = z, z, true
	}
	h.low = complex(min(real(h.low), real(z)), min(imag(h.low), imag(z)))
	h.high = complex(max(real(h.high), real(z)), max(imag(h.high), imag(z)))
}

func isFar(z complex128) bool {
	const farthest = 1e8

	return !(cmplx.Abs(z) < farthest)
}

// holdScene takes in what a scene draws, as far as that is wanted. Of a line to ∞ only the foot counts.
func (h *hull) holdScene(s scene.Scene, wanted func(complex128) bool) {
	hold := func(z complex128) {
		if !isFar(z) && wanted(z) {
			h.hold(z)
		}
	}

	for _, shape := range s.Shapes {
		for _, arc := range shape.Arcs {
			at := func(t float64) complex128 { return scene.Place{Frame: shape.Frame, Z: arc.At(t)}.Float() }
			from, to := at(0), at(1)
			hold(from)
			hold(to)

			if isFar(from) || isFar(to) {
				h.endless = true
				continue
			}
			for _, z := range extremes(from, at(0.5), to) {
				hold(z)
			}
		}
	}

	for _, dot := range s.Dots {
		if dot.Radius > 0 {
			hold(dot.Place.Float())
		}
	}
	for _, label := range s.Labels {
		hold(label.Place.Float())
	}
}

// extremes returns those of a circle's leftmost, rightmost, highest and lowest points that lie on an arc of it.
func extremes(from, via, to complex128) (points []complex128) {
	a, b := via-from, to-from
	turn := imag(cmplx.Conj(a) * b)
	if isFar(via) || !(math.Abs(turn) > 1e-9*cmplx.Abs(a)*cmplx.Abs(b)) {
		return nil
	}

	center := from + a*b*cmplx.Conj(a-b)/complex(0, 2*turn)
	for _, direction := range []complex128{1, 1i, -1, -1i} {
		z := center + direction*complex(cmplx.Abs(center-from), 0)
		if turn*imag(cmplx.Conj(z-from)*b) > 0 { // on the same side of the chord
			points = append(points, z)
		}
	}
	return points
}

// proportioned returns the hull of a picture: down to the real axis if that is near, with room for what runs up to
// ∞, and neither a sliver nor a point.
func (h hull) proportioned() hull {
	const (
		tallest, flattest = 1.5, 0.12 // the height over the width
		headroom          = 0.4       // as a share of the height
		mostHeadroom      = 0.6       // in the plane's own units, in which tiles have their size
		rounding          = 1e-9
	)

	if !h.holds {
		return hull{low: -1.5, high: 1.5 + 1.6i}
	}

	span := max(real(h.high-h.low), imag(h.high-h.low))
	if span == 0 && imag(h.low) == 0 {
		span = 1
		h.hold(h.low + 1i)
	}
	if span == 0 || imag(h.low) > -rounding*span && imag(h.low) < 2*span {
		h.low = complex(real(h.low), 0)
	}

	width, height := real(h.high-h.low), imag(h.high-h.low)
	if h.endless {
		height += min(headroom*max(height, width/2), mostHeadroom+height/20)
	}
	height = max(height, flattest*width)
	wider := max(0, height/tallest-width) / 2

	h.high = complex(real(h.high)+wider, imag(h.low)+height)
	h.low -= complex(wider, 0)
	return h
}

func (h hull) box() box {
	sides := h.high - h.low
	return box{
		corner: precise.FromComplex(h.low, 128),
		width:  precise.FromFloat(real(sides), 128),
		shape:  imag(sides) / real(sides),
	}
}
