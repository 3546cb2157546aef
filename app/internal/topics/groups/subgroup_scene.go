package groups

import (
	"context"
	"iter"
	"math"
	"math/cmplx"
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

// seenTriangle is one of a domain's triangles in a view.
type seenTriangle struct {
	coset  int
	tile   plane.Mobius
	length float64
	pixels float64 // its length in the image
}

// triangleLength returns the distance from a triangle's cusp to its far edge, or 1 if that is less.
func triangleLength(tile plane.Mobius) float64 {
	return min(cmplx.Abs(tile.Apply(1i)-tile.Apply(plane.Infinity())), 1)
}

// tiling is a fundamental domain with a tile for each coset: one of triangles, or a special polygon.
type tiling interface {
	Order() []int
	Tile(coset int) exact.Matrix
	Float(coset int) (plane.Mobius, bool)
}

// visibleTriangles yields the highest triangles that may be in the image.
func visibleTriangles(d *subgroup.Domain, now topic.Moment) iter.Seq[seenTriangle] {
	return visibleTiles(d, triangleLength, now)
}

func visibleTiles(d tiling, lengthOf func(plane.Mobius) float64, now topic.Moment) iter.Seq[seenTriangle] {
	const mostTriangles, leastPixels = 2500, 0.6

	width, middle := now.View.Width.Float(), now.View.Center.Re.Float()
	return func(yield func(seenTriangle) bool) {
		count := 0
		for _, coset := range d.Order() {
			tile, fitsFloats := d.Float(coset)
			if !fitsFloats {
				continue
			}

			z := tile.Apply(1i)
			length := lengthOf(tile)
			if now.View.Model == camera.HalfPlane && math.Abs(real(z)-middle) > width/2+2*length {
				continue
			}

			pixels := length * float64(now.Size.W) / width
			if now.View.Model == camera.Disk && tile.C != 0 {
				pixels *= 2 / plane.Norm(z+1i)
			}
			if !(pixels > leastPixels) {
				continue
			}

			count++
			if !yield(seenTriangle{coset: coset, tile: tile, length: length, pixels: pixels}) || count == mostTriangles {
				return
			}
		}
	}
}

// DomainScene returns the domain of a question's subgroup, for the layer that shows it, with its sides paired or plain.
func DomainScene(ctx context.Context, q topic.Question, now topic.Moment, paired bool) (scene.Scene, error) {
	group, err := subgroupOf(ctx, q)
	if err != nil {
		return scene.Scene{}, err
	}

	if asksForPolygon(q) {
		return newSpecialPolygon(q, group).layer(now, paired), nil
	}

	domain, err := domainOf(ctx, q, group.Cosets)
	if err != nil {
		return scene.Scene{}, err
	}
	drawing := newDomainScene(domain, uncolored, 0)

	var fills, lines []scene.Shape
	drawn := map[int]bool{}
	for t := range visibleTriangles(domain, now) {
		fills = append(fills, scene.Shape{Arcs: sketch.Under(t.tile, triangle), Role: scene.Structure, Fill: 0.14})
		if paired {
			lines = append(lines, drawing.outerSides(t, drawn)...)
			continue
		}

		for _, side := range subgroup.Sides() {
			if domain.IsOuter(t.coset, side) {
				style := scene.Shape{Role: scene.Structure, Width: 1.8}
				lines = append(lines, sketch.Arcs(style, triangleSides[side].Under(t.tile)))
			}
		}
	}
	return scene.Scene{Shapes: append(fills, lines...), PairName: drawing.pairName}, nil
}

// DomainFloor returns the lower boundary of the domain of a question's subgroup: all of it but the upright edges.
func DomainFloor(ctx context.Context, q topic.Question) (floor []plane.Arc, err error) {
	group, err := subgroupOf(ctx, q)
	if err != nil {
		return nil, err
	}

	if asksForPolygon(q) {
		return newSpecialPolygon(q, group).floor(), nil
	}

	domain, err := domainOf(ctx, q, group.Cosets)
	if err != nil {
		return nil, err
	}

	for coset := range domain.Index() {
		tile, fitsFloats := domain.Float(coset)
		if !fitsFloats || math.Abs(real(tile.Apply(1i))) > farthestFramed {
			continue
		}

		// An edge is upright if the tile takes an end of its geodesic to ∞.
		c, d := real(tile.C), real(tile.D)
		upright := [...]bool{
			subgroup.Right: c == 0 || c == -2*d, subgroup.Left: c == 0 || c == 2*d, subgroup.Arc: c == d || c == -d,
		}
		for _, side := range subgroup.Sides() {
			if !upright[side] && domain.IsOuter(coset, side) {
				floor = append(floor, triangleSides[side].Under(tile))
			}
		}
	}
	return floor, nil
}

// farthestFramed bounds the real part of what is framed of a very long row of triangles.
const farthestFramed = 20

// StandardSides returns the paired sides of a whole Hecke group's domain.
func StandardSides(g hecke.Group) scene.Scene {
	left := g.Rho()
	right := -cmplx.Conj(left)
	side := func(pair int, from, to complex128) scene.Shape {
		style := scene.Shape{Role: scene.Series(max(pair, -pair) - 1), Pair: pair, Width: 2.4, Arrow: true}
		return sketch.Arcs(style, plane.Geodesic(from, to))
	}

	return scene.Scene{
		Shapes: []scene.Shape{
			side(1, left, plane.Infinity()), side(-1, right, plane.Infinity()), side(2, left, 1i), side(-2, right, 1i),
		},
		PairName: func(pair int) string { return map[int]string{1: "T", -1: "T^{-1}", 2: "S", -2: "S"}[pair] },
	}
}

// domainScene draws a subgroup's domain with its side pairings.
type domainScene struct {
	domain  *subgroup.Domain
	colorBy colorBy
	overlay overlay
	lit     int // the number of a coset, from 1; 0 for none
	pairs   func() sidePairs
}

func newDomainScene(d *subgroup.Domain, by colorBy, lit int) domainScene {
	pairs := sync.OnceValue(func() sidePairs { return newSidePairs(d) })
	return domainScene{domain: d, colorBy: by, lit: lit, pairs: pairs}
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
func (d domainScene) outerSides(t seenTriangle, drawn map[int]bool) (shapes []scene.Shape) {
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
			width := min(2.4, 0.5+math.Sqrt(pixels)/6)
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

func ellipticPoints(g *subgroup.Group, t seenTriangle) []scene.Dot {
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
	top := now.View.Center.Im.Float() + 0.5*now.View.Width.Float()*float64(now.Size.H)/float64(now.Size.W)
	label.Place.Z = complex(real(tile.Apply(-0.25)), top)
	label.Outside = false
	label.Toward = -1i
	label.Size = 18
	return label
}

// camera holds the triangles, or the middle of a very long row of them.
func (d domainScene) camera(now topic.Moment) camera.View {
	var seen sketch.Box
	for _, coset := range d.domain.Order() {
		tile, fitsFloats := d.domain.Float(coset)
		if !fitsFloats {
			continue
		}

		for _, corner := range []complex128{rho, rho + 1, 1.5i, plane.Infinity()} {
			if z := tile.Apply(corner); math.Abs(real(z)) < farthestFramed {
				seen = seen.With(z)
			}
		}
	}
	return sketch.Overview(real(seen.Low), real(seen.High), d.overlay.top(), now.Size)
}
