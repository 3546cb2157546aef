package forms

import (
	"context"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"sync"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// groupPicture draws the classes of a group in the fundamental domain. It does its work when it is first drawn.
type groupPicture interface {
	draw(ctx context.Context, chosen classChoice) scene.Scene // whose caption says what is left out, if anything is
	top() float64                                             // the height that the first view reaches
	classAt(ctx context.Context, p topic.Pointer) (class int, ok bool)
	light(ctx context.Context, class int) scene.Scene
	lightGenus(ctx context.Context, genus int) scene.Scene
}

func (g classGroup) drawIn(answer *topic.Answer, chosen classChoice) {
	domain := scene.Shape{Arcs: hecke.Modular().Domain(), Role: scene.Structure, Fill: 0.06, Width: 1.2}

	answer.DrawsDomain = true
	answer.Camera = func(now topic.Moment) camera.View { return sketch.Overview(-1.2, 1.2, g.picture.top(), now.Size) }
	answer.Scene = func(ctx context.Context, _ topic.Moment) scene.Scene {
		s := g.picture.draw(ctx, chosen)
		s.Shapes = append([]scene.Shape{domain}, s.Shapes...)
		s.Caption = g.caption(chosen) + s.Caption
		return s
	}

	answer.Click = func(ctx context.Context, p topic.Pointer) topic.Texts {
		if class, ok := g.picture.classAt(ctx, p); ok {
			return g.choose(chosen, class)
		}
		if chosen.first != noClass {
			return topic.Texts{groupFirst.Key: "", groupSecond.Key: ""}
		}
		return nil
	}

	answer.Hover = func(ctx context.Context, p topic.Pointer) string {
		if class, ok := g.picture.classAt(ctx, p); ok {
			return g.classRecord(class, g.isDefinite()).Format(write.Plain)
		}
		return ""
	}
}

func (g classGroup) caption(chosen classChoice) string {
	if chosen.product != noClass {
		return show.TeX(g.form(chosen.first)) + `\cdot ` + show.TeX(g.form(chosen.second)) +
			`\sim ` + show.TeX(g.form(chosen.product))
	}

	group := show.TeX(write.Abelian(g.Structure()))
	if g.Len() == 1 {
		group = `\text{one class}`
	}
	return "D = " + strconv.FormatInt(g.Discriminant(), 10) + `,\quad ` + group
}

// mostPoints is how many CM points a picture has, so that it stays quick to move.
const mostPoints = 40_000

// pointsPicture is the CM points of a negative discriminant, coloured by genus.
type pointsPicture struct {
	*classgroup.Group
	stride int // every so many classes, one is drawn
	dots   func() []scene.Dot
}

func newPointsPicture(g *classgroup.Group) *pointsPicture {
	p := &pointsPicture{Group: g, stride: (g.Len() + mostPoints - 1) / mostPoints}
	p.dots = sync.OnceValue(p.allDots)
	return p
}

// top holds the principal point, unless that would leave the others too small to tell apart.
func (p *pointsPicture) top() float64 {
	const lowest, highest, usual = 2, 6.5, 4

	if principal := 1.15 * imag(p.Point(0)); principal <= highest {
		return max(lowest, principal)
	}
	return usual
}

func (p *pointsPicture) radius() float64 { return max(0.6, min(4.5, 30/math.Sqrt(float64(p.Len())))) }

func (p *pointsPicture) place(class int) scene.Place { return scene.Place{Z: p.Point(class)} }

// allDots has a dot for each class that is drawn. Where they are few, only the principal genus is filled,
// which shows in black and white too.
func (p *pointsPicture) allDots() []scene.Dot {
	const mostWithJ, mostNamed, mostHollow = 5, 30, 100

	var dots []scene.Dot
	for class := 0; class < p.Len(); class += p.stride {
		genus := p.Genus(class)
		dot := scene.Dot{Place: p.place(class), Role: scene.Series(genus), Radius: p.radius()}
		dot.Hollow = genus > 0 && p.Len() <= mostHollow

		if p.Len() <= mostNamed {
			dot.Label = show.TeX(show.Form(p.Form(class)))
		}
		if p.Len() <= mostWithJ {
			dot.Label += `,\ ` + jLabel(jValue(p.Group, class, shortJDigits))
		}
		dots = append(dots, dot)
	}
	return dots
}

func jLabel(j write.Value) string {
	if _, isExact := j.(write.Both); isExact {
		return "j = " + show.TeX(j)
	}
	return `j \approx ` + show.TeX(j)
}

func (p *pointsPicture) draw(_ context.Context, chosen classChoice) scene.Scene {
	s := scene.Scene{Dots: p.dots()}
	if p.stride > 1 {
		s.Caption = `,\quad\text{one point in ` + strconv.Itoa(p.stride) + `}`
	}
	if chosen.first == noClass {
		return s
	}

	s.Dots = slices.Clone(s.Dots)
	for _, class := range chosen.classes() {
		if class%p.stride == 0 {
			s.Dots[class/p.stride].Label = ""
		}

		ring := scene.Dot{Place: p.place(class), Role: scene.Text, Radius: 7.5, Hollow: true, Watch: scene.Standing}
		ring.Label = chosen.names(class) + " = " + show.TeX(show.Form(p.Form(class)))
		ring.Hollow = class != chosen.product

		inner := scene.Dot{Place: ring.Place, Role: scene.Series(p.Genus(class)), Radius: 4.5}
		inner.Hollow = p.Genus(class) > 0
		s.Dots = append(s.Dots, ring, inner)
	}
	return s
}

func (p *pointsPicture) classAt(_ context.Context, at topic.Pointer) (int, bool) {
	z := at.Z.Float()

	nearest, least := 0, math.Inf(1)
	for k, dot := range p.dots() {
		if gap := cmplx.Abs(dot.Place.Z - z); gap < least {
			nearest, least = k*p.stride, gap
		}
	}
	return nearest, least <= pointReach*at.Pixel.Float()
}

func (p *pointsPicture) light(_ context.Context, class int) scene.Scene {
	return scene.Scene{Dots: sketch.LitPoint(p.place(class), "")}
}

func (p *pointsPicture) lightGenus(_ context.Context, genus int) scene.Scene {
	var s scene.Scene
	for k, dot := range p.dots() {
		if p.Genus(k*p.stride) == genus {
			s.Dots = append(s.Dots, scene.Dot{Place: dot.Place, Role: scene.Highlight, Radius: 1.3 * dot.Radius})
		}
	}
	return s
}
