package forms

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"sync"

	"horocycle/algorithms/classgroup"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// mostPoints is how many CM points a picture has, so that it stays quick to move.
const mostPoints = 40_000

const (
	mostNamedPoints = 30
	mostPointsWithJ = 8
	widestDot       = 4 // points
)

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

// top holds all the points, unless that would leave most of them too close to tell apart.
func (p *pointsPicture) top() float64 {
	const lowest, highest, withNames, withoutNames = 2, 9, 4.5, 3.5

	switch principal := 1.15 * imag(p.Point(0)); {
	case principal <= highest:
		return max(lowest, principal)
	case p.Len() <= mostNamedPoints:
		return withNames
	}
	return withoutNames
}

func (p *pointsPicture) firstView(now topic.Moment) camera.View {
	return sketch.Overview(-1.2, 1.2, p.top(), now.Size)
}

func (p *pointsPicture) radius() float64 {
	return max(0.6, min(widestDot, 30/math.Sqrt(float64(p.Len()))))
}

func (p *pointsPicture) place(class int) scene.Place { return scene.Place{Z: p.Point(class)} }

// dot fills only the principal genus if the points are few, which shows in black and white too.
func (p *pointsPicture) dot(class int) scene.Dot {
	const mostHollow = 100

	genus := p.Genus(class)
	isHollow := genus > 0 && p.Len() <= mostHollow
	return scene.Dot{Place: p.place(class), Role: scene.Series(genus), Radius: p.radius(), Hollow: isHollow}
}

func (p *pointsPicture) allDots() []scene.Dot {
	var dots []scene.Dot
	for class := 0; class < p.Len(); class += p.stride {
		dots = append(dots, p.dot(class))
	}
	return dots
}

func (p *pointsPicture) draw(chosen classChoice, now topic.Moment) scene.Scene {
	s := scene.Scene{Dots: slices.Clip(p.dots())}
	if p.stride > 1 {
		s.Labels = omission("one point in " + strconv.Itoa(p.stride))
	}

	for _, class := range chosen.classes() {
		dot := p.dot(class)
		dot.Radius = widestDot

		ring := scene.Dot{Place: dot.Place, Role: scene.Text, Radius: 7.5, Hollow: true}
		s.Dots = append(s.Dots, ring, dot)
	}

	if hasMargins(now.View) {
		edge := now.View.Center.Im.Float() + now.Height()/2
		p.addCallouts(&s, chosen, edge)
		return s
	}

	for _, class := range namedClasses(p.Group, chosen, mostNamedPoints) {
		dot := p.dot(class)
		dot.Label = className(p.Group, class, chosen) + p.genusName(class, chosen)
		s.Dots = append(s.Dots, dot)
	}
	return s
}

// addCallouts names all the points if they are few, and otherwise the chosen ones. The domain is too narrow for
// the names, so they stand in a column on either side of it, each at the end of a thin line.
func (p *pointsPicture) addCallouts(s *scene.Scene, chosen classChoice, edge float64) {
	var left, right []int
	for _, class := range namedClasses(p.Group, chosen, mostNamedPoints) {
		if real(p.Point(class)) < 0 {
			left = append(left, class)
		} else {
			right = append(right, class)
		}
	}

	for k, column := range [][]int{left, right} {
		side := float64(2*k - 1)

		// Of points at one height, the outermost is named first, so that no lines cross.
		slices.SortFunc(column, func(a, b int) int {
			z, w := p.Point(a), p.Point(b)
			return cmp.Or(cmp.Compare(imag(z), imag(w)), cmp.Compare(side*real(w), side*real(z)))
		})
		p.addColumn(s, column, side, chosen, edge)
	}
}

// addColumn names some points, from the lowest up, on the side −1 or 1. A point above the view's upper edge has an
// arrow and its height, in place of a line.
func (p *pointsPicture) addColumn(s *scene.Scene, column []int, side float64, chosen classChoice, edge float64) {
	const rows = 18 // that the first view holds, in the type of a figure on paper

	line := p.top() / rows
	step := line
	if p.Len() <= mostPointsWithJ {
		step = 2.3 * line
	}

	heights := make([]float64, len(column))
	for row, class := range column {
		heights[row] = imag(p.Point(class))
	}

	for row, height := range spreadOut(heights, step) {
		height = max(height, step*float64(row+1))
		height = min(height, p.top()-line-step*float64(len(column)-row-1))

		end := complex(side*(0.5+1.5*line), height)
		z, name := p.Point(column[row]), p.name(column[row], chosen)
		if imag(z) > edge {
			foot := end - complex(0, 0.4*line)
			arrow := scene.Shape{Role: scene.Text, Width: 0.8, Arrow: true, Tight: true}
			s.Shapes = append(s.Shapes, sketch.Arcs(arrow, plane.Segment(foot, foot+complex(0, 0.8*line))))
			name[0] += `,\ y \approx ` + strconv.FormatFloat(imag(z), 'f', 1, 64)
		} else {
			s.Shapes = append(s.Shapes, sketch.Arcs(scene.Shape{Role: scene.Guide, Width: 0.5}, plane.Segment(z, end)))
		}

		for k, text := range name {
			at := scene.Place{Z: end - complex(0, float64(k)*line)}
			s.Labels = append(s.Labels, scene.Label{Place: at, Text: text, Role: scene.Text, Toward: complex(side, 0)})
		}
	}
}

// spreadOut moves some rising heights as little as it can, by least squares, so that they are a step apart.
// Less k steps, the k'th need only rise, and the best such fit is the greatest of the least means of runs about k.
func spreadOut(heights []float64, step float64) []float64 {
	spread := make([]float64, len(heights))
	for k := range heights {
		spread[k] = math.Inf(-1)

		for first := range k + 1 {
			sum, least := 0.0, math.Inf(1)
			for last := first; last < len(heights); last++ {
				sum += heights[last] - float64(last-k)*step
				if last >= k {
					least = min(least, sum/float64(last-first+1))
				}
			}
			spread[k] = max(spread[k], least)
		}
	}
	return spread
}

// genusName follows a point's name, since its colour is lost in black and white.
func (p *pointsPicture) genusName(class int, chosen classChoice) string {
	if p.Genera() == 1 || chosen.names(class) != "" { // a chosen name is long enough
		return ""
	}
	return `\text{, genus ` + strconv.Itoa(p.Genus(class)+1) + "}"
}

// name returns the lines of a point's name: its form, and where there are few points its j.
func (p *pointsPicture) name(class int, chosen classChoice) []string {
	name := className(p.Group, class, chosen) + p.genusName(class, chosen)
	if p.Len() > mostPointsWithJ {
		return []string{name}
	}

	j := jValue(p.Group, class, shortJDigits)
	if _, isExact := j.(write.Both); isExact {
		return []string{name, "j = " + j.Format(write.Plain)}
	}
	return []string{name, `j \approx ` + show.TeX(j)}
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
