package forms

import (
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
)

// The regions above and below the middle of the disk are those that the landmark has there.
func TestDiskIsCentredOnTheLandmark(t *testing.T) {
	g, view := hecke.Modular(), camera.Home(camera.Disk)

	for _, c := range []struct {
		form         [3]int64
		above, below int // their signs
	}{
		{[3]int64{1, 0, -7}, 1, -1}, {[3]int64{-11, 35, -27}, 1, -1}, {[3]int64{749, 2207, -1712}, 1, -1},
		{[3]int64{0, 1e15, 7}, 1, -1},
		{[3]int64{2, 7, 3}, 1, -1}, {[3]int64{-2, 7, -3}, 1, -1}, {[3]int64{4, 4, 1}, 1, 0}, {[3]int64{0, 3, 0}, 0, 0},
	} {
		form := quadform.Form{A: g.Int(c.form[0]), B: g.Int(c.form[1]), C: g.Int(c.form[2])}
		land, err := topograph.New(t.Context(), form)
		if err != nil {
			t.Fatal(err)
		}

		w := topographWalk{land: land}
		w.products, _ = g.NewProducts(t.Context(), 0, func(m exact.Matrix, _ int) exact.Matrix { return m })
		for z, want := range map[complex128]int{9i: c.above, 0.1i: c.below} {
			pointer := topic.Pointer{Spot: camera.Spot{Z: precise.FromComplex(z, 128)}, View: view}
			if v, ok := w.regionInPlane(t.Context(), pointer); !ok || land.Value(v).Sign() != want {
				t.Errorf("%v: the region at %v is %v, want one with the sign %d", c.form, z, v, want)
			}
		}
	}
}
