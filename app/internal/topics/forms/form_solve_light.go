package forms

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// vectorSize is that of the type of a solution in the flat picture, in points.
const vectorSize = 13

// rows returns the solutions that the table lists.
func (e *equation) rows() []quadform.Vector { return slices.Concat(e.Orbits, e.next) }

// regionOf returns the region of which a solution is a multiple, and the factor. That is 0 for the vector 0.
func regionOf(v quadform.Vector) (topograph.Vector, *big.Int) {
	x, _ := v.X.BigInt()
	y, _ := v.Y.BigInt()

	times := new(big.Int).GCD(nil, nil, x, y)
	if times.Sign() == 0 {
		return topograph.Vector{X: x, Y: y}, times
	}
	return topograph.Vector{X: new(big.Int).Quo(x, times), Y: new(big.Int).Quo(y, times)}, times
}

// tables lists the solutions, if there are any.
func (e *equation) tables() []*topic.Table {
	rows := e.rows()
	if len(rows) == 0 {
		return nil
	}

	common := func(k int) *big.Int {
		_, times := regionOf(rows[k])
		return times
	}

	return []*topic.Table{{
		Title: "Solutions",
		Rows:  len(rows),
		Item:  func(k int) write.Value { return showSolution(rows[k]) },
		Columns: []topic.Column{
			{
				Title: "x", Share: 0.42,
				Cell:    func(k int) write.Value { return show.Number(rows[k].X) },
				Compare: func(a, b int) int { return rows[a].X.Cmp(rows[b].X) },
			},
			{
				Title: "y", Share: 0.42,
				Cell:    func(k int) write.Value { return show.Number(rows[k].Y) },
				Compare: func(a, b int) int { return rows[a].Y.Cmp(rows[b].Y) },
			},
			{
				Title: "gcd", Share: 0.16,
				Cell:    func(k int) write.Value { return show.Integer(common(k)) },
				Compare: func(a, b int) int { return common(a).Cmp(common(b)) },
			},
		},
	}}
}

// match says what a region of the topograph has to do with an equation.
type match uint8

const (
	noMatch        match = iota
	multipleSolves       // its value is n/g² for some g > 1
	solves
)

// matchOf returns that of the regions with a value. The equation may be nil.
func (e *equation) matchOf(value *big.Int) match {
	switch {
	case e == nil || value.Sign() != e.n.Sign():
		return noMatch
	case value.Cmp(e.n) == 0:
		return solves
	}

	square, rest := new(big.Int).QuoRem(e.n, value, new(big.Int))
	if rest.Sign() != 0 {
		return noMatch
	}
	if root := new(big.Int).Sqrt(square); root.Mul(root, root).Cmp(square) != 0 {
		return noMatch
	}
	return multipleSolves
}

// lightRows ties each solution in the table to its region, given how a layout lights one and finds one.
func (w topographWalk) lightRows(
	answer *topic.Answer,
	light func(v topograph.Vector, label string, now topic.Moment) scene.Scene,
	regionAt func(context.Context, topic.Pointer) (topograph.Vector, bool),
) {
	if w.solved == nil || len(answer.Tables) == 0 {
		return
	}

	rows, table := w.solved.rows(), answer.Tables[0]
	table.SharesClicks = true

	table.Light = func(_ context.Context, row int, now topic.Moment) scene.Scene {
		v, times := regionOf(rows[row])
		if times.Sign() == 0 {
			return scene.Scene{}
		}
		return light(v, solutionLabel(v, times), now)
	}

	table.RowAt = func(ctx context.Context, p topic.Pointer) (int, bool) {
		region, ok := regionAt(ctx, p)
		if !ok || w.solved.matchOf(w.land.Value(region)) == noMatch {
			return 0, false
		}

		x, y := w.form.A.Field().BigInt(region.X), w.form.A.Field().BigInt(region.Y)
		row := slices.IndexFunc(rows, func(v quadform.Vector) bool {
			return v.X.Mul(y).Equal(v.Y.Mul(x)) && !(v.X.IsZero() && v.Y.IsZero())
		})
		return row, row >= 0
	}
}

// solutionLabel writes a multiple of a region's vector as TeX.
func solutionLabel(v topograph.Vector, times *big.Int) string {
	entry := func(n *big.Int) string {
		if n.BitLen() <= 40 {
			return n.String()
		}
		return briefTeX(n)
	}

	label := "(" + entry(v.X) + `,\,` + entry(v.Y) + ")"
	if times.BitLen() > 1 {
		return briefTeX(times) + `\cdot` + label
	}
	return label
}

// edgeBeside returns one of the edges that have a region on their right.
func (w topographWalk) edgeBeside(v topograph.Vector) topograph.Edge {
	var left topograph.Vector
	left.X, left.Y = new(big.Int), new(big.Int)
	new(big.Int).GCD(left.X, left.Y, v.Y, new(big.Int).Neg(v.X))
	return w.land.Edge(left, v)
}

