package render

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
)

// surfacePicture returns the k'th of a round of pictures on the sphere, the sphere over its plane, the q-disk and the
// stages of the passages to them, from any side, at any zoom, and at rest or flowing.
func surfacePicture(t *testing.T, rng *rand.Rand, k int) Picture {
	p := Picture{Group: group(t, []int{3, 3, 5, 12}[rng.IntN(4)]), View: camera.Home(camera.QDisk)}
	if k%4 < 2 {
		p.View = camera.Home(camera.Sphere)
		p.View.Turn, p.View.Tilt = 360*rng.Float64(), max(-90, min(90, 45*rng.NormFloat64()))
	}
	if k%4 == 1 {
		p.Layers = NewLayerSet(Plane)
	}
	if k%4 == 3 {
		p.View.Lag = min(1, 1.1*rng.Float64())
	}

	normal := func() complex128 { return complex(rng.NormFloat64(), rng.NormFloat64()) }
	if rng.IntN(2) == 0 {
		p.View.Center = precise.FromComplex(0.4*normal(), 128)
		p.View.Width = precise.FromFloat(5*math.Pow(10, -2.5*rng.Float64()), 128)
	}
	if rng.IntN(2) == 0 {
		flow := plane.Mobius{A: normal(), B: normal(), C: normal(), D: normal()}.Unimodular()
		p.Scene.Flow = new(precise.FromMobius(flow, 128))
	}

	p.Style.Transparent = rng.IntN(4) == 0
	p.Style.Scheme = Schemes()[rng.IntN(len(Schemes()))]
	return p
}

func TestKernelsShadeSurfacesAsThePortablePathDoes(t *testing.T) {
	rng := rand.New(rand.NewPCG(20, 1))
	for k := range 120 {
		p := surfacePicture(t, rng, k)
		for _, layer := range []Layer{Tiles, Edges, Ford, Indisks, Farey} {
			if rng.IntN(3) > 0 {
				p.Layers |= NewLayerSet(layer)
			}
		}

		o := Options{Size: camera.Size{W: 280 + rng.IntN(40), H: 150 + rng.IntN(20)}, Samples: 1 + k%7/5}
		holdTogether(t, fmt.Sprint("picture ", k), p, o, 3)
	}
}

func TestSurfacesBeyondFloat32AreShadedAllTheSame(t *testing.T) {
	o := Options{Size: camera.Size{W: 301, H: 121}}
	for _, width := range []float64{1e-3, 1e-6, 1e-20, 1e-200} {
		for _, lag := range []float64{0, 1e-9, 0.5, 1} {
			p := Picture{Group: group(t, 3), View: camera.Home(camera.QDisk), Layers: NewLayerSet(Tiles, Edges, Ford)}
			p.View.Width, p.View.Lag = precise.FromFloat(width, 128), lag
			holdTogether(t, fmt.Sprint("the q-disk ", width, " wide, lagging by ", lag), p, o, 3)
		}
	}

	for _, width := range []float64{1e3, 3, 1e-3, 1e-6} {
		for _, tilt := range []float64{0, 90, -90} {
			p := Picture{Group: group(t, 3), View: camera.Home(camera.Sphere), Layers: NewLayerSet(Tiles, Edges, Plane)}
			p.View.Width, p.View.Tilt = precise.FromFloat(width, 128), tilt
			holdTogether(t, fmt.Sprint("the sphere ", width, " wide, tilted by ", tilt), p, o, 3)
		}
	}
}
