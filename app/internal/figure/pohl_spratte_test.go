package figure

import (
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"horocycle/app/internal/notation/read"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// rounding is far above the error of a few operations on floats near 1, and far below any distance in the figures.
const rounding = 1e-9

// heckeFigures returns the panels of a gallery figure, or the pages of a lesson.
func heckeFigures(t *testing.T, name string) (figures []Figure) {
	t.Helper()
	entries := slices.Concat(Gallery(), Lessons())
	entry := entries[slices.IndexFunc(entries, func(e Entry) bool { return e.Name == name })]

	for _, page := range entry.Lesson.Pages {
		figures = append(figures, page.Figure)
	}
	for _, panel := range entry.Figure.Panels {
		f, err := entry.Figure.PanelFigure(panel)
		if err != nil {
			t.Fatal(err)
		}
		figures = append(figures, f)
	}

	if len(figures) == 0 {
		return []Figure{entry.Figure}
	}
	return figures
}

// heckePoints returns a mark's points as floats, and the q of the figure's group.
func heckePoints(t *testing.T, f Figure, m Mark) (points []complex128, q float64) {
	t.Helper()
	group, err := f.HeckeGroup()
	if err != nil {
		t.Fatal(err)
	}

	for _, text := range m.Points {
		number, err := read.Number(group, text)
		if err != nil {
			t.Fatal(err)
		}
		if number.IsInfinity() {
			points = append(points, plane.Infinity())
			continue
		}

		z, err := number.Approximate(t.Context(), 64)
		if err != nil {
			t.Fatal(err)
		}
		points = append(points, z.Float())
	}
	return points, float64(group.Q())
}

var translateLetter = regexp.MustCompile(`g_(\d)\^\{-(\d)\}|S`)

// translateNamed multiplies out the h of a label hC′, by Pohl and Spratte's formula (16).
func translateNamed(label string, q float64) plane.Mobius {
	sine := func(k int) complex128 { return complex(math.Sin(float64(k)*math.Pi/q)/math.Sin(math.Pi/q), 0) }

	h := plane.Mobius{A: 1, D: 1}
	for _, letter := range translateLetter.FindAllStringSubmatch(label, -1) {
		if letter[0] == "S" {
			h = h.Mul(plane.Mobius{B: 1, C: -1})
			continue
		}

		k, _ := strconv.Atoi(letter[1])
		power, _ := strconv.Atoi(letter[2])
		for range power {
			h = h.Mul(plane.Mobius{A: sine(k), B: sine(k + 1), C: sine(k - 1), D: sine(k)})
		}
	}
	return h
}

// headingAt returns the direction at z of the geodesic between two ends, and how far z is off it.
func headingAt(z, from, to complex128) (heading complex128, off float64) {
	switch {
	case cmplx.IsInf(to):
		return 1i, math.Abs(real(z - from))
	case cmplx.IsInf(from):
		return -1i, math.Abs(real(z - to))
	}

	spoke, radius := z-(from+to)/2, (to-from)/2
	return -1i * spoke / radius, math.Abs(cmplx.Abs(spoke) - cmplx.Abs(radius))
}

// C′ holds the vector 1 at each point z of the imaginary axis, so hC′ holds h′(z) at h(z).
func TestTranslatesOfTheCrossSectionPointTheirOwnWay(t *testing.T) {
	turns := map[scene.Side]complex128{scene.Left: 1i, scene.Right: -1i}

	counts := map[string]int{"pohl-spratte-2": 1, "pohl-spratte-4": 10, "pohl-spratte-5": 5, "9-hecke": 5}
	for name, wanted := range counts {
		found := 0
		for _, f := range heckeFigures(t, name) {
			for _, m := range f.Marks {
				if turns[m.Normals] == 0 {
					continue
				}
				found++

				ends, q := heckePoints(t, f, m)
				h := translateNamed(m.Text, q)
				for _, z := range []complex128{0.5i, 2i} {
					heading, off := headingAt(h.Apply(z), ends[0], ends[1])
					drawn := heading * turns[m.Normals]
					vector := cmplx.Rect(1, -2*cmplx.Phase(h.C*z+h.D))
					if off > rounding || cmplx.Abs(drawn-vector) > rounding {
						t.Errorf("%s: %s is %g off its place, and points along %v, not %v",
							name, m.Text, off, drawn, vector)
					}
				}
			}
		}

		if found != wanted {
			t.Errorf("%s has %d translates, not %d", name, found, wanted)
		}
	}
}

func TestTheOtherHeckeDomainHasItsCorners(t *testing.T) {
	f := heckeFigures(t, "pohl-spratte-3")[0]
	corners, q := heckePoints(t, f, f.Marks[0])
	lambda := complex(2*math.Cos(math.Pi/q), 0)

	// These are where Re z = 0, |z| = 1, |z − λ| = 1 and Re z = λ meet in turn.
	wanted := []complex128{1i, (lambda + 1i*cmplx.Sqrt(4-lambda*lambda)) / 2, lambda + 1i}
	near := func(z, w complex128) bool { return cmplx.Abs(z-w) < rounding }
	if f.Marks[0].Kind != PolygonMark || !cmplx.IsInf(corners[0]) || !slices.EqualFunc(corners[1:], wanted, near) {
		t.Errorf("the corners are %v, not ∞ and %v", corners, wanted)
	}
}
