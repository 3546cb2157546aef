package groups_test

import (
	"math/cmplx"
	"os/exec"
	"strings"
	"testing"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/groups"
	"horocycle/app/internal/topics/topictest"
	"horocycle/geometry/plane"
	"horocycle/render/scene"
)

func TestKnownPoints(t *testing.T) {
	for _, c := range []struct{ group, z, want string }{
		{"", "0.3+0.01i", `"matrix":[["3","-1"],["10","-3"]],"point":"3/10+I","approx":[0.3,1]`},
		{"", "−0.31+0.001i", `"matrix":[["13","4"],["29","9"]],"point":"77/941+1000*I/941"`},
		{"", "1/2+2i", `"point":"-1/2+2*I"`},
		{"", "(3+4i)/5", `"point":"-1/2+I"`},
		{"", "(5+12i)/13", `"point":"-5/13+12*I/13"`},
		{"", "rho+1", `"point":"-1/2+sqrt(3)*I/2"`},
		{"", "10^30+2i", `"steps":[{"move":"T^-1000000000000000000000000000000","approx":[0,2]}]`},
		{"", "1e-400i", `"approx":[0,1e400]`},
		{"", "0", `"point":"oo","approx":"oo","steps":[{"move":"S","approx":"oo"}]`},
		{"", "∞", `"word":"1"`},
		{"", "1/2+pi i", `"word":"T^-1","sign":1,"matrix":[["1","-1"],["0","1"]],"approx":[-0.5,3.1415926535897932]`},
		{"", "(1+sqrt(8)i)/3", `"word":"S"`},
		{"", "(sqrt(2)+sqrt(14)i)/4", `"word":"S"`},        // on the arc
		{"", "1+(sqrt(2)+sqrt(14)i)/4", `"word":"S T^-1"`}, // on the next arc
		{"", "1/2-pi/10^200+2i", `"word":"1"`},             // just inside
		{"", "1/2+pi/10^200+2i", `"word":"T^-1"`},          // just outside
		{"", "exp(pi i/2)/2", `"steps":[{"move":"S","approx":[0,2]}]`},
		{"", "exp(2*pi*I/3)", `"point":"-1/2+sqrt(3)*I/2"`},
		{"", "(-1)^(1/3)", `"point":"-1/2+sqrt(3)*I/2"`},
		{"", "exp(i)", `"approx":[-0.5,0.91524386085622596]`}, // ½cot ½, on the left edge
		{"", "1+pi*1e-40+i/3", `"approx":[-2.8274333882308139e-39,3]`},
		{"", "(sin(1)+1e-300)/sin(1)+i/3", `"approx":[-1.0695555952003091e-299,3]`},
		{"", "-1/(pi i+2)", `"approx":[0,3.1415926535897932]`},
		{"", "sin(2)-2sin(1)cos(1)+i/2", "0 to within 1e-"},
		{"hecke(5)", "exp(4pi i/5)", `"point":"-L/2+sqrt(-L+3)*I/2"`},
		{"hecke(8)", "134.12+0.22i", `"approx":[0.7690707769423`},
		{"hecke(5)", "rho+3L", `"matrix":[["1","-3*L"],["0","1"]]`},
		{"hecke(5)", "phi", `"word":"S T^-1"`},
	} {
		topictest.Ask(t, "reduce", c.group, c.z).Gives(c.want)
	}
}

func TestBadPoints(t *testing.T) {
	for _, c := range []struct{ group, z, want string }{
		{"", "", "expected a number"}, {"", "0.3-i", "below the real axis"}, {"", "1-pi i", "below the real axis"},
		{"", "sqrt(2)", "only cusps"}, {"", "pi", "only cusps"}, {"hecke(4)", "1", "only cusps"},
		{"", "rho+sin(2)-2sin(1)cos(1)", "rho"}, {"", "(sin(2)-2sin(1)cos(1))i", "above the real axis"},
		{"", "9^9^9+i", "20,000"},
	} {
		if key := topictest.Ask(t, "reduce", c.group, c.z).Refuses(c.want); key != topic.MainKey {
			t.Errorf("%s %s: the blame is on %q", c.group, c.z, key)
		}
	}
}

