package dirichlet

import (
	"container/heap"
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/progress"
	"horocycle/algorithms/subgroup"
	"horocycle/geometry/plane"
)

// tile is a neighbour of a visited one, not yet multiplied out.
type tile struct {
	parent   *exact.Matrix
	side     subgroup.Side
	coset    int
	rough    plane.Mobius
	distance float64
}

type nearest []tile

func (n nearest) Len() int           { return len(n) }
func (n nearest) Less(i, j int) bool { return n[i].distance < n[j].distance }
func (n nearest) Swap(i, j int)      { n[i], n[j] = n[j], n[i] }
func (n *nearest) Push(x any)        { *n = append(*n, x.(tile)) }

func (n *nearest) Pop() any {
	last := (*n)[len(*n)-1]
	*n = (*n)[:len(*n)-1]
	return last
}

// nearMembers walks outward from the centre's tile, and enters each coset so many
// times. Two tiles of one coset differ by a member, and those that are both near
// the centre are likely to lie on either side of the polygon's edge. The
// polygon also runs out to the nearest point of each cusp, however wide that is.
// It returns the nearest tile of each coset.
func nearMembers(ctx context.Context, g hecke.Group, cosets *subgroup.Group, base int, center exact.Point, visits int, offer func(exact.Matrix)) ([]exact.Matrix, error) {
	const highest = 2 // from higher up the walk would only go round the cusp
	z := center.Approx(53)
	from, middle, lambda := complex(z.Re.Float(), min(highest, z.Im.Float())), 1.2i, complex(g.LambdaFloat(), 0)
	steps := [...]plane.Mobius{subgroup.Right: {A: 1, B: lambda, D: 1}, subgroup.Left: {A: 1, B: -lambda, D: 1}, subgroup.Arc: {B: -1, C: 1}}
	met, next := make([][]exact.Matrix, cosets.Index()), nearest{{coset: base, rough: plane.Identity()}}
	cusps := map[int]tile{}
	for done := 0; len(next) > 0 && ctx.Err() == nil; {
		t, m := heap.Pop(&next).(tile), g.Identity()
		if len(met[t.coset]) == visits {
			continue
		} else if t.parent != nil {
			m = g.Times(*t.parent, t.side.Letter())
		}
		if slices.ContainsFunc(met[t.coset], m.EqualUpToSign) {
			continue
		}
		if met[t.coset] = append(met[t.coset], m); len(met[t.coset]) > 1 {
			offer(m.Mul(met[t.coset][0].Adjugate()))
		}
		if cusp, horodistance := cosets.Cusp(t.coset), plane.Norm(t.rough.A-from*t.rough.C); cusps[cusp].parent == nil || horodistance < cusps[cusp].distance {
			cusps[cusp] = tile{parent: &m, coset: t.coset, distance: horodistance}
		}
		done++
		progress.Report(ctx, 0.5*float64(done)/float64(visits*cosets.Index()))
		for _, side := range subgroup.Sides() {
			if rough := t.rough.Mul(steps[side]); t.parent == nil || side != t.side.Opposite() {
				// This grows with the distance from the centre to the tile's middle, and does not cancel.
				distance := plane.Norm(rough.A*middle + rough.B - from*(rough.C*middle+rough.D))
				heap.Push(&next, tile{&m, side, cosets.Across(t.coset, side), rough, distance})
			}
		}
	}
	for _, t := range cusps {
		round := hecke.Translation(big.NewInt(int64(cosets.Width(t.coset))))
		offer(g.Times(*t.parent, round).Mul(t.parent.Adjugate()))
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}

	first := make([]exact.Matrix, len(met))
	for coset, tiles := range met {
		first[coset] = tiles[0]
	}
	return first, nil
}
