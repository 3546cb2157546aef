package render

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/scene"
	"horocycle/render/typeset"
)

const (
	tickPoints     = 4
	tickTypePoints = 12
)

func (s *sheet) realAxis() []plane.Arc {
	if half := complex(s.Group.LambdaFloat()/2, 0); s.wrap != nil && s.View.Model == camera.QDisk { // once round
		return []plane.Arc{plane.Segment(-half, half)}
	}
	return plane.Horizontal(0)
}

// axes draws the real axis with its scale, and the imaginary axis.
func (s *sheet) axes() {
	if s.View.Pole.H > 0 { // they are on the plane beneath the sphere
		return
	}

	s.shapes(scene.Shape{Arcs: s.realAxis(), Role: scene.Guide, Width: 1, Name: "the real axis"})
	if s.wrap != nil {
		s.surfaceAxes()
		return
	}
	if s.Scene.Adrift {
		return
	}
	s.lens = s.renderer.lens // the axes do not flow
	s.imaginaryAxis()
	numbered := !s.Layers.Has(Cusps)
	if numbered && s.View.Model == camera.Disk && s.View.Width.Float() > 0.5 {
		for _, mark := range []struct {
			name string
			at   complex128
		}{
			{`\infty`, plane.Infinity()}, {"0", 0}, {"1", 1}, {"-1", -1}, {"2", 2}, {"-2", -2}, {`\frac12`, 0.5}, {`-\frac12`, -0.5},
		} {
			s.tick(scene.Place{Z: mark.at}, mark.name)
		}
	} else if numbered {
		s.scale()
	}
	s.nameI()
}

// nameI writes i beside that point, unless a user's label names it.
func (s *sheet) nameI() {
	at, ok := s.page.position(scene.Place{Z: 1i})
	namesIt := func(l scene.Label) bool {
		place, ok := s.page.position(l.Place)
		return ok && l.Name != "" && l.Along == nil && cmplx.Abs(place-at) < s.point
	}
	if !ok || !(s.View.Width.Float() < 20) || slices.ContainsFunc(s.Scene.Labels, namesIt) {
		return
	}

	l := s.beside(typeset.TeX("i"), tickTypePoints+1, at, 1-1i, 3*s.point)
	if s.motion() == scene.Still && s.holds(l.rectangle) {
		if best, v := s.choose(s.around(l.rectangle, at, compass, 4*s.point), allLines); v == free {
			l.rectangle, l.text.Hold = best.rectangle, best.hold
		}
	}
	s.mark(l)
}

// surfaceAxes draws the imaginary axis on the sphere or the q-disk, and names a few points.
func (s *sheet) surfaceAxes() {
	s.shapes(scene.Shape{Arcs: []plane.Arc{plane.Geodesic(0, plane.Infinity())}, Role: scene.Guide, Width: 0.6, Dashed: true})
	names, points := []string{`\infty`, "0", "1", "-1", "i", "-i"}, []complex128{plane.Infinity(), 0, 1, -1, 1i, -1i}
	if lambda := complex(s.Group.LambdaFloat(), 0); s.View.Model == camera.QDisk {
		top := `\lambda`
		if s.Group.IsModular() {
			top = "1"
		}
		names, points = []string{"0", `\frac{` + top + `}2`, `\frac{` + top + `}4`, `-\frac{` + top + `}4`}, []complex128{0, lambda / 2, lambda / 4, -lambda / 4}
	}
	for k, z := range points {
		if s.Layers.Has(Cusps) && (imag(z) == 0 || cmplx.IsInf(z)) {
			continue
		}

		at, ok := s.page.position(scene.Place{Z: z})
		if ok && s.mark(s.beside(typeset.TeX(names[k]), tickTypePoints+2, at, s.outward(at), 4*s.point)) {
			s.canvas.Fill(path.Circle(at, 2*s.point), s.Style.Color(AxesPart))
		}
	}
}

