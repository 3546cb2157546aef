package groups

import (
	"context"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/internal/background"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// The tile of a special polygon is a third of a Farey triangle.
var (
	third     = plane.Polygon(0, plane.Infinity(), rho)
	fareyLine = plane.Geodesic(0, plane.Infinity())
	inversion = plane.Mobius{B: -1, C: 1}
	exactS    = hecke.Modular().Matrix(0, -1, 1, 0)
)

// specialPolygon draws the polygon of a Farey symbol.
type specialPolygon struct {
	group  *subgroup.Group
	linear subgroup.Intersection
	symbol *subgroup.FareySymbol
	sideOf []int32 // by coset: the side that its tile lies at, from 1; 0 for none
}

type polygonKey struct{ cosets *subgroup.Group }

func newSpecialPolygon(ctx context.Context, q topic.Question, group read.Subgroup) (specialPolygon, error) {
	return topic.Remember(q.Cache, polygonKey{group.Cosets}, func() (specialPolygon, error) {
		g := group.Cosets
		symbol, err := background.Wait(ctx, g.FareySymbol)
		if err != nil {
			return specialPolygon{}, err
		}

		p := specialPolygon{group: g, linear: group.Linear, symbol: symbol, sideOf: make([]int32, g.Index())}
		for k, side := range symbol.Sides() {
			if side.Kind == subgroup.Odd {
				p.sideOf[g.Invert(side.Coset)] = int32(k + 1)
			} else {
				p.sideOf[side.Coset] = int32(k + 1)
			}
		}
		return p, nil
	})
}

// generator returns the pairing of the k'th pair, from 0.
func (p specialPolygon) generator(k int) write.Value {
	return show.Matrix(p.linear.Lift(p.symbol.Pairing(p.symbol.Pairs()[k])))
}

func (p specialPolygon) pairName(pair int) string {
	number := max(pair, -pair)
	if p.symbol.Sides()[p.symbol.Pairs()[number-1]].Kind == subgroup.Even {
		pair = number // of order 2
	}
	return show.TeX(pairingName("M", pair))
}

// pairLabel is a pair's number in the symbol. A folded side has its generator, as ∘ or • would read as a point.
func (p specialPolygon) pairLabel(number int) string {
	side := p.symbol.Sides()[p.symbol.Pairs()[number-1]]
	if side.Kind == subgroup.Even || side.Kind == subgroup.Odd {
		return p.pairName(number)
	}
	return show.TeX(write.SideLabel(side))
}

// thirdLength returns the width of a third, or 1 if that is less.
func thirdLength(tile plane.Mobius) float64 { return min(1/cmplx.Abs(tile.C*tile.D), 1) }

// sidesAt returns the sides that bound a coset's tile. Only the whole group's one tile has two.
func (p specialPolygon) sidesAt(coset int) []int {
	switch {
	case p.group.Index() == 1:
		return []int{0, 1}
	case p.sideOf[coset] == 0:
		return nil
	}
	return []int{int(p.sideOf[coset]) - 1}
}

// signedArc is a part of the boundary, directed as it is glued, with its [scene.Shape.Pair].
type signedArc struct {
	pair int
	arc  plane.Arc
}

// boundary returns a side in the plane of the tile that it bounds. A folded side is in two halves.
func (p specialPolygon) boundary(k int) []signedArc {
	side, infinity := p.symbol.Sides()[k], plane.Infinity()

	switch {
	case side.Kind == subgroup.Even:
		return []signedArc{{side.Pair, plane.Geodesic(0, 1i)}, {-side.Pair, plane.Geodesic(infinity, 1i)}}
	case side.Kind == subgroup.Odd:
		return []signedArc{{side.Pair, plane.Geodesic(infinity, rho)}, {-side.Pair, plane.Geodesic(0, rho)}}
	case k < side.Partner:
		return []signedArc{{side.Pair, fareyLine}}
	}
	return []signedArc{{-side.Pair, plane.Geodesic(infinity, 0)}}
}

// layer draws the polygon with its sides paired or plain.
func (p specialPolygon) layer(now topic.Moment, paired bool) scene.Scene {
	const leastPixelsForArrow = 28

	var fills, lines []scene.Shape
	for t := range visibleTiles(p.symbol, thirdLength, now) {
		fills = append(fills, scene.Shape{Arcs: sketch.Under(t.tile, third), Role: scene.Structure, Fill: 0.16})

		for _, k := range p.sidesAt(t.coset) {
			for _, part := range p.boundary(k) {
				style := scene.Shape{Role: scene.Structure, Width: 1.8}
				if paired {
					style = scene.Shape{
						Role:  scene.Series(max(part.pair, -part.pair) - 1),
						Pair:  part.pair,
						Width: sideWidth(t.pixels),
						Arrow: t.pixels > leastPixelsForArrow,
					}
				}
				lines = append(lines, sketch.Arcs(style, part.arc.Under(t.tile)))
			}
		}
	}
	return scene.Scene{Shapes: append(fills, lines...), PairName: p.pairName, PairLabel: p.pairLabel}
}

// specialScene is the topic's picture of a special polygon.
type specialScene struct {
	specialPolygon
	overlay overlay
	lit     int // the number of a coset, from 1; 0 for none
}

func (p specialScene) at(_ context.Context, now topic.Moment) scene.Scene {
	const leastPixelsForName = 10

	s := scene.Scene{PairName: p.pairName, PairLabel: p.pairLabel}
	if p.overlay != noOverlay { // whose numbers are those of cosets
		s.PairLabel = func(number int) string { return "(" + p.pairLabel(number) + ")" }
	}

	if p.lit > 0 {
		frame := p.symbol.Tile(p.lit - 1).Approx(now.View.Prec())
		s.Shapes = append(s.Shapes, scene.Shape{Frame: &frame, Arcs: third, Role: scene.Highlight, Fill: 0.6})
	}

	over, named := newOverlayScene(p.overlay, now), map[complex128]bool{}
	name := func(tile plane.Mobius, m exact.Matrix) {
		if tile.C == 0 { // ∞ is named above the first triangle
			tile = p.firstTop()
		}

		cusp := tile.Apply(plane.Infinity())
		if !named[cusp] {
			named[cusp] = true
			s.Labels = append(s.Labels, cuspLabel(tile, m, now))
		}
	}

	for t := range visibleTiles(p.symbol, thirdLength, now) {
		over.addThird(t)
		s.Dots = append(s.Dots, ellipticPoints(p.group, t)...)

		if p.hasDiagonal(t.coset) {
			style := scene.Shape{Role: scene.Structure, Width: 0.7}
			s.Shapes = append(s.Shapes, sketch.Arcs(style, fareyLine.Under(t.tile)))
		}

		if t.pixels > leastPixelsForName {
			m := p.symbol.Tile(t.coset)
			name(t.tile, m)
			name(t.tile.Mul(inversion), m.Mul(exactS))
		}
	}

	s.Shapes = append(s.Shapes, p.layer(now, true).Shapes...)
	return over.onto(s)
}

// firstTop returns a translation that takes −1/4, where ∞ is named, into the polygon and off the middle of a tile.
func (p specialPolygon) firstTop() plane.Mobius {
	first, _ := p.symbol.Float(p.symbol.Order()[0])
	if real(first.Apply(rho)) > 0 {
		return plane.Mobius{A: 1, B: 0.65, D: 1}
	}
	return plane.Identity()
}

// hasDiagonal reports whether a tile's Farey line is inside the polygon, for just one of the two tiles there.
func (p specialPolygon) hasDiagonal(coset int) bool {
	k := p.sideOf[coset]
	return coset < p.group.Invert(coset) && (k == 0 || p.symbol.Sides()[k-1].Kind == subgroup.Odd)
}

// vertices returns matrices that take ∞ to the vertices that may be seen.
func (p specialPolygon) vertices(now topic.Moment) []exact.Matrix {
	vertices := []exact.Matrix{hecke.Modular().Identity()}
	for t := range visibleTiles(p.symbol, thirdLength, now) {
		m := p.symbol.Tile(t.coset)
		vertices = append(vertices, m, m.Mul(exactS))
	}
	return vertices
}

// floor returns the sides that do not reach ∞.
func (p specialPolygon) floor() (floor []plane.Arc) {
	for coset, tile := range framedTiles(p.symbol) {
		for _, k := range p.sidesAt(coset) {
			for _, part := range p.boundary(k) {
				arc := part.arc.Under(tile)
				if tile.C*tile.D != 0 || max(cmplx.Abs(arc.At(0)), cmplx.Abs(arc.At(1))) < 2*farthestFramed {
					floor = append(floor, arc)
				}
			}
		}
	}
	return floor
}

// camera holds the polygon, or the start of a very long one.
func (p specialScene) camera(now topic.Moment) camera.View {
	top := 1.15
	if p.overlay == dessin { // whose highest vertices are at the height of i
		top = 1.02
	}
	return viewOfTiles(p.symbol, []complex128{0, rho, plane.Infinity()}, top, now.Size)
}
