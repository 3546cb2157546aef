package dirichlet

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/progress"
	"horocycle/algorithms/subgroup"
)

// orbit finds members of the group that take the centre to given places.
type orbit struct {
	group  hecke.Group
	cosets *subgroup.Group
	center exact.Point // in the fundamental set
	base   int         // the coset of its tile

	nearest []*exact.Matrix // the tile of each coset that is nearest to the centre, once there has been a walk
}

// hasFixedCenter reports whether the centre is i or ρ, and a member turns about it.
func (o *orbit) hasFixedCenter() bool {
	turns := []hecke.Word{{hecke.Inversion()}, {hecke.Inversion(), subgroup.Right.Letter()}}
	return slices.ContainsFunc(turns, func(w hecke.Word) bool {
		return o.cosets.Follow(o.base, w) == o.base && o.group.Product(w).Apply(o.center).Equal(o.center)
	})
}

// memberNear returns a member that takes the centre somewhere near the tile with a word.
func (o *orbit) memberNear(w hecke.Word) exact.Matrix {
	return o.group.Product(w).Mul(o.nearest[o.cosets.Follow(o.base, w)].Adjugate())
}

// walk goes outward from the centre's tile, and enters each coset up to so many times. Two tiles of one coset differ
// by a member, which it offers: those that are both near the centre are likely to lie on either side of the polygon's
// edge. The polygon also runs out to the nearest point of each cusp, however wide that is.
func (o *orbit) walk(ctx context.Context, visits int, offer func(exact.Matrix)) error {
	g, cosets := o.group, o.cosets
	o.nearest = make([]*exact.Matrix, cosets.Index())
	met := make([][]*exact.Matrix, cosets.Index())
	cusps := map[int]cuspTile{}

	// In a large polygon most sides are found more cheaply by closing gaps, so only the nearest repeats are taken.
	repeats := 256 * visits * visits
	isFull := func(coset int) bool { return len(met[coset]) == visits || len(met[coset]) > 0 && repeats == 0 }

	next := newFrontier(g, o.center, o.base)
	for done := 0; next.Len() > 0; {
		if err := ctx.Err(); err != nil {
			return err
		}

		t := next.take()
		if isFull(t.coset) {
			continue
		}

		m := t.matrix(g)
		if slices.ContainsFunc(met[t.coset], func(earlier *exact.Matrix) bool { return earlier.EqualUpToSign(*m) }) {
			continue
		}
		met[t.coset] = append(met[t.coset], m)

		if first := o.nearest[t.coset]; first == nil {
			o.nearest[t.coset] = m
			done++
			progress.Report(ctx, 0.2*float64(done)/float64(cosets.Index()))
		} else {
			repeats--
			offer(m.Mul(first.Adjugate()))
		}

		cusp, distance := cosets.Cusp(t.coset), next.toCusp(t)
		if best, ok := cusps[cusp]; !ok || distance < best.distance {
			cusps[cusp] = cuspTile{matrix: m, width: cosets.Width(t.coset), distance: distance}
		}

		for _, side := range subgroup.Sides() {
			isWayBack := t.parent != nil && side == t.side.Opposite()
			if beyond := cosets.Across(t.coset, side); !isWayBack && !isFull(beyond) {
				next.add(tile{parent: m, side: side, coset: beyond, rough: next.across(t.rough, side)})
			}
		}
	}

	for _, t := range cusps {
		round := hecke.Translation(big.NewInt(int64(t.width)))
		offer(g.Times(*t.matrix, round).Mul(t.matrix.Adjugate()))
	}
	return nil
}

// cuspTile is the tile at a cusp whose horocycle is nearest to the centre.
type cuspTile struct {
	matrix   *exact.Matrix
	width    int
	distance float64
}