// litInPlane lights the Ford disk in a region, and marks its cusp, which shows where it is however small.
func (w topographWalk) litInPlane(v topograph.Vector, label string, now topic.Moment) scene.Scene {
	frame := edgeFrame(w.edgeBeside(v), now.View.Prec())
	if flow := w.centring(now); flow != nil {
		frame = flow.Mul(frame)
	}

	// The tree is too dense at a cusp for a label, so only the marker has one.
	dots := sketch.LitPoint(scene.Place{Frame: &frame}, "")
	dots[0].Marker = label
	return scene.Scene{Shapes: []scene.Shape{sketch.LitRegion(&frame, plane.Circle(0.5i, 0.5))}, Dots: dots}
}

// litRegion rings a region's value, or else marks the end of the branch that leads to it.
func (f flatTopograph) litRegion(v topograph.Vector, label string, now topic.Moment) scene.Scene {
	m := f.mapAt(now)
	if r, ok := m.regionOf(v); ok {
		ring := scene.Shape{Arcs: plane.Circle(r.at, r.room), Role: scene.Accent, Width: 2.5}
		return scene.Scene{Shapes: []scene.Shape{ring}}
	}

	tip, found := m.tipTowards(f.edgeBeside(v))
	if !found {
		return scene.Scene{}
	}
	return scene.Scene{Dots: sketch.LitPoint(scene.Place{Z: tip.to}, `\text{to }`+label)}
}

func (m *flatMap) regionOf(v topograph.Vector) (flatRegion, bool) {
	k := slices.IndexFunc(m.regions, func(r flatRegion) bool { return r.vector.SameRegion(v) })
	if k < 0 {
		return flatRegion{}, false
	}
	return m.regions[k], true
}

// drawFarSolutions marks the ends of the branches that lead to the first few solutions that are not laid out.
func (f flatTopograph) drawFarSolutions(s *scene.Scene, m *flatMap) {
	const most, mostBits = 12, 2000

	if f.solved == nil {
		return
	}

	// Further along a river or a shore the same values only come again.
	anyLit := slices.ContainsFunc(m.regions, func(r flatRegion) bool {
		return f.solved.matchOf(f.land.Value(r.vector)) != noMatch
	})

	var marked []complex128
	for _, solution := range f.solved.Orbits[:min(len(f.solved.Orbits), most)] {
		v, times := regionOf(solution)
		if _, laid := m.regionOf(v); laid || times.Sign() == 0 || v.X.BitLen()+v.Y.BitLen() > mostBits {
			continue
		}

		tip, found := m.tipTowards(f.edgeBeside(v))
		if !found || tip.isStub && anyLit || slices.Contains(marked, tip.to) {
			continue
		}

		marked = append(marked, tip.to)
		s.Dots = append(s.Dots, scene.Dot{
			Place: scene.Place{Z: tip.to}, Role: scene.Accent, Radius: 2.5,
			Label: `\text{to }` + solutionLabel(v, times),
		})
	}
}

// nameSolution writes the solution that a lit value stands for: beyond a river's trees, or else beside it on a patch.
func (f flatTopograph) nameSolution(s *scene.Scene, m *flatMap, r flatRegion, value *big.Int) {
	times := big.NewInt(1)
	if value.Sign() != 0 {
		times.Sqrt(times.Quo(f.solved.n, value))
	}

	v := r.vector.Lax()
	if v.X.Sign() < 0 {
		v = topograph.Vector{X: new(big.Int).Neg(v.X), Y: new(big.Int).Neg(v.Y)}
	}

	outward := complex(0, math.Copysign(1, imag(r.at)))
	label := scene.Label{
		Place: scene.Place{Z: r.at + scaled(outward, 0.8*r.room)},
		Text:  solutionLabel(v, times), Role: scene.Accent, Toward: outward, Size: vectorSize,
		Anchored: true, Backed: value.Sign() != 0, // a lake is open water
	}

	if k := slices.IndexFunc(m.tags, func(tag flatTag) bool { return tag.region == r }); k >= 0 {
		label.Place.Z, label.Toward, label.Backed = m.tags[k].at, unitAlong(m.tags[k].at-r.at), false

		leader := plane.Segment(r.at+scaled(label.Toward, 0.8*r.room), label.Place.Z)
		style := scene.Shape{Role: scene.Accent, Width: 0.8, Dash: scene.Dotted}
		s.Shapes = append(s.Shapes, sketch.Arcs(style, leader))
	}
	s.Labels = append(s.Labels, label)
}

// wellDepth returns the depth of a well's trees: the usual one, or one more if that brings a solution into sight.
func (f flatTopograph) wellDepth(usual int) int {
	if f.depth > 0 || f.solved == nil {
		return cmp.Or(f.depth, usual)
	}

	shallow, deep := layWell(f.land, usual), layWell(f.land, usual+1)
	for _, r := range deep.regions {
		if _, laid := shallow.regionOf(r.vector); !laid && f.solved.matchOf(f.land.Value(r.vector)) != noMatch {
			return usual + 1
		}
	}
	return usual
}
