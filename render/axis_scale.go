package render

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"strings"

	"horocycle/algorithms/precise"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

// scale ticks the real axis at round decimals. Where they are too long to write
// it shows their last digits, and the step between them.
func (s *sheet) scale() {
	const usualGapPoints = 90

	// A step is up to 2.5 times the gap, so even a narrow image holds two numbers.
	gap := min(usualGapPoints*s.point*s.typeScale(), max(float64(s.Size.W)/5, 2*s.em(tickTypePoints)))

	prec := s.View.Prec()
	back := s.View.Map(s.Size).Inverse()
	nearest := s.lens.Boundary().Nearest
	offset := precise.FromComplex(nearest, prec)
	middle, finite := back.Apply(offset)
	if !finite || cmplx.Abs(nearest) > s.lens.Radius {
		return
	}

	logPixel := back.Det().Norm().LogAbs()/2 - back.C.Mul(offset).Add(back.D).Norm().LogAbs()
	digit, exponent := roundStep((logPixel + math.Log(gap)) / math.Ln10)
	step := precise.PowerOfTen(exponent, prec).Times(float64(digit))

	center, reach := middle.Re.Quo(step).Round(), int64(s.lens.Radius/gap)+1
	if center.BitLen() > int(prec)/2+32 { // beside the image of ∞, which no decimal names
		return
	}

	anyElided := false
	for k := -reach; k <= reach; k++ {
		n := new(big.Int).Add(center, big.NewInt(k))
		place := scene.At(precise.Complex{Re: step.Mul(precise.FromInt(n, prec))})
		name, elided := tickName(n.Mul(n, big.NewInt(digit)), exponent)
		if s.tick(place, name) && elided {
			anyElided = true
		}
	}

	if anyElided {
		note := typeset.TeX(fmt.Sprintf(`\text{last digit: }10^{%d}`, exponent))
		s.mark(s.beside(note, tickTypePoints, complex(0, float64(s.Size.H)), 1-1i, 6*s.point))
	}
}

// roundStep returns the least of 1, 2 or 5 times a power of ten whose logarithm is at least some number of decades.
func roundStep(decades float64) (digit int64, exponent int) {
	exponent = int(math.Floor(decades))

	switch lead := math.Pow(10, decades-math.Floor(decades)); {
	case lead > 5:
		return 1, exponent + 1
	case lead > 2:
		return 5, exponent
	case lead > 1:
		return 2, exponent
	}
	return 1, exponent
}

// tickName writes n·10^exponent in TeX, and reports whether it had to leave out all but the last digits.
func tickName(n *big.Int, exponent int) (name string, elided bool) {
	const longest, shortBits, kept = 11, 20, 4

	if name := decimal(n, exponent); len(name) <= longest {
		return name, false
	}
	if n.BitLen() < shortBits {
		return fmt.Sprintf(`%s{\cdot}10^{%d}`, n, exponent), false
	}

	digits := n.String()
	return "…" + digits[len(digits)-kept:], true
}

// decimal writes n·10^exponent.
func decimal(n *big.Int, exponent int) string {
	if n.Sign() == 0 {
		return "0"
	}
	if exponent >= 0 {
		return n.String() + strings.Repeat("0", exponent)
	}

	digits, negative := strings.CutPrefix(n.String(), "-")
	digits = strings.Repeat("0", max(0, 1-exponent-len(digits))) + digits

	point := len(digits) + exponent
	text := digits[:point] + "." + digits[point:]
	if negative {
		text = "-" + text
	}
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// tick marks a point of the boundary, and names it outside the plane, or inside if the image ends too soon. It
// reports whether there was room.
func (s *sheet) tick(place scene.Place, name string) bool {
	at, ok := s.page.position(place)
	if !ok || !s.bounds().grown(s.point).meets(rectangle{center: at}) {
		return false
	}

	text, outward := typeset.TeX(name), s.outward(at)
	reach := complex(tickPoints*s.point, 0)

	// A number may slide along the axis, at the image's end, but not up against it.
	standing := func(direction complex128) label {
		l := s.beside(text, tickTypePoints, at+direction*reach, direction, 3*s.point)
		l.rectangle = s.drawnIn(l.rectangle)
		return l
	}
	l := standing(outward)
	cramped := l.grown(2 * s.point).meets(rectangle{center: at})
	if cramped {
		outward = -outward
		l = standing(outward)
	}
	if !s.claim(l) {
		return false
	}

	ink := s.Style.Color(AxesPart)
	s.drawLabel(inkedLabel{label: l, ink: ink, patched: cramped, name: "axis number " + name})

	length := tickPoints * s.point
	if enter, leave := l.grown(s.point).clip(at, at+outward*reach); leave > enter {
		length *= enter
	}
	s.canvas.Stroke(path.Line(at, at+outward*complex(length, 0)), canvas.Pen{Color: ink, Width: s.point})
	return true
}
