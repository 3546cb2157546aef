package render

import (
	"math"
	"math/cmplx"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
)

// projection takes the shapes and places of a scene to the page.
type projection interface {
	outline(frame *precise.Mobius, arcs []plane.Arc) outline
	position(scene.Place) (at complex128, ok bool)
}

// outline is a shape on the page.
type outline interface {
	Fill() path.Path
	Stroke() path.Path
}

// direct is a Möbius map, which keeps arcs as arcs.
type direct struct{ *lens.Lens }

func (d direct) outline(frame *precise.Mobius, arcs []plane.Arc) outline {
	return d.ClipFrame(frame, arcs...)
}

func (d direct) position(p scene.Place) (complex128, bool) {
	offset, ok := d.Offset(p)
	return d.Size.Position(offset), ok
}

// porthole shows the unit disk at a position of the page.
type porthole struct {
	direct
	center complex128
}

func newPorthole(g hecke.Group, center complex128, radius float64) porthole {
	return porthole{direct{lens.Round(g, precise.FromMobius(plane.Mobius{A: complex(radius, 0), D: 1}, 64), camera.Size{}, radius)}, center}
}

func (p porthole) outline(frame *precise.Mobius, arcs []plane.Arc) outline {
	return bent{p.direct.outline(frame, arcs), func(curve path.Path, _ bool) path.Path { return curve.Moved(p.center) }}
}

func (p porthole) position(place scene.Place) (complex128, bool) {
	at, ok := p.direct.position(place)
	return at + p.center, ok && cmplx.Abs(at) < 0.97*p.Radius
}

// bent is an outline that is carried further.
type bent struct {
	outline
	carry func(p path.Path, closed bool) path.Path
}

func (b bent) Fill() path.Path   { return b.carry(b.outline.Fill(), true) }
func (b bent) Stroke() path.Path { return b.carry(b.outline.Stroke(), false) }

// warped is a surface. Shapes are clipped in its chart, and then carried to the
// page as short lines.
type warped struct {
	surface camera.Surface
	size    camera.Size
	chart   *lens.Lens
	back    plane.Mobius
	pieces  float64
	reach   float64 // of the circle about the image, beyond which nothing is drawn
}

func newWarped(g hecke.Group, surface camera.Surface, size camera.Size, margin float64) warped {
	// The lens takes lengths for pixels, so the chart is blown up.
	const radius = 1000
	chart, pieces := surface.Chart()
	chart = plane.Mobius{A: radius, D: 1}.Mul(chart)
	return warped{
		surface, size, lens.Round(g, precise.FromMobius(chart, 128), camera.Size{}, radius), chart.Inverse(),
		pieces / radius, math.Hypot(float64(size.W), float64(size.H))/2 + margin,
	}
}

func (w warped) position(p scene.Place) (complex128, bool) {
	offset, seen := w.surface.Offset(p.Float())
	return w.size.Position(offset), seen
}

func (w warped) outline(frame *precise.Mobius, arcs []plane.Arc) outline {
	return bent{w.chart.ClipFrame(frame, arcs...), w.carry}
}

// edge returns the outline of the whole surface.
func (w warped) edge() path.Path { return w.carry(path.Circle(0, w.chart.Radius), false) }

// stop is a point of a curve on its way to the page.
type stop struct {
	t      float64
	offset complex128
	seen   bool
}

// carry flattens a path of the chart. A closed path keeps its hidden parts, on
// the surface's edge or the circle about the image, so that it winds as before.
func (w warped) carry(p path.Path, closed bool) (carried path.Path) {
	for _, chain := range p {
		drawing := false
		for _, arc := range chain {
			w.flatten(arc, func(from, to stop) {
				if !closed && !(from.seen && to.seen && w.comesNear(from.offset, to.offset)) {
					drawing = false
					return
				}
				if !drawing {
					carried, drawing = append(carried, nil), true
				}
				last := &carried[len(carried)-1]
				*last = append(*last, path.Arc{From: w.held(from.offset), To: w.held(to.offset)})
			})
		}
	}
	return carried
}

func (w warped) comesNear(from, to complex128) bool {
	return min(cmplx.Abs(from), cmplx.Abs(to)) < w.reach+cmplx.Abs(to-from)
}

func (w warped) held(offset complex128) complex128 {
	return w.size.Position(offset * complex(min(1, 2*w.reach/cmplx.Abs(offset)), 0))
}

// flatten hands on the chords of an arc, in order.
func (w warped) flatten(arc path.Arc, chord func(from, to stop)) {
	const tolerance, deepest = 0.08, 24
	at := func(t float64) stop {
		offset, seen := w.surface.Offset(w.back.Apply(cmplx.Conj(arc.At(t))))
		return stop{t, offset, seen}
	}
	var halve func(from, to stop, depth int)
	halve = func(from, to stop, depth int) {
		middle, span := at((from.t+to.t)/2), to.offset-from.offset
		length := cmplx.Abs(span)
		bulge := math.Abs(imag((middle.offset-from.offset)*cmplx.Conj(span))) / (length + 1e-9)
		coarse := bulge > tolerance || length > w.reach/8 || from.seen != to.seen && length > 0.3
		if depth == deepest || !coarse || !w.comesNear(from.offset, to.offset) {
			chord(from, to)
			return
		}
		halve(from, middle, depth+1)
		halve(middle, to, depth+1)
	}
	n := 2 + int(min(400, arc.Length()*w.pieces)+2*math.Abs(arc.Turn))
	for k, from := 1, at(0); k <= n; k++ {
		to := at(float64(k) / float64(n))
		halve(from, to, 0)
		from = to
	}
}

// circleOn returns a circle of the page that about fills the image of a circle in a frame.
func circleOn(p projection, center scene.Place, radius float64) (at complex128, pixels float64, ok bool) {
	var rim [3]complex128
	for k := range rim {
		if rim[k], ok = p.position(scene.Place{Frame: center.Frame, Z: center.Z + cmplx.Rect(radius, 2*math.Pi*(float64(k)+0.25)/3)}); !ok {
			return 0, 0, false
		}
	}
	at, ok = p.position(center)
	u, v := rim[1]-rim[0], rim[2]-rim[0]
	middle := rim[0] + (complex(plane.Norm(u), 0)*v-complex(plane.Norm(v), 0)*u)/complex(0, 2*imag(cmplx.Conj(u)*v))
	if _, exact := p.(direct); exact {
		pixels = cmplx.Abs(rim[0] - middle)
		return middle, pixels, ok && cmplx.Abs(at-middle) < pixels
	}
	return at, 0.85 * min(cmplx.Abs(rim[0]-at), cmplx.Abs(rim[1]-at), cmplx.Abs(rim[2]-at)), ok
}
