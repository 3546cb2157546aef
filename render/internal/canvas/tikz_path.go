package canvas

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"horocycle/render/internal/path"
)

// slack is how far, in points, rounding may move a thing: a third of a dot at 2400 DPI.
const slack = 0.01

// shortest writes the decimal with the fewest places that is within a tolerance of x. TeX reads only five.
func shortest(x, tolerance float64) string {
	rounded := math.Round(x)
	for scale := 10.0; scale <= 1e5 && math.Abs(rounded-x) > tolerance; scale *= 10 {
		rounded = math.Round(x*scale) / scale
	}

	if rounded == 0 { // it may be −0
		return "0"
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// point returns the pixels in TeX's point.
func (f Frame) point() float64 { return f.PerInch / 72.27 }

func (f Frame) points(pixels float64) string { return shortest(pixels/f.point(), slack/2) + "pt" }

func (f Frame) coordinate(x float64) string { return shortest(x, slack*f.point()/f.Unit) }

func (f Frame) at(z complex128) string {
	z = f.Center + cmplx.Conj(z-complex(f.Width/2, f.Height/2))/complex(f.Unit, 0)
	return "(" + f.coordinate(real(z)) + "," + f.coordinate(imag(z)) + ")"
}

func (f Frame) coincide(z, w complex128) bool { return cmplx.Abs(z-w) < slack*f.point() }

func (f Frame) cubic(c path.Cubic) (text string) {
	for k := 1; k < len(c); k += 3 {
		if c[k+1] == c[k+2] {
			text += " -- " + f.at(c[k+2])
		} else {
			text += " .. controls " + f.at(c[k]) + " and " + f.at(c[k+1]) + " .. " + f.at(c[k+2])
		}
	}
	return text
}

// circle is a circle in pixels.
type circle struct {
	center complex128
	radius float64
}

// circleOf returns the circle of an arc, if TikZ can draw it as one. TeX's arithmetic
// is coarse and its lengths end at 5 m, so the arc must be neither nearly straight nor vast.
func (f Frame) circleOf(arc path.Arc) (circle, bool) {
	const leastTurn, widestInches = 0.06, 30

	if arc.IsBezier() {
		return circle{}, false
	}

	signed := arc.Length() / arc.Turn
	c := circle{arc.From + arc.Direction(0)*complex(0, signed), math.Abs(signed)}
	return c, math.Abs(arc.Turn) >= leastTurn && c.radius <= min(2*f.Width, widestInches*f.PerInch)
}

// wholeCircle returns the circle that a chain goes once round, if there is one.
func (f Frame) wholeCircle(chain path.Chain) (circle, bool) {
	first, _ := f.circleOf(chain[0])
	turn := 0.0
	for _, arc := range chain {
		c, ok := f.circleOf(arc)
		if !ok || !f.coincide(c.center, first.center) {
			return circle{}, false
		}
		turn += arc.Turn
	}
	return first, math.Abs(math.Abs(turn)-2*math.Pi) < 1e-6
}

func (f Frame) circle(c circle) string {
	return f.at(c.center) + " circle[radius=" + f.coordinate(c.radius/f.Unit) + "]"
}

// clippedCircle returns the circle that a path was cut from, if within the picture the two are the same.
// Its sense is that of [path.Arc.Turn].
func (f Frame) clippedCircle(p path.Path) (c circle, sense float64, ok bool) {
	var seen []path.Arc
	for _, arc := range slices.Concat(p...) {
		if f.isUnseen(arc) {
			continue
		}

		own, round := f.circleOf(arc)
		if len(seen) == 0 {
			c, sense = own, math.Copysign(1, arc.Turn)
		}
		if !round || !f.coincide(own.center, c.center) || math.Abs(own.radius-c.radius) > slack || arc.Turn*sense < 0 {
			return circle{}, 0, false
		}
		seen = append(seen, arc)
	}

	// From the end of each arc to the next start, the circle must be out of sight.
	const tolerance = 1e-6
	for _, arc := range seen {
		gap := path.Arc{From: arc.To, Turn: sense * 2 * math.Pi}
		for _, next := range seen {
			angle := sense * cmplx.Phase((next.From-c.center)/(arc.To-c.center))
			if angle < -tolerance {
				angle += 2 * math.Pi
			}
			if angle < math.Abs(gap.Turn) {
				gap.To, gap.Turn = next.From, sense*angle
			}
		}

		if math.Abs(gap.Turn) > tolerance && !f.isUnseen(gap) {
			return circle{}, 0, false
		}
	}
	return c, sense, len(seen) > 0
}

// isUnseen reports whether an arc stays out of the picture, though it may pass round a corner.
func (f Frame) isUnseen(arc path.Arc) bool {
	const pieces = 32.0

	for k := 0.0; k < pieces; k++ {
		piece := path.Arc{From: arc.At(k / pieces), To: arc.At((k + 1) / pieces), Turn: arc.Turn / pieces}
		if !f.isOutside(path.Chain{piece}, 0) {
			return false
		}
	}
	return true
}

// joined returns the chain with each run along one line or circle as one arc, short of a whole turn.
func joined(chain path.Chain) path.Chain {
	const greatestTurn, tolerance = 1.5 * math.Pi, 1e-6

	out := path.Chain{chain[0]}
	for _, arc := range chain[1:] {
		last := &out[len(out)-1]
		smooth := cmplx.Abs(last.Direction(1)-arc.Direction(0)) < tolerance
		circular := !last.IsBezier() && !arc.IsBezier()
		before, after := last.Length(), arc.Length()
		sameCurvature := math.Abs(last.Turn*after-arc.Turn*before) < tolerance*min(before, after)

		if smooth && circular && sameCurvature && math.Abs(last.Turn+arc.Turn) < greatestTurn {
			last.To = arc.To
			last.Turn += arc.Turn
		} else {
			out = append(out, arc)
		}
	}
	return out
}

func (f Frame) isRectangle(chain path.Chain) bool {
	if len(chain) != 4 || chain[3].To != chain[0].From {
		return false
	}

	corner, opposite := chain[0].From, chain[2].From
	along, across := complex(real(opposite), imag(corner)), complex(real(corner), imag(opposite))
	if !f.coincide(chain[1].From, along) {
		along, across = across, along
	}

	straight := chain[0].Turn == 0 && chain[1].Turn == 0 && chain[2].Turn == 0 && chain[3].Turn == 0
	return straight && f.coincide(chain[1].From, along) && f.coincide(chain[3].From, across)
}

// chain writes a chain as a person would. TikZ's circle and rectangle
// run their own way round, which will not do where the sense makes holes.
func (f Frame) chain(chain path.Chain, hasSense bool) string {
	const perLine = 6

	if c, ok := f.wholeCircle(chain); ok && !hasSense {
		return f.circle(c)
	}
	if f.isRectangle(chain) && !hasSense {
		return f.at(chain[0].From) + " rectangle " + f.at(chain[2].From)
	}

	chain = joined(chain)
	start := f.at(chain[0].From)

	var out strings.Builder
	out.WriteString(start)
	for k, arc := range chain {
		if k > 0 && k%perLine == 0 {
			out.WriteString("\n ")
		}

		piece := f.arc(arc)
		if k > 0 && k == len(chain)-1 && f.coincide(arc.To, chain[0].From) {
			piece = strings.TrimSuffix(piece, " -- "+start) + " -- cycle"
		}
		out.WriteString(piece)
	}
	return out.String()
}

func (f Frame) arc(arc path.Arc) string {
	const degree = math.Pi / 180

	c, ok := f.circleOf(arc)
	if !ok {
		return f.cubic(path.Path{{arc}}.Cubics()[0])
	}

	// On the page y is upward, so angles change their sign. None is over 360°.
	middle := math.Mod(2*math.Pi-cmplx.Phase(arc.At(0.5)-c.center), 2*math.Pi)
	if middle+math.Abs(arc.Turn)/2 > 360.001*degree {
		middle -= 2 * math.Pi
	}

	angle := func(radians float64) string { return shortest(radians/degree, slack*f.point()/c.radius/degree) }
	from, to, radius := angle(middle+arc.Turn/2), angle(middle-arc.Turn/2), f.coordinate(c.radius/f.Unit)
	if from == to || radius == "0" {
		return " -- " + f.at(arc.To)
	}
	return fmt.Sprintf(" arc(%s:%s:%s)", from, to, radius)
}

// isOutside reports whether a chain lies wholly beyond one side of the picture, by more than a margin.
func (f Frame) isOutside(chain path.Chain, margin float64) bool {
	left, right, top, bottom := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	for _, z := range (path.Path{chain}).Cubics()[0] { // a curve lies within the hull of its control points
		left, right = min(left, real(z)), max(right, real(z))
		top, bottom = min(top, imag(z)), max(bottom, imag(z))
	}
	return right < -margin || bottom < -margin || left > f.Width+margin || top > f.Height+margin
}
