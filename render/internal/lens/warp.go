package lens

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/path"
)

// Warp is a surface at work. Shapes are clipped in its chart, where they are arcs, and then carried to the page.
type Warp struct {
	Surface camera.Surface
	Size    camera.Size
	Chart   *Lens
	Strip   Strip // zero unless the surface is the q-disk, or on its way there

	back   plane.Mobius // from the chart to the surface's complex plane
	pieces float64      // for each unit of length in the chart
	reach  float64      // of the circle about the image, beyond which nothing is drawn
}

// NewWarp returns the warp of a surface. Lines up to margin pixels wide may end just outside the image.
func NewWarp(g hecke.Group, surface camera.Surface, size camera.Size, margin float64) Warp {
	const radius = 1000 // a lens takes lengths for pixels, so the chart is blown up

	chart, pieces := surface.Chart()
	chart = plane.Mobius{A: radius, D: 1}.Mul(chart)
	return Warp{
		Surface: surface, Size: size, Chart: Round(g, precise.FromMobius(chart, 128), camera.Size{}, radius),
		back: chart.Inverse(), pieces: pieces / radius, reach: reachOf(size, margin),
	}
}

// Edge returns the outline of the whole surface.
func (w Warp) Edge() path.Path { return w.Stroke(path.Circle(0, w.Chart.Radius)) }

// Whole returns the region that the surface covers.
func (w Warp) Whole() path.Path { return w.Fill(path.Circle(0, w.Chart.Radius)) }

// Shows reports whether a point of the chart is seen near the image.
func (w Warp) Shows(point complex128) bool {
	z, inStrip := w.Strip.hold(w.back.Apply(point))
	offset, seen := w.Surface.Offset(z)
	return inStrip && seen && cmplx.Abs(offset) < w.reach
}

// Zoom returns the pixels to a unit of the chart at a point, or at one nearby that is on the surface: in the direction
// that is not foreshortened, and as the geometric mean of that and the one across it.
func (w Warp) Zoom(point complex128) (full, mean float64) {
	const step = 1e-5
	const leastShare = 0.14 // at the sphere's outline, as its pixels have it

	if far := cmplx.Abs(point) / w.Chart.Radius; cmplx.IsInf(point) || far > 1 && w.Strip.Period > 0 {
		point = 0
	} else if far > 1 {
		point /= complex(far, 0)
	}

	if w.Strip.Period > 0 { // its chart only scales
		half := w.HalfStrip() - 2*step
		point = complex(max(-half, min(half, real(point))), max(0, imag(point)))
	}

	at := func(p complex128) complex128 {
		offset, _ := w.Surface.Offset(w.back.Apply(p))
		return offset
	}
	here := at(point)
	right, up := at(point+step)-here, at(point+step*1i)-here

	// The derivatives by z and by its conjugate give the singular values, as their sum and their difference.
	a, b := cmplx.Abs(right-1i*up)/(2*step), cmplx.Abs(right+1i*up)/(2*step)
	return a + b, max(leastShare*(a+b), math.Sqrt(math.Abs(a*a-b*b)))
}

// HalfStrip returns half the strip's width in the chart.
func (w Warp) HalfStrip() float64 { return real(w.Chart.plain.Apply(complex(w.Strip.Period/2, 0))) }

// tolerance is how far, in pixels, a fitted curve may be from the points that it is fitted to. The chords between
// those are within a third of that of the true curve.
const tolerance = 0.06

// Stroke carries the parts of a curve that are seen from the chart to the page.
func (w Warp) Stroke(p path.Path) (carried path.Path) {
	w.Strip = w.stripFor(p)

	for _, chain := range p {
		stops := w.flatten(chain)

		from := 0
		for k, s := range stops {
			if k+1 < len(stops) && s.seen && stops[k+1].seen && !stops[k+1].far && !w.Strip.repeats(s.z, stops[k+1].z) {
				continue
			}

			if curve := w.fit(w.tidy(stops[from : k+1])); len(curve) > 0 {
				carried = append(carried, curve)
			}
			from = k + 1
		}
	}
	return carried
}

// Fill carries a region from the chart to the page. Its hidden parts are pressed onto the surface's edge, and its far
// ones onto a circle about the image, so that it winds as before.
func (w Warp) Fill(p path.Path) (carried path.Path) {
	w.Strip = w.stripFor(p)

	for _, chain := range p {
		stops := w.flatten(chain)

		// A hidden stretch is tidied as a whole, so the loop must not start within one.
		first := slices.IndexFunc(stops, func(s stop) bool { return s.seen })
		if first > 0 {
			stops = slices.Concat(stops[first:], stops[:first+1])
		}

		stops = w.tidy(stops)
		region := path.Path{w.fit(stops)}
		if len(region[0]) == 0 || isAside(stops) {
			continue
		}
		if first >= 0 || math.Abs(region.Area()) > 2*tolerance*region[0].Length() {
			carried = append(carried, region...)
		}
	}
	return carried
}

// isAside reports whether a loop neither comes near the image nor goes round it.
func isAside(loop []stop) bool {
	angle := 0.0
	for k, s := range loop[1:] {
		if !s.far {
			return false
		}
		angle += cmplx.Phase(s.offset / loop[k].offset)
	}
	return math.Abs(angle) < math.Pi
}

// fit returns the curve through the stops, which is smooth between corners.
func (w Warp) fit(stops []stop) (chain path.Chain) {
	var points []complex128
	for k, s := range stops {
		points = append(points, w.Size.Position(s.offset))
		if s.corner || k == len(stops)-1 {
			chain = append(chain, path.Fit(points, tolerance)...)
			points = points[len(points)-1:]
		}
	}
	return chain
}
