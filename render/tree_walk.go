package render

import (
	"context"
	"math"
	"math/cmplx"

	"horocycle/geometry/plane"
	"horocycle/render/internal/lens"
	"horocycle/render/internal/path"
	"horocycle/render/internal/tiling"
	"horocycle/render/scene"
)

// branch is an edge of the tree: the image of the arc from ρ through i under the anchor times this matrix. It has the
// region of its first column on its left. Beyond it is the image of Re z > 0.
type branch struct{ a, b, c, d float64 }

func (b branch) flipped() branch { return branch{b.b, -b.a, b.d, -b.c} }

// shifted returns the branch times z + x. It runs along the same region.
func (b branch) shifted(x float64) branch { return branch{b.a, b.b + x*b.a, b.c, b.d + x*b.c} }

// treeView is the tree as one surface shows it. Its lens leads to the page, or else to the chart of a warp.
type treeView struct {
	lens   *lens.Lens
	warp   *warped
	lambda float64
	arc    plane.Arc // the edge through i
	least  float64   // the size in pixels of the last edges

	edges   []treeEdge
	regions []branch // each by its largest edge
}

type treeEdge struct {
	branch
	size   float64 // the pixels to a hyperbolic unit at its middle
	parent int     // its index, or −1
}

// mostBranches is far more than any image has room for.
const mostBranches = 400000

// findTree lists the edges and regions that are in sight and large enough to see, parents first.
func (s *sheet) findTree(ctx context.Context) (*treeView, error) {
	t := &treeView{
		lens: s.lens, lambda: s.Group.LambdaFloat(), least: s.leastBranch(),
		arc: plane.Geodesic(s.Group.Rho(), -1/s.Group.Rho()),
	}

	if page, ok := s.page.(warped); ok {
		chart := page.Chart
		anchored, err := lens.New(ctx, s.Group, chart.Whole().Mul(s.Scene.Moving()), chart.Size, chart.Radius, nil)
		if err != nil {
			return nil, err
		}
		t.lens, t.warp = anchored, new(page.cut())
	}

	if s.Extent.isFinite() {
		t.takeNet(s.net.Net)
		return t, nil
	}

	root := branch{a: 1, d: 1}
	if t.isFarAbove(root) {
		t.regions = []branch{root}
		return t, nil
	}

	t.regions = []branch{root, root.flipped()}
	t.edges = []treeEdge{{root, t.size(root), -1}}
	t.cross(treeEdge{root.flipped(), t.size(root), -1}, 0, s.Group.Q())

	for k := 0; k < len(t.edges) && k < mostBranches && ctx.Err() == nil; k++ {
		t.cross(t.edges[k], k, s.Group.Q())
	}
	return t, ctx.Err()
}

// leastBranch returns the size in pixels below which the tree is not followed.
func (s *sheet) leastBranch() float64 {
	switch {
	case s.measured:
		return s.grain
	case s.forTeX:
		return 1.5 * s.thrift * max(s.point, s.printersPoint())
	case s.OnPaper():
		return s.printersPoint()
	}
	return 1.2 * s.point
}

// cross takes in the other edges of the vertex at which one ends, and the regions between them.
func (t *treeView) cross(from treeEdge, index, q int) {
	if !t.goesOn(from.branch, from.size) {
		return
	}

	next := from.shifted(t.lambda)
	for n := range q - 1 {
		if n > 0 {
			t.regions = append(t.regions, next)
		}

		t.edges = append(t.edges, treeEdge{next, t.size(next), index})
		next = next.flipped().shifted(t.lambda)
	}
}

// takeNet takes the edge across each line of a finite figure, and the region at each of its cusps.
func (t *treeView) takeNet(net tiling.Net) {
	const exactBits = 50 // what is further from the anchor is far too small to see

	back := t.lens.Anchor.Adjugate()
	branches := func(sides []tiling.Side) (near []branch) {
		for _, side := range sides {
			if m := back.Mul(side.Matrix()); m.BitLen() <= exactBits {
				near = append(near, branch{m.A.Float(), m.B.Float(), m.C.Float(), m.D.Float()})
			}
		}
		return near
	}

	t.regions = branches(net.Cusps)
	for _, b := range branches(net.Sides) {
		t.edges = append(t.edges, treeEdge{b, t.size(b), -1})
	}
}

// local returns the map of determinant 1 from a branch's own plane to the lens's offsets.
func (t *treeView) local(b branch) plane.Mobius {
	m := plane.Mobius{A: complex(b.a, 0), B: complex(b.b, 0), C: complex(b.c, 0), D: complex(b.d, 0)}
	return t.lens.Local.Mul(m)
}

func (t *treeView) size(b branch) float64 {
	m := t.local(b)
	size := 1 / plane.Norm(m.C*1i+m.D)
	if t.warp != nil {
		_, zoom := t.warp.Zoom(m.Apply(1i))
		size *= zoom
	}
	return size
}

// goesOn reports whether anything beyond a branch of some size can be seen. Edges shrink away from the anchor.
func (t *treeView) goesOn(b branch, size float64) bool {
	m := t.local(b)
	if t.warp != nil {
		return reachesDisk(m, t.lens.Radius) && t.goesOnSurface(m, size)
	}
	return size >= t.least && reachesDisk(m, t.lens.Radius)
}

