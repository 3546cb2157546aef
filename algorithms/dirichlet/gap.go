package dirichlet

import (
	"context"
	"iter"
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
)

// closeGap looks for a site over the stretch of the real axis that lies open before a real side.
func (h *hull) closeGap(ctx context.Context, k int, o *orbit) (_ exact.Matrix, found bool) {
	if !h.corner(k - 1).isReal() {
		return exact.Matrix{}, false
	}

	open := vectorOf(h.vertex(k).Point)
	for tile := range o.tilesOverGap(ctx, h.normal(h.corner(k-1)), h.normal(h.corner(k))) {
		if member := o.memberNear(tile); normalTo(h.center, member).dot(open).Sign() < 0 {
			return member, true
		}
	}
	return exact.Matrix{}, false
}

// tilesOverGap yields the words of ever lower tiles over the gap between the bisectors with two normals. They are only
// guesses, so floats find them for as long as they resolve the height.
func (o *orbit) tilesOverGap(ctx context.Context, before, after vector) iter.Seq[hecke.Word] {
	const prec, tries = 128, 40
	const share = 0.4771 // of the way across, which is likely to be no cusp
	const lowest, farthest = 0x1p-44, 0x1p40

	return func(yield func(hecke.Word) bool) {
		n := 0

		_, from := before.roughEnds()
		to, _ := after.roughEnds()
		size := max(1, math.Abs(from), math.Abs(to))
		for height := (to - from) / 2; n < tries && size < farthest && height > lowest*size; height /= 2 {
			if !yield(o.roughTile(from+share*(to-from), height)) {
				return
			}
			n++
		}

		_, left := before.ends(prec)
		right, _ := after.ends(prec)
		if left == nil || right == nil || right.Cmp(*left) <= 0 {
			return
		}

		gap := right.Sub(*left)
		for ; n < tries; n++ {
			z := precise.Complex{Re: left.Add(gap.Times(share)), Im: gap.Shift(-n - 1)}
			bits := uint(max(0, -gap.Exponent())+n) + 40

			r, err := o.group.Reduce(ctx, o.group.Point(z.WithPrec(bits)))
			if err != nil || !yield(r.Tile()) { // it fails only if cancelled
				return
			}
		}
	}
}

// roughTile returns the word of the tile that floats find for x + iy.
func (o *orbit) roughTile(x, y float64) hecke.Word {
	w, inversion := make(hecke.Word, 0, 32), hecke.Inversion()
	for step := range plane.ReductionSteps(x, y, o.group.LambdaFloat()) {
		w = append(w, hecke.Translation(big.NewInt(int64(step.Widths))), inversion)
	}
	return w[:len(w)-1]
}
