package lens

import (
	"math"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/internal/path"
)

// Outline is what is left of a chain of arcs within the clipping circle.
type Outline struct {
	lens           *Lens
	pieces         []piece
	missesCenter   bool // the image's centre is to the right of some arc's circle
	missesInfinity bool // and likewise the image's ∞
}

// piece is an arc in offsets, which may start or end on the clipping circle.
type piece struct {
	path.Arc
	enters, exits bool
}

// Clip returns the outline of arcs under a map to offsets, of determinant 1.
func (l *Lens) Clip(m plane.Mobius, arcs ...plane.Arc) Outline {
	o := Outline{lens: l, missesCenter: imag(m.B*cmplx.Conj(m.A)) > 0 && liesAbove(arcs)}
	for _, arc := range arcs {
		o.add(arc.Under(m))
	}
	return o
}

// liesAbove reports whether arcs keep to the upper half-plane. What is left of all
// their circles may then include a mirror image below, which is not meant.
func liesAbove(arcs []plane.Arc) bool {
	return !slices.ContainsFunc(arcs, func(a plane.Arc) bool { return imag(a.At(0.3)) < 0 || imag(a.At(0.7)) < 0 })
}

// ClipFrame returns the outline of arcs in a frame of the half-plane. It works
// in floats if they resolve a pixel, and otherwise at the view's precision.
func (l *Lens) ClipFrame(frame *precise.Mobius, arcs ...plane.Arc) Outline {
	if frame == nil && l.shallow {
		return l.Clip(l.plain, arcs...)
	}

	m := l.whole
	if frame != nil {
		m = m.Mul(*frame)
	}

	m, ok := m.Unimodular()
	if !ok {
		return Outline{lens: l, missesCenter: true}
	}
	if greatestExponent(m) <= floatRange {
		return l.Clip(m.Float(), arcs...)
	}

	o := Outline{lens: l, missesCenter: m.B.Mul(m.A.Conj()).Im.Sign() > 0 && liesAbove(arcs)}
	for _, arc := range arcs {
		o.addPrecise(m.Mul(precise.FromMobius(arc.Map, 53)))
	}
	return o
}

// add keeps the parts of an arc where |At+B|² − R²|Ct+D|² = at² + 2bt + c is
// negative. The discriminant is taken from the determinant, to avoid cancellation.
func (o *Outline) add(arc plane.Arc) {
	m, r2 := arc.Map, o.lens.Radius*o.lens.Radius
	o.missesCenter = o.missesCenter || !(imag(m.A*cmplx.Conj(m.B)) > 0)
	o.missesInfinity = o.missesInfinity || !(imag(m.C*cmplx.Conj(m.D)) > 0)

	a, c := plane.Norm(m.A)-r2*plane.Norm(m.C), plane.Norm(m.B)-r2*plane.Norm(m.D)
	b := m.A*cmplx.Conj(m.B) - complex(r2, 0)*m.C*cmplx.Conj(m.D)

	cuts := []float64{0, 1}
	if disc := r2 - imag(b)*imag(b); disc > 0 {
		q := -real(b) - math.Copysign(math.Sqrt(disc), real(b))
		for _, t := range []float64{q / a, c / q} {
			if 0 < t && t < 1 {
				cuts = append(cuts, t)
			}
		}
		slices.Sort(cuts)
	}

	for k := 1; k < len(cuts); k++ {
		if s, t := cuts[k-1], cuts[k]; plane.Norm(arc.At((s+t)/2)) < r2 {
			o.keep(piece{path.Arc{From: arc.At(s), To: arc.At(t), Turn: arc.Turn(s, t)}, k > 1, k < len(cuts)-1})
		}
	}
}

// addPrecise is add at any precision.
func (o *Outline) addPrecise(m precise.Mobius) {
	cross := func(z, w precise.Complex) precise.Complex { return z.Mul(w.Conj()) }
	r2, one := precise.FromFloat(o.lens.Radius*o.lens.Radius, 53), precise.FromFloat(1, m.A.Prec())
	top, bottom := cross(m.A, m.B), cross(m.C, m.D)
	o.missesCenter = o.missesCenter || top.Im.Sign() <= 0
	o.missesInfinity = o.missesInfinity || bottom.Im.Sign() <= 0

	a, c := m.A.Norm().Sub(r2.Mul(m.C.Norm())), m.B.Norm().Sub(r2.Mul(m.D.Norm()))
	b := top.Sub(bottom.Scale(r2))

	cuts := []precise.Real{{}, one}
	if disc := r2.Mul(m.Det().Norm()).Sub(b.Im.Mul(b.Im)); disc.Sign() > 0 {
		q := disc.Sqrt().Add(b.Re.Abs())
		if b.Re.Sign() > 0 {
			q = q.Neg()
		}
		for _, ratio := range [][2]precise.Real{{q, a}, {c, q}} {
			if ratio[0].Sign()*ratio[1].Sign() > 0 && ratio[0].Abs().Cmp(ratio[1].Abs()) < 0 {
				cuts = append(cuts, ratio[0].Quo(ratio[1]))
			}
		}
		slices.SortFunc(cuts, precise.Real.Cmp)
	}

	at := func(t precise.Real) complex128 {
		if z, finite := m.Apply(precise.Complex{Re: t}); finite {
			return z.Float()
		}
		return plane.Infinity()
	}

	for k := 1; k < len(cuts); k++ {
		if s, t := cuts[k-1], cuts[k]; plane.Norm(at(s.Add(t).Shift(-1))) < r2.Float() {
			turn := 2 * cross(m.C.Scale(s).Add(m.D), m.C.Scale(t).Add(m.D)).Phase()
			o.keep(piece{path.Arc{From: at(s), To: at(t), Turn: turn}, k > 1, k < len(cuts)-1})
		}
	}
}