// reachesDisk reports whether the image of Re z > 0 comes within a radius of 0. Along the best ray from 0, the real
// part of the inverse map has the sign of ar² + br + c.
func reachesDisk(m plane.Mobius, radius float64) bool {
	a, c := -real(m.D*cmplx.Conj(m.C)), -real(m.B*cmplx.Conj(m.A))
	b := math.Sqrt(plane.Norm(m.D*cmplx.Conj(m.A) + m.C*cmplx.Conj(m.B)))

	r := radius
	if a < 0 {
		r = min(r, -b/(2*a))
	}
	return (a*r+b)*r+c > 0
}

// goesOnSurface judges by the page only what is so small in the chart that the warp hardly bends it.
func (t *treeView) goesOnSurface(m plane.Mobius, size float64) bool {
	const small, rounding = 0.02, 1e-9 // as shares of the chart's radius

	radius := t.lens.Radius
	if size < t.least && 1/plane.Norm(m.C*1i+m.D) < small*radius {
		return false
	}

	left, right := m.Apply(0), m.Apply(plane.Infinity())
	if level := math.Abs(imag(left))+math.Abs(imag(right)) < rounding*radius; level && t.warp.Strip.Period > 0 {
		half := t.warp.HalfStrip() - rounding*radius
		if real(left) < real(right) && (real(right) < -half || real(left) > half) {
			return false
		}
	}
	if !(cmplx.Abs(right-left) < small*radius) {
		return true
	}

	middle, _ := t.position(m, 1i)
	from, _ := t.position(m, 0)
	to, _ := t.position(m, plane.Infinity())
	reach := 2 * (cmplx.Abs(from-middle) + cmplx.Abs(to-middle))
	corner := complex(float64(t.warp.Size.W), float64(t.warp.Size.H)) / 2
	return !(cmplx.Abs(middle-corner) > cmplx.Abs(corner)+reach)
}

// position returns where a point of a branch's own plane lies on the page, and whether it is seen there.
func (t *treeView) position(m plane.Mobius, z complex128) (complex128, bool) {
	offset := m.Apply(z)
	if t.warp == nil {
		return t.lens.Size.Position(offset), plane.Norm(offset) < t.lens.Radius*t.lens.Radius
	}

	at, _ := t.warp.position(scene.Place{Z: t.warp.Chart.Plain().Inverse().Apply(offset)})
	return at, t.warp.Shows(offset)
}

// line returns what is seen of an edge.
func (t *treeView) line(e treeEdge) path.Path {
	const straightBelow = 5 // pixels

	m := t.local(e.branch)
	if t.warp == nil {
		return t.lens.Clip(m, t.arc).Stroke()
	}

	if e.size < straightBelow {
		from, fromSeen := t.position(m, t.arc.At(0))
		to, toSeen := t.position(m, t.arc.At(1))
		if !fromSeen && !toSeen {
			return nil
		} else if fromSeen && toSeen && cmplx.Abs(to-from) < 2*straightBelow {
			return path.Line(from, to)
		}
	}
	return t.warp.Stroke(t.lens.Clip(m, t.arc).Stroke())
}

// height returns about how far the view lies above a branch, in the branch's own plane.
func (t *treeView) height(b branch) float64 {
	m, r2 := t.local(b), t.lens.Radius*t.lens.Radius
	return math.Sqrt((plane.Norm(m.B) + r2*plane.Norm(m.D)) / (plane.Norm(m.A) + r2*plane.Norm(m.C)))
}

// isFarAbove reports whether the view is so deep in the anchor's cusp, on a branch's left, that no edge can be seen.
func (t *treeView) isFarAbove(b branch) bool {
	return b.c == 0 && t.height(b)*t.least > 4*t.lens.Radius+10*t.least
}

// showsRegion reports whether the region on a branch's left may be in sight, and large enough to see. It lies above
// the horocycle through its vertices.
func (t *treeView) showsRegion(b branch) bool {
	above := plane.Mobius{A: 1i, B: complex(0, imag(t.arc.At(0))), D: 1}
	return (b.c == 0 || t.size(b) >= t.least/2) && reachesDisk(t.local(b).Mul(above), t.lens.Radius)
}

// region returns what is seen of the region on a branch's left.
func (t *treeView) region(b branch) path.Path {
	var outline lens.Outline
	if h := t.height(b); t.isFarAbove(b) { // the plane is scaled, or floats would not resolve the view
		root := complex(math.Sqrt(h), 0)
		outline = t.lens.Clip(t.local(b).Mul(plane.Mobius{A: root, D: 1 / root}), plane.Horizontal(1/h)...)
	} else {
		outline = t.lens.Clip(t.local(b), t.border(b)...)
	}

	if t.warp != nil {
		return t.warp.Fill(outline.Fill())
	}
	return outline.Fill()
}

// border returns the edges of the region on a branch's left, in the branch's own plane. Where they are too small to
// see, the horocycle through their ends stands for them.
func (t *treeView) border(b branch) []plane.Arc {
	const mostEdges, coarser = 4000, 1.5

	count := func(step float64) (n float64) {
		for ; n < mostEdges; n++ {
			edge := b.shifted(step * n * t.lambda)
			if step < 0 {
				edge = edge.flipped()
			}
			if !t.goesOn(edge, t.size(edge)/coarser) {
				break
			}
		}
		return n
	}

	first, last := -count(-1), count(1)
	along := func(n float64) plane.Arc { return t.arc.Under(plane.Mobius{A: 1, B: complex(n*t.lambda, 0), D: 1}) }
	start, end := along(first).At(0), along(last).At(1)

	arcs := []plane.Arc{plane.ArcThrough(plane.Infinity(), start-1, start)}
	for n := first; n <= last; n++ {
		arcs = append(arcs, along(n))
	}
	return append(arcs, plane.ArcThrough(end, end+1, plane.Infinity()))
}
