package render

import (
	"image"
	"math"
	"math/big"
	"math/cmplx"
	"slices"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func drawnSheet(t *testing.T, p Picture, o Options) *sheet {
	s, err := new(Renderer).begin(p, o)
	if err != nil {
		t.Fatal(err)
	}

	s.pixels = s.blankImage()
	s.canvas = s.renderer.raster.On(s.pixels)
	if err := s.draw(t.Context()); err != nil {
		t.Fatal(err)
	}
	return s
}

func darkness(img *image.RGBA, x, y int) int { return 255 - int(img.RGBAAt(x, y).R) }

// isInkedNear reports whether a line comes within a pixel of one.
func isInkedNear(img *image.RGBA, x, y int) bool {
	for k := range 9 {
		if darkness(img, x+k%3-1, y+k/3-1) > 40 {
			return true
		}
	}
	return false
}

// The tree is the orbit of the unit circle's arc, and the walk must agree with the reduction of each pixel.
func TestTreeIsTheOrbitOfAnArc(t *testing.T) {
	o := Options{Size: camera.Size{W: 400, H: 260}}
	flow := precise.FromMobius(plane.Mobius{A: 1, B: 0.5, C: 0.25, D: 1.125}, 4000)

	for _, q := range []int{3, 5, 8} {
		for name, view := range views(q) {
			for _, moved := range []*precise.Mobius{nil, &flow} {
				p := Picture{Group: group(t, q), View: view, Layers: NewLayerSet(Tree), Scene: scene.Scene{Flow: moved}}
				s := drawnSheet(t, p, o)
				if on, wrong := compareWithOrbit(s); on < 50 || wrong > 0 {
					t.Errorf("q = %d, %s, flow %t: %d pixels are on the tree, and %d wrong",
						q, name, moved != nil, on, wrong)
				}
			}
		}
	}
}

func compareWithOrbit(s *sheet) (on, wrong int) {
	for y := 1; y < s.Size.H-1; y++ {
		for x := 1; x < s.Size.W-1; x++ {
			z, pixel, _ := s.pullBack(s.lens.Local, complex(float64(x)+0.5, float64(y)+0.5))
			if imag(z) < 25*pixel {
				continue
			}

			for step := range plane.ReductionSteps(real(z), imag(z), s.Group.LambdaFloat()) {
				if step.Stretch == 0 {
					z = complex(step.X, step.Y)
					break
				}
				pixel *= step.Stretch
			}

			switch distance := (cmplx.Abs(z) - 1) / pixel; {
			case distance < 0.4:
				if on++; !isInkedNear(s.pixels, x, y) {
					wrong++
				}
			case distance > 3 && darkness(s.pixels, x, y) > 0:
				wrong++
			}
		}
	}
	return on, wrong
}

// Each region is tinted by its own vector: that of the cusp of the tile at a pixel, which is found exactly.
func TestRegionsHaveTheirVectors(t *testing.T) {
	g, o := group(t, 3), Options{Size: camera.Size{W: 300, H: 200}}
	grey := func(p, q *big.Int) float64 { return 0.2 * float64(p.Bit(0)+2*q.Bit(0)) }
	tree := &scene.Tree{
		Region: func(v scene.Vector) scene.Region { return scene.Region{Grey: grey(v.P, v.Q)} },
		Edge: func(e, f scene.Vector) scene.Edge {
			if det := new(big.Int).Mul(e.P, f.Q); det.Sub(det, new(big.Int).Mul(e.Q, f.P)).Cmp(big.NewInt(1)) != 0 {
				t.Errorf("an edge has the determinant %v", det)
			}
			return scene.Edge{}
		},
	}

	all := views(3)
	all["in a cusp"] = deepView(precise.FromFloat(0.5, 800), 100)
	all["near a cusp"] = deepView(precise.FromFloat(0.5, 800), 3)
	all["at a vertex"] = camera.View{Center: precise.FromComplex(g.Rho(), 128), Width: precise.FromFloat(1e-6, 128)}
	all["in a region"] = camera.View{Center: precise.FromComplex(0.47+0.9i, 128), Width: precise.FromFloat(1e-3, 128)}

	for name, view := range all {
		style := Style{Scheme: Print, LineWidth: 0.01}
		img := drawn(t, Picture{Group: g, View: view, Style: style, Scene: scene.Scene{Tree: tree}}, o)

		inside, wrong := 0, 0
		for k := range 60 {
			x, y := 15+k%10*30, 15+k/10*30
			spot, ok := view.SpotAt(o.Size, complex(float64(x)+0.5, float64(y)+0.5))
			if !ok || spot.Z.Im.Cmp(spot.Pixel.Times(4)) < 0 {
				continue
			}

			reduction, err := g.Reduce(t.Context(), g.Point(spot.Z))
			if err != nil {
				t.Fatal(err)
			}

			p, _ := reduction.Matrix.D.BigInt()
			q, _ := reduction.Matrix.C.BigInt()
			if inside++; math.Abs(float64(darkness(img, x, y))-255*grey(p, q)) > 3 {
				wrong++
			}
		}

		if inside < 15 || wrong > inside/10 { // a few lie on edges
			t.Errorf("%s: %d of %d pixels have the wrong tint", name, wrong, inside)
		}
	}
}

// Near a cusp the large edges along its region are out of sight, and there are ever more of them.
func TestWalkIsShortNearACusp(t *testing.T) {
	for depth := range 20 {
		p := Picture{Group: group(t, 3), View: deepView(precise.FromFloat(0.5, 800), depth), Layers: NewLayerSet(Tree)}
		s := drawnSheet(t, p, Options{Size: camera.Size{W: 300, H: 200}})
		if tree, _ := s.findTree(t.Context()); len(tree.edges) > 3000 {
			t.Errorf("at the width 1e-%d the walk meets %d edges", depth, len(tree.edges))
		}
	}
}

func TestFiniteTreeCrossesEachLine(t *testing.T) {
	asked := 0
	tree := &scene.Tree{Edge: func(_, _ scene.Vector) scene.Edge {
		asked++
		return scene.Edge{}
	}}

	p := Picture{Group: group(t, 3), View: camera.Home(camera.Disk), Extent: Extent{Depth: 3}}
	p.Scene.Tree = tree
	drawn(t, p, Options{Size: camera.Size{W: 600, H: 400}})
	if want := 1 + 4 + 8 + 16; asked != want {
		t.Errorf("the tree has %d edges, want %d", asked, want)
	}
}

func TestLongNumbersAreRounded(t *testing.T) {
	for text, want := range map[string][]string{
		"-1234567":    {"-1234567"},
		"-1234567890": {"-1234567890", `-1.235{\cdot}10^{9}`, `-1.2{\cdot}10^{9}`},

		"99999" + new(big.Int).Lsh(big.NewInt(1), 200).String(): {`1.000{\cdot}10^{66}`, `1.0{\cdot}10^{66}`},
	} {
		if got := spellings(text); !slices.Equal(got, want) {
			t.Errorf("%s is spelt %q, want %q", text, got, want)
		}
	}
}
