package fractions

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"sort"

	"horocycle/algorithms/cutting"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// The layout in rows. The nodes of the last full row are 1 apart, and below it only the way goes on.
const (
	fullRows   = 5
	halfWidth  = 1 << (fullRows - 2)
	rowHeight  = 1.45
	sideStep   = 1.3 // of the way, below the full rows
	downStep   = 1.75
	nodeRadius = 0.46
)

// treeRows is the Stern–Brocot tree as books draw it.
type treeRows struct {
	*sternBrocot
	top  []placedNode // the full rows, each node after its parent
	path []placedNode // the way, without the middles of long runs
}

type placedNode struct {
	node     // if it is on the way
	fraction cutting.Vertex
	at       complex128
	parent   complex128
}

func newTreeRows(t *sternBrocot) *treeRows {
	const wholeRun, keptAtEnds = 2*fullRows + 1, fullRows

	rows := &treeRows{sternBrocot: t}
	low, high := t.Other, t.Pivot
	if t.isNegative() {
		low, high = high, low
	}
	rows.grow(low, high, 0, 0, 0)

	for _, n := range t.listNodes(wholeRun, keptAtEnds) {
		if rows.isElided(n) {
			continue
		}

		placed := placedNode{node: n, fraction: t.mediant(n)}
		if row := len(rows.path); row > 0 {
			above := rows.path[row-1]
			step, down := sideStep, downStep
			if row < fullRows {
				step, down = halfWidth/math.Exp2(float64(row)), rowHeight
			}
			if letter(t.Runs[above.run], true) == "L" {
				step = -step
			}
			placed.parent, placed.at = above.at, above.at+complex(step, -down)
		}
		rows.path = append(rows.path, placed)
	}
	return rows
}

// isElided reports whether a node lies below the full rows, and inside a long run.
func (r *treeRows) isElided(n node) bool {
	const longestRun = 4

	isInner := n.j.Cmp(big.NewInt(1)) > 0 && !r.isConvergent(n)
	isLong := r.Runs[n.run].Length.Cmp(big.NewInt(longestRun)) > 0
	return isInner && isLong && n.depth.Cmp(big.NewInt(fullRows)) >= 0
}

// grow adds the mediant of two fractions, and all below it in the full rows.
func (r *treeRows) grow(low, high cutting.Vertex, row int, at, parent complex128) {
	if row == fullRows {
		return
	}

	mediant := cutting.Run{Pivot: low, Other: high}.Mediant(big.NewInt(1))
	r.top = append(r.top, placedNode{fraction: mediant, at: at, parent: parent})

	step := halfWidth / math.Exp2(float64(row+1))
	r.grow(low, mediant, row+1, at+complex(-step, -rowHeight), at)
	r.grow(mediant, high, row+1, at+complex(step, -rowHeight), at)
}

// radius leaves more room for the long fractions below the full rows.
func (n placedNode) radius() float64 {
	if imag(n.at) < -(fullRows-0.5)*rowHeight {
		return min(0.8, nodeRadius+0.015*float64(vertexBits(n.fraction)))
	}
	return nodeRadius
}

// sized gives a label type of a height in the layout's units. If that is too small to read, it is left to fit a circle.
func sized(label scene.Label, em, radius float64, now topic.Moment) scene.Label {
	const leastType, greatestType = 11, 30

	points := sketch.InPoints(em*float64(now.Size.W)/now.View.Width.Float(), now.Size)
	if points < leastType {
		label.Within = radius
	} else {
		label.Size = min(points, greatestType)
	}
	return label
}

func (n placedNode) label(now topic.Moment) scene.Label {
	const usualEm, digitWidth = 0.46, 0.36 // the second in ems

	width := digitWidth * (1 + float64(vertexBits(n.fraction))*math.Log10(2))
	if n.fraction.P.Sign() < 0 {
		width += 1.3
	}

	label := scene.Label{Place: scene.Place{Z: n.at}, Text: fractionTeX(n.fraction), Role: scene.Text}
	return sized(label, min(usualEm, 1.5*n.radius()/width), n.radius(), now)
}

// branch returns the line between two nodes, short of both.
func branch(from complex128, clear float64, to placedNode) plane.Arc {
	direction := (to.at - from) / complex(cmplx.Abs(to.at-from), 0)
	return plane.Segment(from+direction*complex(clear, 0), to.at-direction*complex(to.radius(), 0))
}

