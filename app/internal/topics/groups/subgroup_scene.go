package groups

import (
	"context"
	"math"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// The standard triangle, its left corner and its sides.
var (
	triangle      = hecke.Modular().Domain()
	rho           = hecke.Modular().Rho()
	triangleSides = []plane.Arc{
		subgroup.Right: plane.Geodesic(rho+1, plane.Infinity()),
		subgroup.Left:  plane.Geodesic(rho, plane.Infinity()),
		subgroup.Arc:   plane.Geodesic(rho, rho+1),
	}
)

// domainScene draws a subgroup's domain with its side pairings.
type domainScene struct {
	domain  *subgroup.Domain
	colorBy colorBy
	overlay overlay
	lit     int // the number of a coset, from 1; 0 for none
	pairs   func() sidePairs
}

type sidePairsKey struct{ domain *subgroup.Domain }

// newDomainScene returns a plain scene. The sides are paired once for all the domain's scenes, when one first needs it.
func newDomainScene(cache *topic.Cache, d *subgroup.Domain) domainScene {
	pairs := topic.Keep(cache, sidePairsKey{d}, func() func() sidePairs {
		return sync.OnceValue(func() sidePairs { return newSidePairs(d) })
	})
	return domainScene{domain: d, colorBy: uncolored, overlay: noOverlay, pairs: pairs}
}

func (d domainScene) pairName(pair int) string { return show.TeX(d.pairs().name(pair)) }

func (d domainScene) at(ctx context.Context, now topic.Moment) scene.Scene {
	const leastPixelsForName = 5

	s := scene.Scene{Coloring: d.colorBy.coloring(ctx, d.domain), PairName: d.pairName}
	tint := scene.Structure
	if s.Coloring != nil {
		tint = scene.Text // a grey keeps the tiles' own hues
	}

	if d.lit > 0 {
		frame := d.domain.Tile(d.lit - 1).Approx(now.View.Prec())
		s.Shapes = append(s.Shapes, scene.Shape{Frame: &frame, Arcs: triangle, Role: scene.Highlight, Fill: 0.6})
	}

	var sides []scene.Shape
	over := newOverlayScene(d.overlay, now)
	named, drawn := map[complex128]bool{}, map[int]bool{}
	for t := range visibleTriangles(d.domain, now) {
		s.Shapes = append(s.Shapes, scene.Shape{Arcs: sketch.Under(t.tile, triangle), Role: tint, Fill: 0.16})
		s.Dots = append(s.Dots, ellipticPoints(d.domain.Group, t)...)
		over.addTriangle(d.domain, t)
		sides = append(sides, d.outerSides(t, drawn)...)

		cusp := t.tile.Apply(plane.Infinity())
		if !named[cusp] && t.pixels > leastPixelsForName {
			named[cusp] = true
			s.Labels = append(s.Labels, cuspLabel(t.tile, d.domain.Tile(t.coset), now))
		}
	}

	s.Shapes = append(s.Shapes, sides...)
	return over.onto(s)
}

// outerSides draws the pairs of sides that a triangle has a part in, unless they are drawn already.
func (d domainScene) outerSides(t seenTile, drawn map[int]bool) (shapes []scene.Shape) {
	const leastPixelsForArrow = 14

	for _, number := range d.pairs().numbers[t.coset] {
		pair := int(number)
		if pair == 0 || drawn[pair] {
			continue
		}
		drawn[pair] = true

		for _, signed := range []int{pair, -pair} {
			arcs := d.pairs().course(signed)
			if len(arcs) == 0 {
				continue
			}

			pixels := t.pixels * min(1, d.extent(signed)/t.length)
			width := sideWidth(pixels)
			if d.overlay == dessin { // which runs along the sides, and must leave their colours in sight
				width *= 1.7
			}

			shapes = append(shapes, scene.Shape{
				Arcs:  arcs,
				Role:  scene.Series(pair - 1),
				Pair:  signed,
				Width: width,
				Arrow: pixels > leastPixelsForArrow,
			})
		}
	}
	return shapes
}

// sideWidth returns the width of a paired side, which is thinner along a smaller tile.
func sideWidth(pixels float64) float64 { return min(2.4, 0.5+math.Sqrt(pixels)/6) }

// extent returns the length of the largest triangle along a side.
func (d domainScene) extent(pair int) (length float64) {
	for _, edge := range d.pairs().sides[max(pair, -pair)-1] {
		if pair < 0 {
			edge = d.pairs().partner(edge)
		}
		if tile, fitsFloats := d.domain.Float(edge.coset); fitsFloats {
			length = max(length, triangleLength(tile))
		}
	}
	return length
}

func ellipticPoints(g *subgroup.Group, t seenTile) []scene.Dot {
	var dots []scene.Dot
	beyond := g.Invert(t.coset)
	if beyond == t.coset {
		at := scene.Place{Z: t.tile.Apply(1i)}
		dots = append(dots, scene.Dot{Place: at, Role: scene.Text, Radius: 3.6, Hollow: true, Label: "e_2"})
	}
	if g.Translate(beyond, 1) == t.coset {
		at := scene.Place{Z: t.tile.Apply(rho)}
		dots = append(dots, scene.Dot{Place: at, Role: scene.Text, Radius: 3.2, Label: "e_3"})
	}
	return dots
}

// cuspLabel names the cusp of a tile, which is given in floats and exactly.
func cuspLabel(tile plane.Mobius, m exact.Matrix, now topic.Moment) scene.Label {
	label := sketch.CuspLabel(scene.Place{Z: tile.Apply(plane.Infinity())}, show.Cusp(m))
	if tile.C != 0 || now.View.Model != camera.HalfPlane {
		return label
	}

	// ∞ is named at the top, beside the axis.
	top := now.View.Center.Im.Float() + 0.5*now.Height()
	label.Place.Z = complex(real(tile.Apply(-0.25)), top)
	label.Outside = false
	label.Toward = -1i
	label.Size = 18
	return label
}

func (d domainScene) camera(now topic.Moment) camera.View {
	return viewOfTiles(d.domain, []complex128{rho, rho + 1, 1.5i, plane.Infinity()}, d.overlay.top(), now.Size)
}
