package render

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/palette"
	"horocycle/render/scene"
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
		if k%5 == 0 {
			p.Scene.Coloring = func(exact.Matrix) func([]float64) scene.Role {
				roles := []scene.Role{scene.Accent, scene.Structure}
				return func(moves []float64) scene.Role { return roles[len(moves)%2] }
			}
		}

		o := Options{Size: camera.Size{W: 280 + rng.IntN(40), H: 150 + rng.IntN(20)}, Samples: 1 + k%7/5}
		holdTogether(t, fmt.Sprint("picture ", k), p, o, 3)
	}
}

func TestKernelsPaintSurfacesAsThePortablePathDoes(t *testing.T) {
	rng, others := rand.New(rand.NewPCG(20, 2)), beyondProducts(t)
	for k := range 72 {
		p := surfacePicture(t, rng, k)
		p.Layers |= NewLayerSet(Function) | []LayerSet{0, NewLayerSet(Edges), NewLayerSet(Tiles, Ford, Domain)}[k%3]

		all := formulas(p.Group)
		for _, name := range []string{"sum of Eisenstein", "height", "newform 27"} {
			all[name] = others[name]
		}

		name := slices.Sorted(maps.Keys(all))[rng.IntN(len(all))]
		p.Portrait.Formula = all[name]
		p.Portrait.Coding.Contours = palette.AllContours()[rng.IntN(len(palette.AllContours()))]
		p.Portrait.Coding.Palette = palette.Palettes()[rng.IntN(len(palette.Palettes()))]

		o := Options{Size: camera.Size{W: 280 + rng.IntN(40), H: 100 + rng.IntN(20)}, Samples: 1 + k%7/6}
		holdTogether(t, fmt.Sprint("picture ", k, ", ", name, " in ", p.Portrait.Coding.Palette), p, o, 3)
	}
}

// Where Z is the formula, a pixel's colour says what point the kernels found, and the camera says so independently.
func TestAPortraitOnASurfaceShowsThePointUnderEachPixel(t *testing.T) {
	size := camera.Size{W: 600, H: 400}
	for _, coarse := range []int{1, 4} {
		for _, lag := range []float64{0, 0.4} {
			p := portrait(group(t, 3), camera.Fit(camera.QDisk, size), modfunc.Z())
			p.View.Lag = lag
			img := drawn(t, p, Options{Size: size, Coarse: coarse})

			seen := 0
			for k := range size.W * size.H / 16 {
				x, y := 4*(k%(size.W/4))+2, 4*(k/(size.W/4))+2
				spot, ok := p.View.SpotAt(size, complex(float64(x)+0.5, float64(y)+0.5))
				z, room := spot.Z.Float(), 4*spot.Pixel.Float()
				if !ok || imag(z) < room || math.Abs(real(z)) > 0.5-room {
					continue
				}

				seen++
				got, want := img.RGBAAt(x, y), p.Portrait.Coding.Color(cmplx.Log(z))
				if colorGap(got, want) > 2 {
					t.Fatalf("lag %v, squares of %d: %v is %v, want %v", lag, coarse, z, got, want)
				}
			}
			if seen < 1000 {
				t.Errorf("lag %v: only %d pixels show the plane", lag, seen)
			}
		}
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

// BenchmarkSurfaces draws what is dearer than the first view: the ground, a passage, a surface that fills the
// image, and layers and names over a portrait.
func BenchmarkSurfaces(b *testing.B) {
	g, o, all := hecke.Modular(), Options{Size: camera.Size{W: 1920, H: 1080}}, beyondProducts(b)
	sum := Portrait{Formula: all["sum of Eisenstein"]}
	newform := Portrait{Formula: all["newform 11"], Coding: palette.Coding{Palette: palette.Dusk}}

	sphere, disk := camera.Fit(camera.Sphere, o.Size), camera.Fit(camera.QDisk, o.Size)
	passage, near := disk, disk
	passage.Lag = 0.3
	near.Center, near.Width = precise.FromComplex(0.6, 128), precise.FromFloat(0.5, 128)

	tiles := NewLayerSet(Tiles, Edges, Ford)
	for _, c := range []struct {
		name    string
		picture Picture
	}{
		{"ground", Picture{View: sphere, Layers: tiles.With(Plane, true).With(Axes, true)}},
		{"passage", Picture{View: passage, Layers: tiles}},
		{"near", Picture{View: near, Layers: tiles}},
		{"names", Picture{View: sphere, Layers: tiles | NewLayerSet(Domain, Axes, Cusps)}},
		{"sum-sphere", Picture{View: sphere, Layers: NewLayerSet(Function, Edges, Domain), Portrait: sum}},
		{"sum-q-disk", Picture{View: disk, Layers: NewLayerSet(Function, Edges, Domain), Portrait: sum}},
		{"newform-sphere", Picture{View: sphere, Layers: NewLayerSet(Function), Portrait: newform}},
		{"newform-q-disk", Picture{View: disk, Layers: NewLayerSet(Function), Portrait: newform}},
	} {
		b.Run(c.name, func(b *testing.B) {
			p := c.picture
			p.Group, p.Names.Number = g, exact.Number.String

			var r Renderer
			img := drawn(b, p, o)
			for b.Loop() {
				if _, err := r.Draw(context.Background(), p, o, img); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
