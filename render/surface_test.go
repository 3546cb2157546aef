package render

import (
	"context"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/geometry/plane"
	"horocycle/geometry/space"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

func TestTheQDiskIsTheExponentialAtAnyWidth(t *testing.T) {
	size, g := camera.Size{W: 800, H: 500}, group(t, 5)
	for _, c := range []struct{ center, width complex128 }{
		{0, 3}, {0, 1e-200}, {0.6 + 0.8i, 0.02}, {0.6 + 0.8i, 0.005}, {-1, 1e-7}, {0.1i, 1e-5},
	} {
		v := camera.View{
			Model: camera.QDisk, Field: g.Field,
			Center: precise.FromComplex(c.center, 128), Width: precise.FromFloat(real(c.width), 128),
		}
		for _, at := range []complex128{410 + 240i, 450 + 300i, 390 + 330i} {
			spot, ok := v.SpotAt(size, at)
			q := cmplx.Exp(2i * math.Pi * spot.Z.Float() / complex(g.LambdaFloat(), 0))
			miss := cmplx.Abs((q-c.center)/c.width*800 - size.Offset(at))
			if ok && miss > 0.01 || !ok && at == 390+330i {
				t.Errorf("%v at %v: %v pixels off", c, at, miss)
			}
		}
	}
}

// A shape is carried to the page and the layers are pulled back from it, by different code.
func TestShapesCoverThePointsThatTheyHold(t *testing.T) {
	rng, size := rand.New(rand.NewPCG(3, 18)), camera.Size{W: 300, H: 200}
	for k := range 40 {
		v := camera.Home(camera.Models()[k%4])
		v.Turn, v.Tilt, v.Lag = 360*rng.Float64(), 60*rng.NormFloat64(), float64(k/4%2)*rng.Float64()
		center, radius := complex(0.1*rng.NormFloat64(), 0.5), 0.2+0.2*rng.Float64()
		if v.Model == camera.Sphere {
			radius *= 8
		}
		disk := scene.Shape{Arcs: plane.Circle(center, radius), Role: scene.Accent, Fill: 1}
		p := Picture{Group: hecke.Modular(), View: v, Style: Style{Scheme: Print}}
		p.Scene.Shapes = []scene.Shape{disk}
		img := drawn(t, p, Options{Size: size})
		for range 300 {
			x, y := rng.IntN(size.W), rng.IntN(size.H)
			at := complex(float64(x)+0.5, float64(y)+0.5)
			spot, ok := v.SpotAt(size, at)
			_, upper := v.SpotAt(size, at+2+2i)
			_, lower := v.SpotAt(size, at-2-2i)
			depth := (radius - cmplx.Abs(spot.Z.Float()-center)) / spot.Pixel.Float()
			if ok && upper && lower && math.Abs(depth) > 4 && math.Abs(real(spot.Z.Float())) < 0.4 &&
				(img.RGBAAt(x, y).R < 128) != (depth > 0) {
				t.Fatalf("%v, lag %v: the pixel %v is %v, at a depth of %v",
					v.Model, v.Lag, at, img.RGBAAt(x, y), depth)
			}
		}
	}
}

func TestAFlowByAMemberLeavesTheLayersAsTheyWere(t *testing.T) {
	g, o := hecke.Modular(), Options{Size: camera.Size{W: 240, H: 160}}
	for _, m := range camera.Models() {
		p := Picture{Group: g, View: camera.Home(m), Layers: NewLayerSet(Tiles, Edges, Ford)}
		still := drawn(t, p, o)
		p.Scene.Flow = new(g.Matrix(2, 1, 1, 1).Approx(128))
		if worst, where := difference(still, drawn(t, p, o)); worst > 8 {
			t.Errorf("%v: %v levels off at %v", m, worst, where)
		}
		p.Scene.Flow = new(precise.FromMobius(plane.Mobius{A: 1, B: 0.5, D: 1}, 128))
		if worst, _ := difference(still, drawn(t, p, o)); worst < 8 {
			t.Errorf("%v: nothing flows", m)
		}
	}
	still := Picture{Group: g, View: camera.Home(camera.Sphere), Layers: NewLayerSet(Plane)}
	if still.Camera().Pole != (space.Point{H: 1}) {
		t.Errorf("the sphere at rest hangs from %v", still.Camera().Pole)
	}
}

func BenchmarkFlow(b *testing.B) {
	for _, m := range camera.Models() {
		b.Run(m.String(), func(b *testing.B) {
			p := Picture{Group: hecke.Modular(), View: camera.Home(m), Layers: NewLayerSet(Tiles, Edges, Ford)}
			o := Options{Size: camera.Size{W: 1920, H: 1080}}
			var r Renderer
			img := drawn(b, p, o)
			for t := 0.0; b.Loop(); t += 0.01 {
				cosh, sinh := complex(math.Cosh(math.Mod(t, 1)), 0), complex(math.Sinh(math.Mod(t, 1)), 0)
				p.Scene.Flow = new(precise.FromMobius(plane.Mobius{A: cosh, B: sinh, C: sinh, D: cosh}, 256))
				if _, err := r.Draw(context.Background(), p, o, img); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
