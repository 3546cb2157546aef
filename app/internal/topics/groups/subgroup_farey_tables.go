package groups

import (
	"context"
	"fmt"
	"math"
	"strconv"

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

// chosen makes the special polygon the answer's domain.
func (p specialPolygon) chosen(q topic.Question, lit, limit int) chosenDomain {
	drawing := specialScene{specialPolygon: p, overlay: subgroupOverlay.Chosen(q), lit: lit}
	answer := &topic.Answer{Scene: drawing.at, Camera: drawing.camera, Click: p.click, Hover: p.hover}
	if subgroupColor.Chosen(q) != uncolored || q.Moves != "" {
		answer.Notes = append(answer.Notes, "Colours and moves apply to the triangles, not to the special polygon.")
	}

	ends := p.symbol.Cusps()
	cusp := func(k int) exact.Matrix { return p.symbol.Frame(ends[k]) }
	d := chosenDomain{answer: answer, group: p.group, tiles: p.symbol, cusp: cusp}
	for _, k := range ends {
		d.cusps = append(d.cusps, p.symbol.Sides()[k].Coset)
	}

	d.offerTables(limit, d.cuspTable(p.litCorners), p.pairTable(), p.cosetTable(d))
	return d
}

// litCorners lights the polygon's corners at the cusp of a coset. A tile has a half at each of its two cusps.
func (p specialPolygon) litCorners(coset int, now topic.Moment) (shapes []scene.Shape) {
	upper, lower := plane.Polygon(1i, plane.Infinity(), rho), plane.Polygon(0, 1i, rho)

	for t := range visibleTiles(p.symbol, thirdLength, now) {
		light := func(at int, half []plane.Arc) {
			if p.group.Cusp(at) == p.group.Cusp(coset) {
				corner := sketch.LitRegion(nil, sketch.Under(t.tile, half))
				corner.Width = min(corner.Width, t.pixels/40)
				shapes = append(shapes, corner)
			}
		}
		light(t.coset, upper)
		light(p.group.Invert(t.coset), lower)
	}
	return shapes
}

// pairTable lists the symbol's generators, each with the label of the sides that it pairs.
func (p specialPolygon) pairTable() *topic.Table {
	pairs, sides := p.symbol.Pairs(), p.symbol.Sides()
	label := func(k int) write.Value { return write.SideLabel(sides[pairs[k]]) }
	kind := func(k int) write.Value { return write.Text(memberKind(p.symbol.Pairing(pairs[k]))) }

	return &topic.Table{
		Title: "Sides",
		Fact:  "farey_generators",
		Rows:  len(pairs),
		Columns: []topic.Column{
			{Title: "pairing", Share: 0.48, Cell: p.generator},
			{Title: "label", Share: 0.2, Cell: label},
			{Title: "kind", Share: 0.32, Cell: kind},
		},
		Item:  p.generator,
		Light: p.lightPair,
		RowAt: func(ctx context.Context, at topic.Pointer) (int, bool) {
			hit, ok := p.hit(ctx, at)
			return hit.pair - 1, ok && hit.pair > 0
		},
	}
}

// lightPair lights the first side of a pair, and its image.
func (p specialPolygon) lightPair(_ context.Context, row int, now topic.Moment) scene.Scene {
	k := p.symbol.Pairs()[row]
	tile := p.symbol.Frame(k)
	middle := 1i

	switch p.symbol.Sides()[k].Kind {
	case subgroup.Even:
		middle = 0.7i
	case subgroup.Odd:
		tile, middle = tile.Mul(exactS), -0.5+1.1i
	}

	from := tile.Approx(now.View.Prec())
	to := p.symbol.Pairing(k).Mul(tile).Approx(now.View.Prec())
	arc := p.boundary(k)[0].arc
	name := fmt.Sprintf("M_{%d}", row+1)

	return scene.Scene{
		Shapes: append(sketch.LitLine(&from, arc), sketch.LitLine(&to, arc)...),
		Dots:   litPair(scene.Place{Frame: &from, Z: middle}, scene.Place{Frame: &to, Z: middle}, name),
	}
}

func (p specialPolygon) cosetTable(d chosenDomain) *topic.Table {
	inThird := func(tile *precise.Mobius) scene.Place { return scene.Place{Frame: tile, Z: -0.22 + 0.8i} }

	table := d.cosetTable(third, inThird)
	table.RowAt = func(ctx context.Context, at topic.Pointer) (int, bool) {
		hit, ok := p.hit(ctx, at)
		return hit.coset, ok && hit.inside && hit.pair == 0
	}
	return table
}

// thirdHit is a tile of some coset, and perhaps a side of the polygon.
type thirdHit struct {
	coset  int
	inside bool // the tile is the polygon's own
	pair   int  // of the side that is within reach; 0 for none
}

func (p specialPolygon) hit(ctx context.Context, at topic.Pointer) (thirdHit, bool) {
	tile, ok := sketch.TileAt(ctx, hecke.Modular(), at)
	if !ok {
		return thirdHit{}, false
	}

	// The right half of a triangle belongs to the third beyond its arc.
	coset, m, z := p.group.Follow(0, tile.Word), tile.Matrix, tile.Z
	if real(z) > 0 {
		coset, m, z = p.group.Invert(coset), m.Mul(exactS), -1/z
	}

	hit := thirdHit{coset: coset, inside: p.symbol.Tile(coset).EqualUpToSign(m)}
	if !hit.inside {
		return hit, true
	}

	// The sinh of the distance to the Farey line, and to the nearer of the two edges at ρ.
	toLine := math.Abs(real(z)) / imag(z)
	toBend := min(0.5+real(z), (plane.Norm(z+1)-1)/2) / imag(z)
	for _, k := range p.sidesAt(coset) {
		side, gap := p.symbol.Sides()[k], toLine
		if side.Kind == subgroup.Odd {
			gap = toBend
		}
		if gap <= min(sketch.Reach(at), (toLine+toBend)/3) {
			hit.pair = side.Pair
		}
	}
	return hit, true
}

func (p specialPolygon) click(ctx context.Context, at topic.Pointer) topic.Texts {
	hit, ok := p.hit(ctx, at)
	if !ok || hit.pair > 0 {
		return nil
	}
	return subgroupTile.Set(strconv.Itoa(hit.coset + 1))
}

func (p specialPolygon) hover(ctx context.Context, at topic.Pointer) string {
	hit, ok := p.hit(ctx, at)
	switch {
	case !ok:
		return ""
	case hit.pair > 0:
		return fmt.Sprintf("This side is paired by M%d = %s", hit.pair, show.Typed(p.generator(hit.pair-1)))
	}

	tile := show.Typed(show.Matrix(p.symbol.Tile(hit.coset)))
	return fmt.Sprintf("Coset %d, whose tile in the polygon is that of %s", hit.coset+1, tile)
}