func (r *treeRows) at(_ context.Context, now topic.Moment) scene.Scene {
	s := scene.Scene{Caption: r.caption()}
	for _, n := range r.top {
		if n.at != n.parent {
			line := scene.Shape{Role: scene.Structure, Width: 0.9}
			s.Shapes = append(s.Shapes, sketch.Arcs(line, branch(n.parent, nodeRadius, n)))
		}
		if row := int(math.Round(-imag(n.at) / rowHeight)); row >= len(r.path) || r.path[row].at != n.at {
			s.Labels = append(s.Labels, n.label(now))
		}
	}
	r.drawBounds(&s, now)
	r.recallRoot(&s, now)

	// Only the rows in sight are drawn.
	middle := now.View.Center.Im.Float()
	reach := min(200, now.Height()/2+2*downStep)
	for row, n := range r.path {
		if math.Abs(imag(n.at)-middle) <= reach {
			r.drawNode(&s, row, now)
		}
	}

	if now.Time > 0 && len(r.path) > 0 {
		ring := plane.Circle(r.travelled(now), 0.85)
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: ring, Role: scene.Accent, Fill: 0.14})
	}

	// The ring shows the traveller, so its dot is too small to see, and is there to be followed.
	traveller := scene.Dot{Role: scene.Accent, Radius: 0.01, Watch: scene.Moving, Marker: `\text{the way}`}
	if len(r.path) > 0 {
		traveller.Place.Z = r.travelled(now)
	}
	s.Dots = append(s.Dots, traveller)
	return s
}

// drawBounds adds the two fractions whose mediant is the root.
func (r *treeRows) drawBounds(s *scene.Scene, now topic.Moment) {
	side := float64(r.Pivot.P.Sign()) * (halfWidth - 0.5)
	for _, bound := range []placedNode{
		{fraction: r.Other, at: complex(-side, rowHeight/2)}, {fraction: r.Pivot, at: complex(side, rowHeight/2)},
	} {
		line := scene.Shape{Role: scene.Structure, Width: 0.9, Dash: scene.Dotted}
		s.Shapes = append(s.Shapes, sketch.Arcs(line, branch(0, nodeRadius, bound)))
		s.Labels = append(s.Labels, bound.label(now))

		if bound.fraction.P.Sign() == 0 && len(r.Runs) > 0 && r.Runs[0].Length.Sign() == 0 {
			s.Shapes = append(s.Shapes, bound.ring(true))
		}
	}
}

// recallRoot keeps track of the root as the view slides down. It is watched, and once the full rows are out of sight
// a node near the top of the picture gives its depth.
func (r *treeRows) recallRoot(s *scene.Scene, now topic.Moment) {
	const captionRoom = 0.08 // of the height

	root := `\text{the root }` + fractionTeX(r.top[0].fraction)
	s.Dots = append(s.Dots, scene.Dot{Role: scene.Accent, Watch: scene.Standing, Marker: root})

	top := now.View.Center.Im.Float() + (0.5-captionRoom)*now.Height()
	row := sort.Search(len(r.path), func(row int) bool { return imag(r.path[row].at) < top })
	if row < fullRows || row == len(r.path) {
		return
	}

	n := r.path[row]
	s.Labels = append(s.Labels, scene.Label{
		Place: scene.Place{Z: n.at + complex(n.radius()+0.2, 0)},
		Text:  `\text{depth }` + show.TeX(show.Integer(n.depth)),
		Role:  scene.Text, Toward: 1,
	})
}

// ring is heavy and tinted for a convergent, and thin for an intermediate fraction.
func (n placedNode) ring(isConvergent bool) scene.Shape {
	ring := scene.Shape{Arcs: plane.Circle(n.at, n.radius()), Role: scene.Accent, Width: 0.9}
	if isConvergent {
		ring.Width, ring.Fill = 2.4, 0.16
	}
	return ring
}

// isCutOff reports whether the foot of the picture leaves no room for a node of the way, and for dots under it.
// The way then ends in dots under the node before.
func (r *treeRows) isCutOff(row int, now topic.Moment) bool {
	n := r.path[row]
	halfHeight := now.Height() / 2
	foot := now.View.Center.Im.Float() - halfHeight
	return row >= fullRows && halfHeight >= downStep && imag(n.at)-r.roomBelow(row) < foot
}

// roomBelow returns how far down a node of the way reaches, with the dots that all but x itself may get.
func (r *treeRows) roomBelow(row int) float64 {
	if row == len(r.path)-1 && r.isWhole() {
		return r.path[row].radius()
	}
	return r.path[row].radius() + 0.7
}

