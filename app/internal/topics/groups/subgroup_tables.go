package groups

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

// inTriangle returns a place well inside a tile. In one that reaches ∞ it is low enough for the first view.
func inTriangle(tile *precise.Mobius) scene.Place {
	if tile.C.IsZero() {
		return scene.Place{Frame: tile, Z: 0.35 + 1i}
	}
	return scene.Place{Frame: tile, Z: 1.4i}
}

// domainTables lists a subgroup's cusps, generators, cosets and paired sides, and finds each in its domain.
type domainTables struct {
	domainPicker
	chosen chosenDomain
	pairs  sidePairs
}

func (d domainTables) cuspTable() *topic.Table {
	table := d.chosen.cuspTable(d.litFan)
	table.RowAt = d.cuspAt
	return table
}

// litFan lights the triangles at the cusp of a coset, which are as many as it is wide.
func (d domainTables) litFan(coset int, now topic.Moment) (shapes []scene.Shape) {
	for t := range visibleTriangles(d.domain, now) {
		if d.domain.Cusp(t.coset) == d.domain.Cusp(coset) {
			lit := sketch.LitRegion(nil, sketch.Under(t.tile, triangle))
			lit.Width = min(lit.Width, t.pixels/20)
			shapes = append(shapes, lit)
		}
	}
	return shapes
}

func (d domainTables) cuspAt(ctx context.Context, p topic.Pointer) (int, bool) {
	coset, ok := d.cosetAt(ctx, p)
	if !ok {
		return 0, false
	}
	return d.chosen.rowOfCusp(coset), true
}

func (d domainTables) cosetTable() *topic.Table {
	table := d.chosen.cosetTable(triangle, inTriangle)
	table.RowAt = d.cosetAt
	return table
}

// cosetAt finds a triangle of the domain itself, away from its outer sides.
func (d domainTables) cosetAt(ctx context.Context, p topic.Pointer) (int, bool) {
	hit, ok := d.hit(ctx, p)
	if !ok || hit.onSide {
		return 0, false
	}

	tile, ok := sketch.TileAt(ctx, hecke.Modular(), p)
	return hit.coset, ok && d.domain.Tile(hit.coset).EqualUpToSign(tile.Matrix)
}

func (d domainTables) generatorTable() *topic.Table {
	matrix := func(k int) write.Value { return show.Matrix(d.linear.Lift(d.domain.Generator(k + 1))) }
	kind := func(k int) write.Value { return write.Text(memberKind(d.domain.Generator(k + 1))) }

	return &topic.Table{
		Title:   "Generators",
		Fact:    "generators",
		Rows:    d.domain.Rank(),
		Columns: []topic.Column{{Title: "matrix", Share: 0.66, Cell: matrix}, {Title: "kind", Share: 0.34, Cell: kind}},
		Item:    matrix,
		Light:   d.lightGenerator,
		RowAt:   d.generatorAt,
	}
}

// memberKind names a member of PSL₂(Z) other than the identity by its trace.
func memberKind(m exact.Matrix) string {
	switch trace := m.Trace().Abs(); {
	case trace.IsZero():
		return "order 2"
	case trace.Is(1):
		return "order 3"
	case trace.Is(2):
		return "parabolic"
	}
	return "hyperbolic"
}

// lightGenerator lights the sides that a generator pairs. The generators do not depend on the domain, so one may
// pair none; then it is shown taking the first triangle to its image.
func (d domainTables) lightGenerator(_ context.Context, row int, now topic.Moment) scene.Scene {
	generator := d.domain.Generator(row + 1)
	name := fmt.Sprintf("g_{%d}", row+1)

	var s scene.Scene
	for coset, side := range d.sidesPairedBy(generator) {
		pair := d.litSides(coset, side, name, now)
		s.Shapes = append(s.Shapes, pair.Shapes...)
		if s.Dots == nil {
			s.Dots = pair.Dots
		}
	}
	if s.Shapes != nil {
		return s
	}

	from := d.domain.Tile(0).Approx(now.View.Prec())
	to := generator.Mul(d.domain.Tile(0)).Approx(now.View.Prec())
	start := inTriangle(&from)

	s.Shapes = []scene.Shape{sketch.LitRegion(&from, triangle), sketch.LitRegion(&to, triangle)}
	s.Dots = litPair(start, scene.Place{Frame: &to, Z: start.Z}, name)
	return s
}

