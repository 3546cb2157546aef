package read

import (
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
)

func TestAlgebraicCoefficientsAreEmbedded(t *testing.T) {
	heptagon := 2 * math.Cos(2*math.Pi/7)

	for _, c := range []struct {
		text   string
		second complex128 // the coefficient of q²
		note   string
	}{
		{"[0,Mod(1,y^2-y-1),Mod(-y, y^2 - y - 1),0,0,0]", -math.Phi, "y = 1/2+1/2*sqrt(5)"},
		{"q + Mod(1/2*y - 3,\n y^2 - 2)*q^2 + O(q^6)", math.Sqrt2/2 - 3, "y = sqrt(2)"},
		{"[1,Mod(t+1,t^2+1),0,0,0]", 1 + 1i, "sqrt(-1)"},
		{"[1,Mod(-y^2+2,y^3+y^2-2*y-1),0,0,0]", complex(2-heptagon*heptagon, 0), "y = 1.246979604"},
		{"[[0,1,0.618,0,0,0],[0,1,-1.618,0,0,0]]", 0.618, "The first is taken"},
	} {
		formula, z := mustRead(t, c.text), 0.1+1i
		q := cmplx.Exp(2i * math.Pi * z)

		log, _ := formula.Value.Fixed().Sampler().Log(z)
		if second := (cmplx.Exp(log) - q) / (q * q); !(cmplx.Abs(second-c.second) < 1e-6) {
			t.Errorf("%s has the coefficient %v, want %v", c.text, second, c.second)
		}
		if !strings.Contains(strings.Join(formula.Notes, " "), c.note) {
			t.Errorf("%s has the notes %q", c.text, formula.Notes)
		}
	}
}

func TestCoefficientsThatCannotBeEmbeddedLeadToMfembed(t *testing.T) {
	for _, text := range []string{
		"[0,1,-y,2*y-1]", "[1,Mod(y,y^4+1)]", "[1,Mod(3,7)]", "[1,Mod(y,0)]", "[1,Mod(y/0,y^2-2)]",
		"[1,Mod(Mod(t,t^2+1)*y,y^2-2)]",
	} {
		_, err := Formula(t.Context(), hecke.Modular(), text)
		if err == nil || !strings.Contains(err.Error(), "mfembed") {
			t.Errorf("%s gives %v", text, err)
		}
	}
}
