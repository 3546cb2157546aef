package forms

import (
	"context"
	"math"
	"slices"
	"strconv"
	"sync"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// The most classes that a picture has, and the most crossings of the domain that they share.
const mostGeodesics, sharedCrossings = 32, 1600

const mostNamedGeodesics = 12

// geodesicsPicture is the closed geodesics of a positive discriminant, each in a stroke of its own.
type geodesicsPicture struct {
	*classgroup.Group
	drawn   func() []foldedGeodesic // of the first classes
	numbers func() []curveNumber
}

func newGeodesicsPicture(g *classgroup.Group) *geodesicsPicture {
	p := &geodesicsPicture{Group: g}
	p.drawn = sync.OnceValue(func() []foldedGeodesic {
		all := make([]foldedGeodesic, min(g.Len(), mostGeodesics))
		for class := range all {
			all[class] = p.fold(class)
		}
		return all
	})
	p.numbers = sync.OnceValue(p.placeNumbers)
	return p
}

// fold follows a class's geodesic for its share of the crossings. That cannot fail for a reduced form, and is quick.
func (p *geodesicsPicture) fold(class int) foldedGeodesic {
	share := sharedCrossings / min(p.Len(), mostGeodesics)
	crossings, _ := quadform.Fold(context.Background(), hecke.Modular(), p.Form(class), p.Length(), share)
	return crossings
}

func (p *geodesicsPicture) geodesic(class int) foldedGeodesic {
	if drawn := p.drawn(); class < len(drawn) {
		return drawn[class]
	}
	return p.fold(class)
}

// top holds the principal geodesic, which rises highest, unless that would leave the rest too small.
func (p *geodesicsPicture) top() float64 {
	const lowest, highest, usual = 2, 3.6, 2.3

	if principal := 1.15 * imag(p.Point(0)); principal <= highest {
		return max(lowest, principal)
	}
	return usual
}

// firstView holds the domain and the key, and none of the empty plane beneath them.
func (p *geodesicsPicture) firstView(now topic.Moment) camera.View {
	return camera.Around(-0.6+0.72i, complex(1.5, p.top()), now.Size)
}

// width returns that of a line, which is thinner as there are more of them.
func (p *geodesicsPicture) width() float64 {
	const halvedAt = 150 // crossings

	crossings := 0
	for _, g := range p.drawn() {
		crossings += len(g)
	}
	return max(0.4, 2/(1+float64(crossings)/halvedAt))
}

// style is the same for two classes that run along one geodesic in opposite ways. A few geodesics differ in their
// dashes too, which shows in black and white.
func (p *geodesicsPicture) style(class int) scene.Shape {
	dashes := []scene.Dash{scene.Solid, scene.LongDashed, scene.Dotted, scene.Dashed}

	first := min(class, p.Reversed(class))
	style := scene.Shape{Role: scene.Series(first), Width: p.width()}
	if p.Len() > mostNamedGeodesics {
		return style
	}

	earlier := 0
	for other := range first {
		if other <= p.Reversed(other) {
			earlier++
		}
	}
	style.Dash = dashes[earlier%len(dashes)]
	return style
}

// isDrawnByOther reports whether a class leaves its geodesic to the reversed class, so that dashes keep their gaps.
func (p *geodesicsPicture) isDrawnByOther(class int, chosen classChoice) bool {
	other := p.Reversed(class)
	if isChosen := chosen.names(class) != ""; isChosen != (chosen.names(other) != "") {
		return !isChosen
	}
	return other < class
}

func (p *geodesicsPicture) draw(chosen classChoice, now topic.Moment) scene.Scene {
	s := scene.Scene{Labels: p.omissions()}
	for class, g := range p.drawn() {
		if chosen.names(class) == "" && !p.isDrawnByOther(class, chosen) {
			style := p.style(class)
			style.Faint = chosen.first != noClass
			s.Shapes = append(s.Shapes, g.shapes(style)...)
		}
	}

	for _, class := range chosen.classes() {
		if p.isDrawnByOther(class, chosen) {
			continue
		}

		style := p.style(class)
		style.Width += 1
		s.Shapes = append(s.Shapes, p.geodesic(class).shapes(style)...)
	}

	for _, number := range p.numbers() {
		s.Labels = append(s.Labels, number.label())
	}
	if hasMargins(now.View) {
		p.addKey(&s, chosen)
	}
	return s
}

// addKey lists beside the domain the strokes of all the classes if they are few, and otherwise of the chosen ones.
func (p *geodesicsPicture) addKey(s *scene.Scene, chosen classChoice) {
	const rows = 14

	step := (p.top() - 0.7) / rows
	for k, class := range namedClasses(p.Group, chosen, mostNamedGeodesics) {
		start := complex(0.5+step, 0.93*p.top()-float64(k)*step)
		end := start + complex(2*step, 0)

		style := p.style(class)
		style.Width = 1.4
		s.Shapes = append(s.Shapes, sketch.Arcs(style, plane.Segment(start, end)))

		text := `\text{` + strconv.Itoa(class+1) + `:}\ ` + className(p.Group, class, chosen)
		s.Labels = append(s.Labels, scene.Label{Place: scene.Place{Z: end}, Text: text, Role: scene.Text, Toward: 1})
	}
}

func (p *geodesicsPicture) omissions() []scene.Label {
	const rounding = 1e-6

	drawn := p.drawn()
	isCut := slices.ContainsFunc(drawn, func(g foldedGeodesic) bool { return g.length() < p.Length()*(1-rounding) })

	first := "the first " + strconv.Itoa(len(drawn)) + " classes"
	switch {
	case isCut && len(drawn) < p.Len():
		return omission(first + ", in part")
	case len(drawn) < p.Len():
		return omission(first)
	case isCut:
		return omission("drawn in part")
	}
	return nil
}

// classAt takes two classes on one geodesic by its two sides, so that either can be clicked.
func (p *geodesicsPicture) classAt(_ context.Context, at topic.Pointer) (int, bool) {
	nearest, least := 0, math.Inf(1)
	for class, g := range p.drawn() {
		if gap := g.gapTo(at); gap < least {
			nearest, least = class, gap
		}
	}
	return nearest, least <= 1
}

func (p *geodesicsPicture) light(_ context.Context, class int) scene.Scene {
	return scene.Scene{Shapes: p.geodesic(class).shapes(scene.Shape{Role: scene.Highlight, Width: p.width() + 1.5})}
}

func (p *geodesicsPicture) lightGenus(ctx context.Context, genus int) scene.Scene {
	var s scene.Scene
	for class := range p.drawn() {
		if p.Genus(class) == genus {
			s.Shapes = append(s.Shapes, p.light(ctx, class).Shapes...)
		}
	}
	return s
}
