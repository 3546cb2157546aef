package palette

import (
	"image/color"
	"math"
	"testing"

	"horocycle/render/internal/cyclic"
)

// inOklab is Ottosson's forward map, which the package does not use.
func inOklab(c color.RGBA) [3]float64 {
	var v [3]float64
	for k, channel := range [3]uint8{c.R, c.G, c.B} {
		if v[k] = float64(channel) / 255; v[k] > 0.04045 {
			v[k] = math.Pow((v[k]+0.055)/1.055, 2.4)
		} else {
			v[k] /= 12.92
		}
	}

	l := math.Cbrt(0.4122214708*v[0] + 0.5363325363*v[1] + 0.0514459929*v[2])
	m := math.Cbrt(0.2119034982*v[0] + 0.6806995451*v[1] + 0.1073969566*v[2])
	s := math.Cbrt(0.0883024619*v[0] + 0.2817188376*v[1] + 0.6299787005*v[2])
	return [3]float64{
		0.2104542553*l + 0.7936177850*m - 0.0040720468*s,
		1.9779984951*l - 2.4285922050*m + 0.4505937099*s,
		0.0259040371*l + 0.7827717662*m - 0.8086757660*s,
	}
}

func TestEqualAnglesLookEquallyFarApart(t *testing.T) {
	const parts = 32

	for _, p := range []Palette{Dusk, Prism} {
		least, most := math.Inf(1), 0.0
		at := func(k int) [3]float64 { // at the brightest of a step
			return inOklab(Coding{Palette: p}.Color(complex(0.999*cyclic.Lag*math.Ln2, 2*math.Pi*float64(k)/parts)))
		}
		for k := range parts {
			a, b := at(k), at(k+1)
			distance := math.Hypot(a[0]-b[0], math.Hypot(a[1]-b[1], a[2]-b[2]))
			least, most = min(least, distance), max(most, distance)
		}
		if most > 1.15*least {
			t.Errorf("%s: equal angles are from %.4f to %.4f apart", p, least, most)
		}
	}
}

func TestPhaseIgnoresTheModulus(t *testing.T) {
	for argument, want := range map[float64]color.RGBA{0: {255, 0, 0, 255}, math.Pi: {0, 255, 255, 255}} {
		for _, log := range []float64{-900, 0, 0.3, 50} {
			if got := (Coding{Palette: PhaseOnly}).Color(complex(log, argument)); got != want {
				t.Errorf("exp(%v + %vi) is %v, want %v", log, argument, got, want)
			}
		}
	}
}

func TestStepsRepeatAtTheRatioAndFadeWhenTooFine(t *testing.T) {
	c := Coding{Palette: Dusk, Ratio: 10}
	at := func(modulus float64) color.RGBA { return c.Color(complex(math.Log(modulus), 0)) }
	if at(2) != at(2e-40) || at(2) != at(2e7) || !(at(1.1).R < at(3).R && at(3).R < at(9).R) {
		t.Error("brightness does not rise from 1 to 10 and then repeat")
	}

	s := cyclic.NewShader(cyclic.Dusk, c.Ratio, false, false)
	if s.Color(0.3, 0, 1.15) != s.Color(2, 0, 1.15) {
		t.Error("steps two pixels wide still show")
	}
	if lost := s.Color(0.3, 0.1, 4); lost != s.Color(2, 0.4, 4) || lost == Unknown() {
		t.Error("hues that turn faster than the pixels still show, or look unknown")
	}
}
