package groups

import (
	"context"
	"math/cmplx"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// DomainScene returns the domain of a question's subgroup, for the layer that shows it, with its sides paired or plain.
func DomainScene(ctx context.Context, q topic.Question, now topic.Moment, paired bool) (scene.Scene, error) {
	domain, err := layerOf(ctx, q)
	if err != nil {
		return scene.Scene{}, err
	}
	return domain.layer(now, paired), nil
}

// DomainTiles returns the triangles of a subgroup's domain that may be seen, as members of the modular group.
func DomainTiles(ctx context.Context, q topic.Question, now topic.Moment) ([]exact.Matrix, error) {
	domain, err := layerOf(ctx, q)
	if err != nil {
		return nil, err
	}
	return domain.vertices(now), nil
}

// DomainFloor returns the lower boundary of the domain of a question's subgroup: all of it but the upright edges.
func DomainFloor(ctx context.Context, q topic.Question) ([]plane.Arc, error) {
	domain, err := layerOf(ctx, q)
	if err != nil {
		return nil, err
	}
	return domain.floor(), nil
}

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

// domainLayer is a subgroup's domain as any topic's picture may show it: of triangles, or a special polygon.
type domainLayer interface {
	layer(now topic.Moment, paired bool) scene.Scene
	vertices(now topic.Moment) []exact.Matrix // which take ∞ to the cusps that may be seen
	floor() []plane.Arc
}

func layerOf(ctx context.Context, q topic.Question) (domainLayer, error) {
	group, err := subgroupOf(ctx, q)
	if err != nil {
		return nil, err
	}

	if asksForPolygon(q) {
		return newSpecialPolygon(ctx, q, group)
	}

	domain, err := domainOf(ctx, q, group.Cosets)
	if err != nil {
		return nil, err
	}
	return newDomainScene(q.Cache, domain), nil
}

func (d domainScene) layer(now topic.Moment, paired bool) scene.Scene {
	var fills, lines []scene.Shape
	drawn := map[int]bool{}
	for t := range visibleTriangles(d.domain, now) {
		fills = append(fills, scene.Shape{Arcs: sketch.Under(t.tile, triangle), Role: scene.Structure, Fill: 0.14})
		if paired {
			lines = append(lines, d.outerSides(t, drawn)...)
			continue
		}

		for _, side := range subgroup.Sides() {
			if d.domain.IsOuter(t.coset, side) {
				style := scene.Shape{Role: scene.Structure, Width: 1.8}
				lines = append(lines, sketch.Arcs(style, triangleSides[side].Under(t.tile)))
			}
		}
	}
	return scene.Scene{Shapes: append(fills, lines...), PairName: d.pairName}
}

func (d domainScene) vertices(now topic.Moment) []exact.Matrix {
	// The first is always there, so that a view which misses the domain names no other cusps.
	tiles := []exact.Matrix{d.domain.Tile(d.domain.Order()[0])}
	for t := range visibleTriangles(d.domain, now) {
		tiles = append(tiles, d.domain.Tile(t.coset))
	}
	return tiles
}

func (d domainScene) floor() (floor []plane.Arc) {
	for coset, tile := range framedTiles(d.domain) {
		for _, side := range subgroup.Sides() {
			if !isUpright(tile, side) && d.domain.IsOuter(coset, side) {
				floor = append(floor, triangleSides[side].Under(tile))
			}
		}
	}
	return floor
}

// isUpright reports whether a tile takes an end of a side's geodesic to ∞.
func isUpright(tile plane.Mobius, side subgroup.Side) bool {
	c, d := real(tile.C), real(tile.D)

	switch side {
	case subgroup.Right:
		return c == 0 || c == -2*d
	case subgroup.Left:
		return c == 0 || c == 2*d
	}
	return c == d || c == -d
}