// drawNode adds a node of the way, and the branch that leads to it with its letter.
func (r *treeRows) drawNode(s *scene.Scene, row int, now topic.Moment) {
	n := r.path[row]

	if r.isCutOff(row, now) {
		return
	}
	s.Shapes = append(s.Shapes, n.ring(r.isConvergent(n.node)))
	s.Labels = append(s.Labels, n.label(now))

	isLast := row == len(r.path)-1
	if isLast && !r.isWhole() || !isLast && r.isCutOff(row+1, now) {
		dots := scene.Place{Z: n.at - complex(0, n.radius()+0.5)}
		s.Labels = append(s.Labels, sized(scene.Label{Place: dots, Text: `\cdots`, Role: scene.Accent}, 0.6, 0.6, now))
	}
	if row == 0 {
		return
	}

	above := r.path[row-1]
	steps := new(big.Int).Sub(n.depth, above.depth)
	line := scene.Shape{Role: scene.Accent, Width: 2.6}
	if steps.Cmp(big.NewInt(1)) > 0 {
		line.Dash = scene.Dotted
	}
	s.Shapes = append(s.Shapes, sketch.Arcs(line, branch(above.at, above.radius(), n)))

	// The letter stands above its branch, but below the one that leaves the full rows.
	down := n.at - above.at
	side := math.Copysign(1, real(down))
	if row == fullRows {
		side = -side
	}

	const em, room = 0.34, 0.27
	normal := down * complex(0, side) / complex(cmplx.Abs(down), 0)
	label := scene.Label{
		Place: scene.Place{Z: above.at + down/2 + normal*(room+0.08)},
		Text:  show.TeX(power(letter(r.Runs[above.run], true), steps)), Role: scene.Accent,
	}
	if line.Dash == scene.Dotted { // a power needs more room
		label.Toward = complex(side, 0)
	}
	s.Labels = append(s.Labels, sized(label, em, room, now))
}

// firstRow returns the row in which a run starts, or the last row.
func (r *treeRows) firstRow(run int) int {
	return min(len(r.path)-1, sort.Search(len(r.path), func(row int) bool { return r.path[row].run >= run }))
}

// travelled returns the point of the way that the time has reached.
func (r *treeRows) travelled(now topic.Moment) complex128 {
	done, part := now.Progress(r.steps())
	from, to := r.firstRow(done), r.firstRow(done+1)

	row, share := math.Modf(float64(from) + part*float64(to-from))
	here, next := r.path[int(row)].at, r.path[min(int(row)+1, len(r.path)-1)].at
	return here + (next-here)*complex(share, 0)
}

// camera holds the whole way if its fractions can then be read. Otherwise it holds the first rows, and slides down
// once the way nears their foot.
func (r *treeRows) camera(now topic.Moment) camera.View {
	const mostRows, wholeRows, captionRoom = 9, 15, 0.08

	box := sketch.Box{Low: complex(-halfWidth, -(fullRows-0.5)*rowHeight), High: complex(halfWidth, 1.3*rowHeight)}
	shown := r.path[:min(len(r.path), mostRows)]
	if len(r.path) <= wholeRows {
		shown = r.path
	}
	for row, n := range shown {
		box = box.With(n.at-complex(0.8, r.roomBelow(row)), n.at+0.8)
	}

	room := complex(0, captionRoom*imag(box.High-box.Low))
	box = box.With(box.High + room)

	if len(r.path) > len(shown) {
		at := r.travelled(now)
		drop := max(0, imag(shown[mostRows-2].at)-imag(at))
		slide := complex(real(at)*min(1, drop/(fullRows*rowHeight)), -drop)
		box = sketch.Box{Low: box.Low + slide, High: box.High + slide}
	}
	return box.Around(now.Size)
}

// click picks the fraction under the pointer.
func (r *treeRows) click(_ context.Context, p topic.Pointer) topic.Texts {
	for _, nodes := range [][]placedNode{r.top, r.path} {
		for _, n := range nodes {
			if cmplx.Abs(p.Z.Float()-n.at) <= n.radius() {
				return topic.Texts{topic.MainKey: show.Typed(cusp(n.fraction))}
			}
		}
	}
	return nil
}

// light shows a node, or the branch that stands for it.
func (r *treeRows) light(n node, _ topic.Moment) scene.Scene {
	row := sort.Search(len(r.path), func(row int) bool { return r.path[row].depth.Cmp(n.depth) >= 0 })
	placed := r.path[row]
	if placed.depth.Cmp(n.depth) != 0 {
		return scene.Scene{Shapes: sketch.LitLine(nil, plane.Segment(placed.parent, placed.at))}
	}
	return scene.Scene{Shapes: []scene.Shape{sketch.LitRegion(nil, plane.Circle(placed.at, placed.radius()))}}
}