// PARI/GP runs each answer, and checks it by its own arithmetic.
func TestAnswersRunInGP(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}
	for _, group := range []string{"modular", "hecke(5)", "hecke(12)"} {
		for _, z := range []string{"0.3+0.01i", "2i", "rho-3L", "-1/(rho+2L)", "pi+1e-40i", "e/sqrt(2)+1e-300i"} {
			a := topictest.Ask(t, "reduce", group, z).Answer()
			gp := exec.Command("gp", "-q", "-f")
			gp.Stdin = strings.NewReader("default(realprecision, 1000); point = 0;\n" + a.Format(write.GP) + `
				m = subst(lift(M), 'L, Lreal);
				image = (m[1,1]*z + m[1,2]) / (m[2,1]*z + m[2,2]);
				print(W == M, abs(image/approx - 1) < 1e-15, !point || abs(image - point) < 1e-100)
			`)
			if out, err := gp.CombinedOutput(); err != nil || string(out) != "111\n" {
				t.Errorf("%s %s: %s %v", group, z, out, err)
			}
		}
	}
}

func movingDot(s scene.Scene) complex128 { return s.Dots[len(s.Dots)-1].Place.Float() }

func TestPointFollowsTruePaths(t *testing.T) {
	const tolerance = 1e-6
	for _, group := range []string{"modular", "hecke(5)"} {
		a := topictest.Ask(t, "reduce", group, "1.36+0.016i").Answer()
		for k := range a.Steps {
			at := func(part float64) complex128 {
				return movingDot(a.Scene(t.Context(), topictest.Moment(float64(k)+part)))
			}
			from, middle, to := at(0), at(0.4), at(1)
			drift := imag(middle) - imag(from)
			if strings.HasPrefix(a.Step(k).Format(write.Plain), "S") {
				drift = plane.Distance(middle, 1i) - plane.Distance(from, 1i)
			}
			if max(drift, -drift) > tolerance || middle == from || cmplx.Abs(at(1-1e-6)-to) > tolerance {
				t.Errorf("%s, step %d: %v to %v by way of %v", group, k, from, to, middle)
			}
			// The tile that was lit last holds the point.
			lit := a.Scene(t.Context(), topictest.Moment(float64(k))).Shapes[k].Frame.Float()
			if home, want := lit.Inverse().Apply(from), a.Focus[a.Steps].Float(); cmplx.Abs(home-want) > tolerance {
				t.Errorf("%s, step %d: the lit tile takes the point to %v, not %v", group, k, home, want)
			}
		}
	}
}

func TestExamplesPlay(t *testing.T) {
	const mostDots = 62 // the trail is cut short

	for _, example := range append(groups.Reduce().Examples, topic.NewExample("∞", "", "oo")) {
		if read.IsBasis(example.Inputs["input"]) { // which shows a lattice, and no trail
			continue
		}

		names := []string{example.Group}
		if example.Group == "" {
			names = []string{"modular", "hecke(4)", "hecke(100)"}
		}
		for _, group := range names {
			a := topictest.Ask(t, "reduce", group, example.Inputs["input"]).Answer()
			for time := -0.5; time < float64(a.Steps)+1; time += 0.5 {
				s := a.Scene(t.Context(), topictest.Moment(time))
				n := len(s.Dots)
				isOver := max(time, 0) >= float64(a.Steps)
				if s.Dots[n-2].Handle != "input" || (s.Dots[n-1].Label == "z'") != isOver || n > mostDots {
					t.Fatalf("%s in %s at %v: dots %v", example.Title, group, time, s.Dots)
				}
			}
		}
	}
}
