package elliptic_test

import (
	"fmt"
	"math/big"
	"os/exec"
	"strings"
	"testing"

	"horocycle/algorithms/elliptic"
	"horocycle/internal/misuse"
)

// oracle prints curves in disguise, each with its conductor, minimal model and coefficients.
// Twists by −1, ±2, ±3 and 6 bring in the additive types at 2 and 3. ellan is given the minimal model,
// since on some others PARI 2.15 has the wrong sign of a₃.
const oracle = `
setrand(1);
show(e, n) = {
	my(N = ellglobalred(e)[1], u = [1, 1/2, 3, 1/12, 1/10007, 35/4][1 + random(6)]);
	print(ellchangecurve(e, [u, random(9), random(9), random(9)/2])[1..5], ";", N, ";", ellminimalmodel(e)[1..5], ";",
		ellan(ellinit(ellminimalmodel(e)[1..5]), if(N > 10000, 1, n)));
}
{for(k = 1, 1500,
	e = ellinit([random(2), random(3) - 1, random(2), random(15) - 7, random(15) - 7]);
	if(#e == 0, next);
	d = [1, -1, 2, -2, 3, -3, 6][1 + random(7)];
	show(ellinit([-27*e.c4*d^2, -54*e.c6*d^3]), 30))}
for(i = 0, 5, for(j = 0, 5, show(ellinit([2^i*3^j, 0]), 30); show(ellinit([0, -2^i*3^j]), 30)));
{foreach([[0,-1,1,-10,-20], [0,0,1,0,-7], [0,0,0,-1,0], [0,0,0,0,1], [0,0,1,-7,6], [1,0,0,-1070,7812]], e,
	show(ellinit(e), 20000))}
`

func TestCurvesAgreeWithPARI(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	gp := exec.CommandContext(t.Context(), "gp", "-q", "-f", "-s", "100M")
	gp.Stdin = strings.NewReader(oracle)

	within := 0
	for line := range strings.Lines(string(misuse.Must(gp.Output()))) {
		fields := strings.Split(strings.TrimSpace(line), ";")
		curve, level, minimal, coefficients := curveOf(t, fields[0]), fields[1], fields[2], fields[3]

		conductor, err := curve.Conductor(t.Context())
		if len(level) > 4 && level != "10000" {
			if err == nil || !strings.Contains(err.Error(), level) && !strings.Contains(err.Error(), "prime factor") {
				t.Fatalf("%v has the level %s, but gives %d, %v", curve, level, conductor, err)
			}
			continue
		}
		within++

		if err != nil || fmt.Sprint(conductor) != level {
			t.Fatalf("%v has the level %s, but gives %d, %v", curve, level, conductor, err)
		}
		if got := misuse.Must(curve.Minimal(t.Context())); got.String() != minimal {
			t.Fatalf("%v has the minimal model %s, but gives %v", curve, minimal, got)
		}

		got := misuse.Must(curve.Coefficients(t.Context(), strings.Count(coefficients, ",")+1))
		if fmt.Sprint(got) != strings.ReplaceAll(coefficients, ",", "") {
			t.Fatalf("%v has the coefficients %.200s, but gives %.200s", curve, coefficients, fmt.Sprint(got))
		}
	}

	if within < 300 {
		t.Errorf("only %d curves were compared", within)
	}
}

func curveOf(t *testing.T, list string) elliptic.Curve {
	t.Helper()

	var a []*big.Rat
	for text := range strings.SplitSeq(strings.Trim(list, "[]"), ", ") {
		coefficient, ok := new(big.Rat).SetString(text)
		if !ok {
			t.Fatalf("%q is no curve", list)
		}
		a = append(a, coefficient)
	}
	return misuse.Must(elliptic.New(a[0], a[1], a[2], a[3], a[4]))
}