// imaginaryAxis draws a dashed line that leaves out the dashes under labels.
func (s *sheet) imaginaryAxis() {
	pen := s.pen(scene.Guide, 0.6)
	pen.Dash = 4 * s.point

	var runs path.Path
	for _, chain := range s.lens.ClipFrame(nil, plane.Geodesic(0, plane.Infinity())).Stroke() {
		for _, arc := range chain {
			runs = append(runs, s.clearRuns(arc, pen.Dash)...)
		}
	}

	s.canvas.Object("the imaginary axis")
	s.canvas.Stroke(runs, pen)
	s.canvas.Object("")
}

// clearRuns returns the stretches of a dashed arc whose dashes meet no label.
func (s *sheet) clearRuns(arc path.Arc, dash float64) path.Path {
	var runs path.Path
	length := arc.Length()
	start := 0.0 // of the present run

	for along := 0.0; along < length; along += 2 * dash {
		end := min(length, along+dash)
		if slices.ContainsFunc(s.taken, rectangle{arc.At((along + end) / 2 / length), complex(0, dash)}.meets) {
			start = along + 2*dash
			continue
		}

		if start < along { // this dash lengthens the last run
			runs = runs[:len(runs)-1]
		}
		run := path.Arc{From: arc.At(start / length), To: arc.At(end / length), Turn: arc.Turn * (end - start) / length}
		runs = append(runs, path.Chain{run})
	}
	return runs
}

// scale ticks the real axis at round decimals. Where they are too long to write
// it shows their last digits, and the step between them.
func (s *sheet) scale() {
	const usualGapPoints, longest = 90, 11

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
	pixel := back.Det().Norm().LogAbs()/2 - back.C.Mul(offset).Add(back.D).Norm().LogAbs()
	least := (pixel + math.Log(gap)) / math.Ln10
	exponent, digit := int(math.Floor(least)), int64(1)
	switch lead := math.Pow(10, least-math.Floor(least)); {
	case lead > 5:
		exponent++
	case lead > 2:
		digit = 5
	case lead > 1:
		digit = 2
	}
	step := precise.PowerOfTen(exponent, prec).Times(float64(digit))
	center, reach := middle.Re.Quo(step).Round(), int64(s.lens.Radius/gap)+1
	if center.BitLen() > int(prec)/2+32 { // beside the image of ∞, which no decimal names
		return
	}
	elided := false
	for k := -reach; k <= reach; k++ {
		n := new(big.Int).Add(center, big.NewInt(k))
		place := scene.At(precise.Complex{Re: step.Mul(precise.FromInt(n, prec))})
		name := decimal(n.Mul(n, big.NewInt(digit)), exponent)
		switch {
		case len(name) > longest && n.BitLen() < 20:
			name = fmt.Sprintf(`%s{\cdot}10^{%d}`, n, exponent)
		case len(name) > longest:
			digits := n.String()
			name = "…" + digits[len(digits)-4:]
		}
		elided = s.tick(place, name) && strings.HasPrefix(name, "…") || elided
	}
	if corner := complex(0, float64(s.Size.H)); elided {
		s.mark(s.beside(typeset.TeX(fmt.Sprintf(`\text{last digit: }10^{%d}`, exponent)), tickTypePoints, corner, 1-1i, 6*s.point))
	}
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

// outward returns the direction in which the plane is left at a position on its boundary.
func (s *sheet) outward(at complex128) complex128 {
	if s.View.Model == camera.Sphere {
		return 1 - 1i
	} else if s.wrap != nil {
		origin, _ := s.page.position(scene.Place{Z: plane.Infinity()})
		return at - origin
	}
	boundary := s.renderer.lens.Boundary()
	return cmplx.Conj(complex(boundary.Curvature, 0)*(s.Size.Offset(at)-boundary.Nearest) - boundary.Inward)
}

// mark writes a label of the axes, if it has room.
func (s *sheet) mark(l label) bool {
	fits := s.claim(l)
	if fits {
		s.drawLabel(inkedLabel{label: l, ink: s.Style.Color(AxesPart)})
	}
	return fits
}
