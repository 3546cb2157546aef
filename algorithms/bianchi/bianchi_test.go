package bianchi

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/precise"
)

func point(z complex128, h float64) Point {
	return Point{precise.FromComplex(z, 64), precise.FromFloat(h, 64)}
}

// The reduction and the floor are worked out apart, and the floor's faces must fill the base.
func TestReducedPointsLieOverTheFloorAndAreAsHighAsAnyImage(t *testing.T) {
	rng := rand.New(rand.NewPCG(8, 1))
	for _, r := range Rings()[1:] {
		floor, area := r.Floor(), 0.0
		for _, f := range floor {
			for k, corner := range f.Corners {
				area += imag(cmplx.Conj(corner)*f.Corners[(k+1)%len(f.Corners)]) / 2
				if f.Height(corner) < r.leastHeight()-1e-9 {
					t.Errorf("D = %d: the floor sinks to %v", r, f.Height(corner))
				}
			}
		}
		turns := map[Ring]float64{-4: 2, -3: 3}
		if math.Abs(area*max(1, turns[r])-imag(r.W())) > 1e-8 {
			t.Errorf("D = %d: the faces cover an area of %v", r, area)
		}
		for k := range 40 {
			p := point(complex(9*rng.NormFloat64(), 9*rng.NormFloat64()), math.Pow(10, -float64(k)/2))
			reduced, _ := r.Reduce(t.Context(), p)
			z := reduced.Image.Float()
			image := p.WithPrec(400).Under(r.Mobius(reduced.Matrix, 400)).Float()
			if !r.Det(reduced.Matrix).Equal(Int(1, 0)) || cmplx.Abs(image.Z-z.Z) > 1e-12 {
				t.Fatalf("D = %d: the matrix does not give the image", r)
			}
			if slices.ContainsFunc(floor, func(f Face) bool { return f.Height(z.Z) > z.H+1e-9 }) {
				t.Fatalf("D = %d: %v is beneath the floor", r, z)
			}
			c, d := Int(rng.Int64N(19)-9, rng.Int64N(19)-9), Int(rng.Int64N(19)-9, rng.Int64N(19)-9)
			if m, ok := r.Complete(c, d); ok {
				again, _ := r.Reduce(t.Context(), reduced.Image.Under(r.Mobius(m, 200)))
				if math.Abs(again.Image.Float().H/z.H-1) > 1e-9 {
					t.Fatalf("D = %d: one orbit has the heights %v and %v", r, z.H, again.Image.Float().H)
				}
			}
		}
		for _, corner := range floor[len(floor)-1].Corners { // where several faces and walls meet
			reduced, _ := r.Reduce(t.Context(), point(corner, floor[len(floor)-1].Height(corner)))
			if len(reduced.Steps) > 1 {
				t.Errorf("D = %d: a corner of the floor took %d steps", r, len(reduced.Steps))
			}
		}
	}
}
