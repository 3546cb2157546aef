package camera

import (
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"horocycle/algorithms/precise"
	"horocycle/render/scene"
)

var size = Size{W: 800, H: 600}

func TestZoomHoldsThePointUnderThePointer(t *testing.T) {
	const about = 500 + 250i
	for _, m := range Models() {
		v := Home(m)
		spot, _ := v.SpotAt(size, about)
		for range 200 {
			v = v.Zoom(size, about, 2)
		}
		at, ok := v.Pan(size, 30-20i).PixelOf(size, scene.At(spot.Z))
		if !ok || cmplx.Abs(at-(about+30-20i)) > 1e-3 || v.Check() != nil {
			t.Errorf("%s: the point is now at %v (%v)", m, at, v.Check())
		}
	}
}

func TestZoomNearTheBoundaryReachesTheLimit(t *testing.T) {
	for _, m := range Models() {
		v := Home(m)
		edge, _ := v.PixelOf(size, scene.Place{Z: 0.3})
		for range 400 {
			v = v.Zoom(size, edge-3i, 1000)
		}
		if width := log10(v.Width); math.Abs(width-m.leastWidth()) > 1e-6 {
			t.Errorf("%s: stopped at a width of 1e%g", m, width)
		}
	}
}

func TestChangingTheModelKeepsADeepPlace(t *testing.T) {
	width := precise.PowerOfTen(-200, 64)
	v := View{Center: precise.Complex{Re: precise.Pi(2000), Im: width}, Width: width}
	if at, ok := v.WithModel(Disk).PixelOf(size, scene.At(v.Center)); !ok || cmplx.Abs(at-(400+300i)) > 1e-6 {
		t.Errorf("the centre went to %v", at)
	}
}

func TestLimitsAreNamed(t *testing.T) {
	for want, v := range map[string]View{
		"positive": {Width: precise.FromFloat(-1, 64)},
		"1e-1000":  {Width: precise.PowerOfTen(-1001, 64)},
		"1e9":      {Width: precise.PowerOfTen(10, 64)},
		"boundary": {Center: precise.FromComplex(1i, 64), Width: precise.PowerOfTen(-12, 64)},
	} {
		if err := v.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a message with %q", err, want)
		}
	}
}

func TestAFlightZoomsEvenlyAndKeepsItsGoalInSight(t *testing.T) {
	third := precise.FromFloat(1, 4000).Over(3)
	from := Above(precise.FromFloat(2, 64), precise.PowerOfTen(-2, 64), size)
	to := Above(third, precise.PowerOfTen(-500, 64), size)
	for s := 0.05; s < 1; s += 0.1 {
		v := Between(from, to, s)
		at, ok := v.PixelOf(size, scene.At(to.Center))
		want := 2.44 - 502.44*s
		if !ok || cmplx.Abs(size.Offset(at)) > float64(size.W) || math.Abs(log10(v.Width)-want) > 0.1 {
			t.Errorf("at %.2f the goal is at %v, and the width 1e%.1f", s, at, log10(v.Width))
		}
	}
}

func TestAZoomByAnyFactorStaysWithinTheLimits(t *testing.T) {
	for _, m := range Models() {
		for _, factor := range []float64{math.SmallestNonzeroFloat64, 1e-300, 1e300, math.Inf(1)} {
			if err := Home(m).Zoom(size, 500+250i, factor).Check(); err != nil {
				t.Errorf("%s by %g: %v", m, factor, err)
			}
		}
	}
}
