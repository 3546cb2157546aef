package render

import (
	"math"
	"math/cmplx"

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

// newPorthole returns a round plate that shows the plane under a map to offsets from its centre.
func (s *sheet) newPorthole(plate rectangle, m precise.Mobius) porthole {
	return porthole{direct{lens.Round(s.Group, m, camera.Size{}, real(plate.half))}, plate.center}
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

// warped is a surface.
type warped struct{ lens.Warp }

func (w warped) position(p scene.Place) (complex128, bool) {
	offset, seen := w.Surface.Offset(p.Float())
	return w.Size.Position(offset), seen
}

func (w warped) outline(frame *precise.Mobius, arcs []plane.Arc) outline {
	return bent{w.Chart.ClipFrame(frame, arcs...), func(curve path.Path, closed bool) path.Path {
		if closed {
			return w.Fill(curve)
		}
		return w.Stroke(curve)
	}}
}

// circleOn returns a circle of the page that about fills the image of a circle in a frame.
func circleOn(p projection, center scene.Place, radius float64) (at complex128, pixels float64, ok bool) {
	var rim [3]complex128
	for k := range rim {
		z := center.Z + cmplx.Rect(radius, 2*math.Pi*(float64(k)+0.25)/3)
		rim[k], ok = p.position(scene.Place{Frame: center.Frame, Z: z})
		if !ok {
			return 0, 0, false
		}
	}

	at, ok = p.position(center)
	if _, exact := p.(direct); exact { // the image is the circle through the three
		u, v := rim[1]-rim[0], rim[2]-rim[0]
		middle := rim[0] + (complex(plane.Norm(u), 0)*v-complex(plane.Norm(v), 0)*u)/complex(0, 2*imag(cmplx.Conj(u)*v))
		pixels = cmplx.Abs(rim[0] - middle)
		return middle, pixels, ok && cmplx.Abs(at-middle) < pixels
	}
	return at, 0.85 * min(cmplx.Abs(rim[0]-at), cmplx.Abs(rim[1]-at), cmplx.Abs(rim[2]-at)), ok
}
