package editor

import (
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/render/camera"
)

func TestAViewBeyondTheBoundaryMissesThePlane(t *testing.T) {
	for _, c := range []struct {
		model  camera.Model
		center complex128
		width  float64
		misses bool
	}{
		{camera.HalfPlane, -0.3i, 1, true},
		{camera.HalfPlane, -0.2i, 1, false},
		{camera.HalfPlane, -1e-200i, 1e-200, true},
		{camera.Disk, 0, 100, false},
		{camera.Disk, 1.4, 1, false},
		{camera.Disk, -1.6, 1, true},
		{camera.Disk, 1.3 + 1i, 1, true},
		{camera.Sphere, 5, 1, false},
	} {
		view := camera.View{
			Model:  c.model,
			Center: precise.FromComplex(c.center, 64),
			Width:  precise.FromFloat(c.width, 64),
		}
		if got := missesPlane(view, camera.Size{W: 800, H: 400}); got != c.misses {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}