// sideTable lists the pairs of outer sides, in the order of their colours.
func (d domainTables) sideTable() *topic.Table {
	pairs := d.pairs
	numbers, firsts := pairs.numbers, pairs.firsts

	name := func(k int) write.Value { return pairs.name(k + 1) }
	pairing := func(k int) exact.Matrix { return d.domain.Pairing(firsts[k].coset, firsts[k].side) }
	matrix := func(k int) write.Value { return show.Matrix(d.linear.Lift(pairing(k))) }
	kind := func(k int) write.Value { return write.Text(memberKind(pairing(k))) }

	return &topic.Table{
		Title: "Sides",
		Rows:  len(firsts),
		Columns: []topic.Column{
			{Title: "pairing", Share: 0.42, Cell: matrix},
			{Title: "name", Share: 0.26, Cell: name},
			{Title: "kind", Share: 0.32, Cell: kind},
		},
		Item: matrix,
		Light: func(_ context.Context, row int, now topic.Moment) scene.Scene {
			s := d.litSides(firsts[row].coset, firsts[row].side, "M", now)
			for _, edge := range pairs.sides[row] {
				if edge != firsts[row] {
					s.Shapes = append(s.Shapes, d.litSides(edge.coset, edge.side, "M", now).Shapes...)
				}
			}
			return s
		},
		RowAt: func(ctx context.Context, p topic.Pointer) (int, bool) {
			hit, ok := d.hit(ctx, p)
			return int(numbers[hit.coset][hit.side]) - 1, ok && hit.onSide
		},
	}
}

// litSides lights an outer side and its partner, and names the member that pairs them.
func (d domainTables) litSides(coset int, side subgroup.Side, name string, now topic.Moment) scene.Scene {
	tile := d.domain.Tile(coset)
	from := tile.Approx(now.View.Prec())
	to := d.domain.Pairing(coset, side).Mul(tile).Approx(now.View.Prec())

	arc, middle := plane.Geodesic(edgeEnds[side][0], edgeEnds[side][1]), sideMiddles[side]
	if side == subgroup.Arc && d.domain.Invert(coset) == coset { // folded at i
		arc = plane.Geodesic(rho, 1i)
		middle = arc.At(0.3)
	}

	return scene.Scene{
		Shapes: slices.Concat(sketch.LitLine(&from, arc), sketch.LitLine(&to, arc)),
		Dots:   litPair(scene.Place{Frame: &from, Z: middle}, scene.Place{Frame: &to, Z: middle}, name),
	}
}

var sideMiddles = []complex128{subgroup.Right: 0.5 + 0.98i, subgroup.Left: -0.5 + 0.98i, subgroup.Arc: 1i}

// litPair marks a point and its image under the member with a name.
func litPair(from, to scene.Place, name string) []scene.Dot {
	return slices.Concat(sketch.LitPoint(from, "w"), sketch.LitPoint(to, name+"w"))
}

// sidesPairedBy yields the outer sides that a member takes to other sides, each as a coset and a side of its triangle.
func (d domainTables) sidesPairedBy(member exact.Matrix) iter.Seq2[int, subgroup.Side] {
	// Floats rule nearly all sides out: the member takes the cusp beyond a side to that of the partner's triangle.
	const tolerance = 1e-9

	rough := member.Approx(64).Float()
	mayPair := func(coset int, side subgroup.Side) bool {
		tile, tileFits := d.domain.Float(coset)
		partner, partnerFits := d.domain.Float(d.domain.Across(coset, side))

		top, bottom := tile.A, tile.C
		if side == subgroup.Arc {
			top, bottom = tile.B, tile.D
		}

		left, right := rough.C*top, rough.D*bottom
		gap := math.Abs(math.Abs(real(left+right)) - math.Abs(real(partner.C)))
		return !tileFits || !partnerFits || !(gap > tolerance*(math.Abs(real(left))+math.Abs(real(right))))
	}

	return func(yield func(int, subgroup.Side) bool) {
		for coset := range d.domain.Index() {
			for _, side := range subgroup.Sides() {
				pairs := mayPair(coset, side) && d.domain.IsOuter(coset, side) &&
					d.domain.Pairing(coset, side).EqualUpToSign(member)
				if pairs && !yield(coset, side) {
					return
				}
			}
		}
	}
}

// generatorAt finds the generator that pairs the side under the pointer, in either direction.
func (d domainTables) generatorAt(ctx context.Context, p topic.Pointer) (int, bool) {
	hit, ok := d.hit(ctx, p)
	if !ok || !hit.onSide {
		return 0, false
	}
	return d.generatorPairing(ctx, hit.coset, hit.side)
}

func (d domainTables) generatorPairing(ctx context.Context, coset int, side subgroup.Side) (int, bool) {
	word, err := hecke.Modular().Euclid(ctx, d.domain.Pairing(coset, side), hecke.Nearest)
	if err != nil {
		return 0, false
	}

	factors, err := d.domain.Spell(ctx, word)
	if err != nil || len(factors) != 1 || factors[0].Number == 0 || factors[0].Power.BitLen() != 1 {
		return 0, false
	}
	return factors[0].Number - 1, true
}
