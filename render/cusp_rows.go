package render

import (
	"cmp"
	"math/cmplx"
	"slices"

	"horocycle/render/camera"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// The measures of the rows of names, in em.
const (
	cuspGap    = 0.16 // from the end of a tick to its name
	namesApart = 0.26
)

// cuspName is a name on its way to a place outside the boundary.
type cuspName struct {
	seenCusp
	label              // about the position 0, with its sign hanging to the left
	outward complex128 // the unit normal of the boundary
	forward complex128 // the unit tangent, in the order of the cusps
	along   float64    // the pixels along the boundary, from the first cusp
	row     int        // 1 or 2; 0 if it has no place
	crowded bool       // simpler names have left it no room
	shift   [2]float64 // along each row, of the name or of the leader that passes through
}

// rows are the names in their order along the boundary.
type rows struct {
	names []*cuspName
	look  cuspLook
	em    float64
	tick  float64 // its length
	depth float64 // half the height of a row, if the boundary is level
	round float64 // the length of the boundary, if the names go right round it
}

// packing is a way to fit names along the boundary. Those in a second row stand at the ends of leaders.
type packing struct {
	rows   int
	spread float64 // in em, by which a name in the first row may leave its cusp
}

// The packings, the calmest first.
var (
	sparse   = packing{rows: 1}
	packings = []packing{{1, 0.7}, {1, 1.4}, {2, 0.7}, {2, 0.9}}
)

// arrange gives places to cusps, which come simplest first. Where a reader expects all to be named and nearly all
// can be, they are packed. Otherwise those that fit beside their cusps stand in one row.
func (s *sheet) arrange(cusps []seenCusp) rows {
	const mostLeftOut = 0.1 // as a share

	look := s.lookFor(cusps)
	names := s.newCuspNames(cusps, look)

	best := s.fillRows(names, look, sparse)
	if !s.namesEveryCusp() || !slices.ContainsFunc(best.names, func(n *cuspName) bool { return n.crowded }) {
		return best
	}

	// No packing helps a name that is cut off, or whose place another label has.
	hopeless := 0
	for _, n := range best.names {
		alone := *n
		alone.row, alone.shift = 1, [2]float64{}
		if !s.hasRoom(best.placed(&alone).rectangle) {
			hopeless++
		}
	}

	fewest := min(best.unplaced(), hopeless+int(mostLeftOut*float64(len(names)))+1)
	for _, p := range packings {
		r := s.fillRows(names, look, p)
		worthIt := p.rows == 1 || r.unplaced() <= hopeless // leaders are a thicket, unless they lead to all
		if worthIt && r.unplaced() < fewest {
			best, fewest = r, r.unplaced()
		}
		if fewest <= hopeless {
			break
		}
	}
	return best
}

// unplaced returns how many names have no place.
func (r rows) unplaced() (count int) {
	for _, n := range r.names {
		if n.row == 0 {
			count++
		}
	}
	return count
}

// fillRows places copies of the names, in their order.
func (s *sheet) fillRows(unplaced []*cuspName, look cuspLook, p packing) rows {
	names := make([]*cuspName, len(unplaced))
	for k, n := range unplaced {
		names[k] = new(*n)
	}

	r := s.newRows(names, look)
	if look == cuspLooks[0] { // there is room to keep the ticks from lying too flat
		r.tick = max(r.tick, r.em*p.spread/2)
	}

	settled := func(n *cuspName) bool { return n.row > 0 || p == sparse && r.isBesideCrowded(n) }
	fill := func(row int, spread float64) {
		for rest := names; len(rest) > 0; {
			alike := rest[:s.countAlike(rest)]
			rest = rest[len(alike):]
			s.tryRow(r, slices.DeleteFunc(slices.Clone(alike), settled), row, spread*r.em)
		}
	}

	if p.rows == 2 { // the first row must leave room for leaders
		fill(1, p.spread/4)
		fill(2, p.spread)
	}
	fill(1, p.spread)

	r.spread(p.spread * r.em)
	return r
}

// isBesideCrowded reports whether a simpler cusp next to a name has found no room. A reader who saw 1/4 named would
// look for 1/3.
func (r rows) isBesideCrowded(n *cuspName) bool {
	for _, step := range []int{-1, 1} {
		k := slices.Index(r.names, n) + step
		for 0 <= k && k < len(r.names) && r.names[k].row == 0 && !r.names[k].crowded {
			k += step
		}

		if 0 <= k && k < len(r.names) && r.names[k].crowded {
			return true
		}
	}
	return false
}

// countAlike returns how many of the first names are images of each other in the picture's mirrors. Those share a
// fate, which keeps the picture symmetric.
func (s *sheet) countAlike(names []*cuspName) int {
	first, count := names[0], 1
	for _, n := range names[1:] {
		mirrored := n.P.Abs().Equal(first.P.Abs()) && n.Q.Equal(first.Q)
		inverted := s.View.Model == camera.Disk && n.P.Abs().Equal(first.Q) && n.Q.Equal(first.P.Abs())
		apart := !slices.ContainsFunc(names[:count], func(o *cuspName) bool {
			return cmplx.Abs(o.at-n.at) < real(o.half+n.half)
		})

		if !mirrored && !inverted || !apart {
			break
		}
		count++
	}
	return count
}

// tryRow puts names into a row, if they have room there.
func (s *sheet) tryRow(r rows, names []*cuspName, row int, spread float64) {
	for _, n := range names {
		n.row, n.shift = row, [2]float64{}
		if !s.hasRoom(r.placed(n).rectangle) {
			n.row = 0
		}
	}

	if len(names) > 0 && !r.spread(spread) {
		for _, n := range names {
			n.row, n.crowded = 0, true
		}
	}
}

func (s *sheet) newCuspNames(cusps []seenCusp, look cuspLook) (names []*cuspName) {
	for _, cusp := range cusps {
		names = append(names, s.newCuspName(cusp, look))
	}
	return names
}

func (s *sheet) newCuspName(cusp seenCusp, look cuspLook) *cuspName {
	sign, name := s.cuspName(cusp.Cusp, look.slashed)
	n := &cuspName{seenCusp: cusp, outward: unit(s.outward(cusp.at))}
	n.label = s.sized(typeset.TeX(sign+name), s.em(cuspType)*look.scale, 0)

	if s.View.Model == camera.HalfPlane { // a level row has one baseline
		const barHeight = 0.25 // of a fraction, in em

		unsigned := s.sized(typeset.TeX(name), n.emPx, 0).text
		overhang, raised := n.text.Width-unsigned.Width, n.text.Ascent-n.text.Height()/2-barHeight
		n.center -= complex(overhang/2*n.emPx, raised*n.emPx)
	}

	n.forward = n.outward * -1i // the plane lies to the left, and y is downward
	if look.inside {
		n.outward = -n.outward
	}
	return n
}

func (s *sheet) newRows(names []*cuspName, look cuspLook) rows {
	r := rows{names: slices.Clone(names), look: look, em: s.em(cuspType) * look.scale}
	r.tick = look.tick * r.em
	slices.SortFunc(r.names, func(a, b *cuspName) int { return a.Cmp(b.Cusp) })

	// Distances are taken through the first row, which round a disk is longer than the rim.
	apart := func(a, b *cuspName) float64 { return cmplx.Abs(a.position(0, r.em) - b.position(0, r.em)) }

	for k, n := range r.names {
		if k > 0 {
			n.along = r.names[k-1].along + apart(n, r.names[k-1])
		}
		if s.View.Model == camera.HalfPlane {
			r.depth = max(r.depth, imag(n.half))
		}
	}

	if count := len(r.names); count > 1 && s.View.Model != camera.HalfPlane {
		r.round = r.names[count-1].along + apart(r.names[0], r.names[count-1])
	}
	return r
}

// reach returns how far a name reaches outward from its centre.
func (r rows) reach(n *cuspName) float64 { return max(r.depth, n.reachToward(n.outward)) }

// top returns the distance from the boundary at which a row begins, beside a name.
func (r rows) top(n *cuspName, row int) float64 {
	return float64(row)*(r.tick+cuspGap*r.em) + float64(row-1)*2*r.reach(n)
}

// position returns the point so far along the boundary from a name's cusp, and so far out.
func (n *cuspName) position(along, out float64) complex128 {
	return n.at + n.forward*complex(along, 0) + n.outward*complex(out, 0)
}

func (r rows) placed(n *cuspName) label {
	l := n.label
	l.center += n.position(n.shift[n.row-1], r.top(n, n.row)+r.reach(n))
	return l
}

// drawRows writes the names that have a place, each at the end of a tick or a leader, and counts them.
func (s *sheet) drawRows(r rows) (written int) {
	names := slices.DeleteFunc(slices.Clone(r.names), func(n *cuspName) bool { return n.row == 0 })
	slices.SortStableFunc(names, func(a, b *cuspName) int { return cmp.Compare(a.row, b.row) })

	for _, n := range names {
		l := r.placed(n)
		snug := l // the rows have already kept the names apart
		snug.half -= complex(s.point, s.point)
		if !s.claim(snug) {
			continue
		}

		stops := []complex128{n.at, n.position(n.shift[0], r.tick)}
		if n.row == 2 {
			below := r.top(n, 2) - r.tick - cuspGap*r.em
			stops = append(stops, n.position(n.shift[0], below), n.position(n.shift[1], below+r.tick))
		}

		var leader path.Chain
		for k := 1; k < len(stops); k++ {
			leader = append(leader, path.Arc{From: stops[k-1], To: stops[k]})
		}

		s.object(func() string { return "cusp " + cuspText(n.Cusp) })
		if r.look.inside {
			s.patch(l.grown(s.point))
		}
		s.canvas.Stroke(path.Path{leader}, s.pen(scene.Guide, 0.55))
		s.write(l, s.Style.Color(AxesPart))
		written++
	}
	return written
}