// keep adds a piece, unless rounding has put it outside the clipping circle:
// gg floods the image or hangs on coordinates far outside it.
func (o *Outline) keep(p piece) {
	if limit := 4 * o.lens.Radius; cmplx.Abs(p.From) < limit && cmplx.Abs(p.To) < limit && p.Length() < 2*limit {
		o.pieces = append(o.pieces, p)
	}
}

func (o Outline) position(a path.Arc) path.Arc {
	return path.Arc{From: o.lens.Size.Position(a.From), To: o.lens.Size.Position(a.To), Turn: -a.Turn}
}

// Stroke returns the visible curve.
func (o Outline) Stroke() path.Path {
	var p path.Path
	for k, piece := range o.pieces {
		if k == 0 || cmplx.Abs(piece.From-o.pieces[k-1].To) > 1e-3 {
			p = append(p, nil)
		}
		p[len(p)-1] = append(p[len(p)-1], o.position(piece.Arc))
	}
	return p
}

// Fill returns the visible part of the region left of all the arcs. Where the
// curve leaves the clipping circle, the region's edge follows that circle
// counter-clockwise to the next place where the curve comes in.
func (o Outline) Fill() path.Path {
	if !slices.ContainsFunc(o.pieces, func(p piece) bool { return p.enters }) {
		return o.fillUncut()
	}

	var p path.Path
	used := make([]bool, len(o.pieces))
	for start := range o.pieces {
		if !used[start] {
			p = append(p, o.loopFrom(start, used))
		}
	}
	return p
}

// leastArea is the area in pixels below which the sense of a loop is only rounding.
const leastArea = 1e-6

// fillUncut is [Outline.Fill] for a curve that does not meet the clipping circle.
func (o Outline) fillUncut() path.Path {
	p := o.Stroke()
	if len(p) == 0 && !o.missesCenter || len(p) > 0 && !o.missesInfinity && p.Area() > leastArea {
		p = append(p, path.Circle(o.lens.Size.Position(0), o.lens.Radius).Reversed()...)
	}
	return p
}

// loopFrom follows the region's edge from a piece until it meets one that is used, and marks those on the way.
func (o Outline) loopFrom(k int, used []bool) (chain path.Chain) {
	for !used[k] {
		used[k] = true
		from := o.pieces[k]
		chain = append(chain, o.position(from.Arc))
		if !from.exits {
			k = (k + 1) % len(o.pieces)
			continue
		}

		next, turn := o.nextEntry(from.To)
		half := from.To * cmplx.Rect(1, turn/2)
		chain = append(chain,
			o.position(path.Arc{From: from.To, To: half, Turn: turn / 2}),
			o.position(path.Arc{From: half, To: o.pieces[next].From, Turn: turn / 2}))
		k = next
	}
	return chain
}

// nextEntry returns the piece that comes in next along the clipping circle, and the angle up to it.
func (o Outline) nextEntry(exit complex128) (index int, turn float64) {
	turn = math.Inf(1)
	for k, p := range o.pieces {
		if angle := math.Mod(cmplx.Phase(p.From/exit)+2*math.Pi, 2*math.Pi); p.enters && angle < turn {
			index, turn = k, angle
		}
	}

	// Where a cusp lies on the clipping circle, rounding may put its entry just behind its exit.
	const rounding = 1e-5
	for k, p := range o.pieces {
		if angle := cmplx.Phase(p.From / exit); p.enters && -rounding < angle && angle < 0 && !o.isHole() {
			return k, angle
		}
	}
	return index, turn
}

// isHole reports whether the region is all but what the curve encloses, if that just touches the clipping circle.
func (o Outline) isHole() bool {
	area := o.Stroke().Area()
	return area > leastArea || area > -leastArea && !o.missesCenter
}
