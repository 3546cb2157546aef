// Package path holds curves in an image as plain data, with arcs kept as arcs.
// Positions are x+iy in pixels, with y downward.
package path

import (
	"math"
	"math/cmplx"
)

// Arc is a circular arc or a line. It is given by the angle through which its
// tangent turns, which stays well conditioned however large the circle is.
// One that [Fit] made may be a cubic Bézier curve instead.
type Arc struct {
	From, To complex128
	Turn     float64 // positive from the x axis toward the y axis

	leaving, arriving complex128 // the handles of a Bézier curve, both pointing onward; otherwise 0
}

// Chain is a run of arcs, each starting where the last ended.
type Chain []Arc

// Length returns the length along the chain.
func (c Chain) Length() (sum float64) {
	for _, arc := range c {
		sum += arc.Length()
	}
	return sum
}

// Path is a set of chains. Filling closes each, and follows the nonzero rule.
type Path []Chain

// Length returns the length of all the chains.
func (p Path) Length() (sum float64) {
	for _, chain := range p {
		sum += chain.Length()
	}
	return sum
}

// Line returns the path of one straight line.
func Line(from, to complex128) Path { return Path{{{From: from, To: to}}} }

// Circle returns the path of a circle.
func Circle(center complex128, radius float64) Path {
	r := complex(radius, 0)
	return Path{{{From: center + r, To: center - r, Turn: math.Pi}, {From: center - r, To: center + r, Turn: math.Pi}}}
}

// Polygon returns the path with straight sides and the given corners.
func Polygon(corners ...complex128) Path {
	chain := make(Chain, len(corners))
	for k, c := range corners {
		chain[k] = Arc{From: c, To: corners[(k+1)%len(corners)]}
	}
	return Path{chain}
}

// Area returns the area within the chains, which is positive if they turn from
// the x axis toward the y axis.
func (p Path) Area() (sum float64) {
	for _, chain := range p {
		for _, a := range chain {
			sum += imag(cmplx.Conj(a.From-p[0][0].From)*(a.To-a.From)) / 2
			if math.Abs(a.Turn) > 1e-4 {
				length := a.Length()
				sum += length * length * (a.Turn - math.Sin(a.Turn)) / (2 * a.Turn * a.Turn)
			}
		}
	}
	return sum
}

// Reversed returns the path run backward, which fills with the opposite sign.
func (p Path) Reversed() Path {
	reversed := make(Path, len(p))
	for n, chain := range p {
		for k := len(chain) - 1; k >= 0; k-- {
			a := chain[k]
			reversed[n] = append(reversed[n], Arc{a.To, a.From, -a.Turn, -a.arriving, -a.leaving})
		}
	}
	return reversed
}

// At returns the point at a fraction of the arc's length, which for a Bézier curve is only roughly so.
func (a Arc) At(t float64) complex128 {
	if a.IsBezier() {
		return a.bezierAt(t)
	}

	chord := t
	if a.Turn != 0 {
		chord = math.Sin(t*a.Turn/2) / math.Sin(a.Turn/2)
	}
	return a.From + (a.To-a.From)*cmplx.Rect(chord, (t-1)*a.Turn/2)
}

// Direction returns the unit tangent at a fraction of the arc's length.
func (a Arc) Direction(t float64) complex128 {
	if a.IsBezier() {
		return unit(a.velocity(t))
	}
	return cmplx.Rect(1, cmplx.Phase(a.To-a.From)+(t-0.5)*a.Turn)
}

// Length returns the length along the arc.
func (a Arc) Length() float64 {
	if a.IsBezier() {
		return a.bezierLength()
	}

	chord := cmplx.Abs(a.To - a.From)
	if a.Turn == 0 {
		return chord
	}
	return chord * a.Turn / 2 / math.Sin(a.Turn/2)
}

// Pieces returns into how many equal chords the arc must be cut to stay within
// a tolerance of it.
func (a Arc) Pieces(tolerance float64) int {
	acceleration := a.Length() * math.Abs(a.Turn)
	if a.IsBezier() {
		acceleration = a.greatestAcceleration()
	}
	return max(1, int(math.Ceil(math.Sqrt(acceleration/(8*tolerance)))))
}

// Moved returns the path translated.
func (p Path) Moved(by complex128) Path {
	moved := make(Path, len(p))
	for n, chain := range p {
		for _, a := range chain {
			a.From, a.To = a.From+by, a.To+by
			moved[n] = append(moved[n], a)
		}
	}
	return moved
}

// Cubic is a curve as a start, and then three control points for each cubic Bézier
// piece. The last two are the same for a straight piece.
type Cubic = []complex128

// Cubics returns each chain, to within a few millionths of its arcs' radii.
func (p Path) Cubics() []Cubic {
	curves := make([]Cubic, len(p))
	for n, chain := range p {
		curves[n] = Cubic{chain[0].From}
		for _, a := range chain {
			curves[n] = a.appendTo(curves[n])
		}
	}
	return curves
}

func (a Arc) appendTo(c Cubic) Cubic {
	const straight = 0.04 // an arc's length times its turn, which is eight times its bulge

	if a.IsBezier() {
		first, second := a.Controls()
		return append(c, first, second, a.To)
	}
	if a.Length()*math.Abs(a.Turn) < straight {
		return append(c, a.From, a.To, a.To)
	}

	pieces := math.Ceil(math.Abs(a.Turn) / (math.Pi / 4))
	handle := complex(4*math.Tan(a.Turn/pieces/4)/3*a.Length()/a.Turn, 0)
	for k := 0.0; k < pieces; k++ {
		s, t := k/pieces, (k+1)/pieces
		c = append(c, a.At(s)+handle*a.Direction(s), a.At(t)-handle*a.Direction(t), a.At(t))
	}
	return c
}

// DistanceToChord returns how far p is from the straight line between two points, which may be one.
func DistanceToChord(p, from, to complex128) float64 {
	span, along := to-from, 0.0
	if span != 0 {
		along = max(0, min(1, dot(p-from, span)/dot(span, span)))
	}
	return length(p - from - scaled(span, along))
}
