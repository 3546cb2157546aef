package groups

import (
	"cmp"
	"context"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/subgroup"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/app/internal/topics/internal/sketch"
	"horocycle/geometry/plane"
	"horocycle/internal/background"
	"horocycle/render/scene"
)

// chosenDomain is the part of an answer that depends on the choice of domain.
type chosenDomain struct {
	answer *topic.Answer // with the picture and the tables
	group  *subgroup.Group
	tiles  tiling
	cusps  []int                    // a coset at each
	cusp   func(k int) exact.Matrix // of that coset; it takes ∞ to the cusp's representative
}

func chooseDomain(ctx context.Context, q topic.Question, p specialPolygon, lit, limit int) (chosenDomain, error) {
	if asksForPolygon(q) {
		return p.chosen(q, lit, limit), nil
	}

	domain, err := domainOf(ctx, q, p.group)
	if err != nil {
		return chosenDomain{}, err
	}

	drawing := newDomainScene(q.Cache, domain)
	drawing.colorBy, drawing.overlay, drawing.lit = subgroupColor.Chosen(q), subgroupOverlay.Chosen(q), lit
	picker := domainPicker{domain: domain, linear: p.linear, moves: q.Moves}

	answer := &topic.Answer{Scene: drawing.at, Camera: drawing.camera, Click: picker.click, Hover: picker.hover}
	cusps := domain.Cusps()
	cusp := func(k int) exact.Matrix { return domain.Tile(cusps[k]) }
	chosen := chosenDomain{answer: answer, group: p.group, tiles: domain, cusps: cusps, cusp: cusp}

	pairs, err := background.Wait(ctx, drawing.pairs)
	if err != nil {
		return chosenDomain{}, err
	}

	tables := domainTables{domainPicker: picker, chosen: chosen, pairs: pairs}
	chosen.offerTables(limit, tables.cuspTable(), tables.generatorTable(), tables.cosetTable(), tables.sideTable())
	return chosen, nil
}

// rowOfCusp returns which of the listed cusps is that of a coset.
func (d chosenDomain) rowOfCusp(coset int) int {
	return slices.IndexFunc(d.cusps, func(c int) bool { return d.group.Cusp(c) == d.group.Cusp(coset) })
}

func (d chosenDomain) offerTables(limit int, tables ...*topic.Table) {
	for _, table := range tables {
		table.Rows = min(table.Rows, limit)
		table.SharesClicks = true
	}
	d.answer.Tables = tables
}

// cuspTable lists the cusps. Its light marks one, and the shapes about it that are given for a coset there.
func (d chosenDomain) cuspTable(around func(coset int, now topic.Moment) []scene.Shape) *topic.Table {
	cusp := func(k int) write.Value { return show.Cusp(d.cusp(k)) }
	width := func(k int) int { return d.group.Width(d.cusps[k]) }

	return &topic.Table{
		Title: "Cusps",
		Fact:  "cusps",
		Rows:  len(d.cusps),
		Columns: []topic.Column{
			{Title: "cusp", Share: 0.6, Cell: cusp},
			{
				Title:   "width",
				Share:   0.4,
				Cell:    func(k int) write.Value { return write.Count(width(k)) },
				Compare: func(a, b int) int { return cmp.Compare(width(a), width(b)) },
			},
		},
		Item: func(k int) write.Value { return cuspRecord(d.cusp(k), width(k)) },
		Light: func(_ context.Context, row int, now topic.Moment) scene.Scene {
			frame := d.cusp(row).Approx(now.View.Prec())
			name := show.TeX(show.Inline(cusp(row)))
			return scene.Scene{
				Shapes: around(d.cusps[row], now),
				Dots:   sketch.LitPoint(scene.Place{Frame: &frame, Z: plane.Infinity()}, name),
			}
		},
	}
}

// cosetTable lists the cosets. Its light fills the image of an outline, and marks a place inside that.
func (d chosenDomain) cosetTable(outline []plane.Arc, inside func(tile *precise.Mobius) scene.Place) *topic.Table {
	matrix := func(k int) write.Value { return show.Matrix(d.tiles.Tile(k)) }

	return &topic.Table{
		Title: "Cosets",
		Fact:  "cosets",
		Rows:  d.group.Index(),
		Columns: []topic.Column{
			{Title: "representative", Share: 0.66, Cell: matrix},
			{Title: "cusp", Share: 0.34, Cell: func(k int) write.Value { return show.Cusp(d.tiles.Tile(k)) }},
		},
		Item: matrix,
		Light: func(_ context.Context, coset int, now topic.Moment) scene.Scene {
			frame := d.tiles.Tile(coset).Approx(now.View.Prec())
			return scene.Scene{
				Shapes: []scene.Shape{sketch.LitRegion(&frame, outline)},
				Dots:   sketch.LitPoint(inside(&frame), ""),
			}
		},
	}
}
