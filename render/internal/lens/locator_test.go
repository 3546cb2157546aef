package lens

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/internal/simd"
)

var screen = camera.Size{W: 1920, H: 1080}

// surfaces returns the sphere, the sphere over its plane, the q-disk and a stage on the way to it.
func surfaces(rng *rand.Rand) (all []camera.Surface) {
	sphere, disk := camera.Fit(camera.Sphere, screen), camera.Fit(camera.QDisk, screen)
	sphere.Turn, sphere.Tilt = 360*rng.Float64(), 10+70*rng.Float64()
	all = append(sphere.Surfaces(screen), disk.Surfaces(screen)...)

	sphere.Pole, disk.Lag = space.Point{Z: complex(rng.Float64(), 0), H: 0.5 + rng.Float64()}, rng.Float64()
	return append(append(all, sphere.Surfaces(screen)...), disk.Surfaces(screen)...)
}

// The pictures would be the same if every row were left to the portable path, so this asks that none is.
func TestRowsAreLocatedWithinTheirNoise(t *testing.T) {
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}

	rng, row := rand.New(rand.NewPCG(20, 3)), new(simd.Row)
	for range 100 {
		back := plane.Mobius{A: 1, B: complex(rng.Float64(), 0), C: complex(rng.Float64()-1, 0), D: 1}.Unimodular()
		for _, surface := range surfaces(rng) {
			locator := NewLocator(surface, back)
			first := screen.Offset(complex(rng.Float64(), 1080*rng.Float64()))
			left, right := locator.Span(first, screen.W)

			for x := range screen.W {
				if (x < left || x >= right) && surface.Hit(first+complex(float64(x), 0)).Cover > 0 {
					t.Fatalf("%T: column %d is hit, outside the span from %d to %d", surface, x, left, right)
				}
			}

			for x := left; x < right; x += simd.RowWidth {
				row.Count = min(simd.RowWidth, right-x)
				if !locator.Locate(row, first+complex(float64(x), 0)) {
					t.Fatalf("%T: the row at %v is lost", surface, first)
				}
				checkRow(t, row, surface, back, first+complex(float64(x), 0))
			}
		}
	}
}

func checkRow(t *testing.T, row *simd.Row, surface camera.Surface, back plane.Mobius, first complex128) {
	t.Helper()
	for k := range row.Count {
		hit := surface.Hit(first + complex(float64(k), 0))
		if math.Abs(max(0, hit.Cover)-float64(row.Cover[k])) > 2e-3 {
			t.Fatalf("%T at %v + %d: the cover is %v, want %v", surface, first, k, row.Cover[k], hit.Cover)
		}
		if row.Depth[k] < 1 {
			continue
		}

		// The noise leaves out the rounding of the coordinates themselves.
		got, want := complex(float64(row.X[k]), float64(row.Y[k])), back.Apply(hit.Z)
		if cmplx.Abs(got-want) > float64(row.Noise[k])*imag(want)+3e-7*cmplx.Abs(want) {
			t.Fatalf("%T at %v + %d: the point is %v ± %v, want %v", surface, first, k, got, row.Noise[k], want)
		}
	}
}

func TestOrbitsAreLocatedHoweverFarTheyHaveFlowed(t *testing.T) {
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}

	ball := camera.Fit(camera.Sphere, screen).Surfaces(screen)[0]
	cosh, sinh := complex(math.Cosh(8), 0), complex(math.Sinh(8), 0)
	locator := NewLocator(ball, plane.Mobius{A: 2 * cosh, B: 2*sinh + cosh/3, C: sinh / 2, D: cosh/2 + sinh/12})

	row := &simd.Row{Count: simd.RowWidth}
	if locator.Locate(row, 0) {
		t.Error("float32 is said to resolve points that are crowded within 1e-6")
	}
	if !locator.ForOrbits(1).Locate(row, 0) {
		t.Error("their orbits are lost too")
	}
}
