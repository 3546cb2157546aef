package read

import (
	"fmt"
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

func mustRead(t *testing.T, text string) Result[*Function] {
	t.Helper()

	formula, err := Formula(t.Context(), hecke.Modular(), text)
	if err != nil {
		t.Fatal(err)
	}
	return formula
}

func TestSeriesAreReadAsOtherProgramsPrintThem(t *testing.T) {
	const level11 = "q-2*q^2-q^3+O(q^4)"

	for text, want := range map[string]string{
		"q - 2*q^2 - q^3 + O(q^4)":                                           level11,
		"%12 = x - 2*x^2 -\n x^3 + O(x^4)\n":                                 level11,
		"? mfcoefs(f,3)\ntime = 4 ms.\n%3 = [0, 1, -2, -1]":                  level11,
		"sage: f.q_expansion(4)\nq - 2*q^2 - q^3 + O(q^4)":                   level11,
		`$f(q) = q-2q^{2}-q^{3}+\cdots+O(q^{20})$`:                           level11,
		`\(q - 2 q^{2} - q^{3} + \cdots - 2 q^{99} + \mathcal{O}(q^{100})\)`: level11,
		"q − 2q² − q³ + …":                                                   level11,
		"q-2q^2-q^3...":                                                      level11,
		"O(q^4) - q^3 + q - 2q^2 + 7q^4":                                     level11,
		"[1,-2,-1]":                                                          level11,
		"[1, -2, -1, ...]":                                                   level11,
		"[0,1,-2,-1]~":                                                       level11,
		"0, 1, -2, -1":                                                       level11,
		"Ser([0,1,-2,-1], 'q)":                                               level11,
		"Ser([0,1,-2,-1,2,1], q, 4)":                                         level11,
		"# a comment, (with a bracket\n\n[0, 1, -2, -1] # more":              level11,
		"\\\\ from gp\r\ntraces = [0, 1,\r\n -2, -1];":                       level11,
		"// from Magma\ntraces := [ 0, 1, -2, -1 ];":                         level11,

		"Ser([1,240])":                       "1+240*q+O(q^2)",
		"1/q + 744 + 1968\n84*q + O(q^2)":    "q^-1+744+196884*q+O(q^2)",
		"q^-2 + 3/2*q^-1 - q/4 + O(q^2)":     "q^-2+3/2*q^-1-1/4*q+O(q^2)",
		"q + (0.5 - 1.5*I)*q^2 + O(q^3)":     "q+(0.5-1.5i)*q^2+O(q^3)",
		`q+\frac{1+\sqrt{5}}{2}q^2+O(q^9)`:   "q+(1+sqrt(5))/2*q^2+O(q^9)",
		"q + q - 3q + O(q^2)":                "(1+1-3)*q+O(q^2)",
		"E4 - 1 - 240q + O(q^2)":             "-1-240*q+O(q^2)+E4(z)",
		"im(z) abs([1,-2,-1])^2":             "im(z)*abs(" + level11 + ")^2",
		"q + q^2":                            "q+q^2",
		"curve([0,0,1,-1,0])(2z)":            "curve(0,0,1,-1,0)(2*z)",
		"ellinit([-1,0])":                    "curve(0,0,0,-1,0)(z)",
		"curve(EllipticCurve([0,-1,1,0,0]))": "curve(0,-1,1,0,0)(z)",
		"curve(0,0,1,-1,0)(1+j)":             "curve(0,0,1,-1,0)(z)*(1+j(z))",
	} {
		if got := mustRead(t, text).Shown.Format(write.Plain); got != want {
			t.Errorf("%q is read as %s, want %s", text, got, want)
		}
	}
}

func TestBadSeriesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"O(q^3)": "end of a sum", "j + O(q)": "needs a term", "q + 2 O(q^2)": "end of a sum",
		"q + O(q^(1/2))": "whole power",
		"x^2":            "only in a series", "y abs(j)": "im(z)", "[1,z,3]": "not a number", "[1,1/0]": "zero",
		"q + O(q^999999999)": "limit", "q + a*q^2 + O(q^3)": "its value", "[1,2,3[+++]": "print(%)",
		"curve(0,0)": "singular", "curve(1,2,3)": "a1, a2", "curve(0,0,0,sqrt(2),1)": "rational",
		"curve(0,0,1,-7,1234)": "over the limit", "11a1": "label", `curve("37.a1")`: "label", "11.2.a.a": "label",
		"newform(11,2)": "the level, the weight", "newform(11,3,[1,-2,-1])": "even", "newform(11,2,[1,-2])": "too few",
		"newform(11,2,1+q+O(q^9))": "begins with q", "newform(10001,2,[1,-2])": "10,000",
		strings.Repeat("j+", mostParts) + "j": "parts",
	} {
		if _, err := Formula(t.Context(), hecke.Modular(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want a refusal with %q", text, err, want)
		}
	}
}

func TestALongSeriesIsReadWholeAndShownBriefly(t *testing.T) {
	var b strings.Builder
	terms := 0
	for b.Len() < maxLength-100 {
		terms++
		fmt.Fprintf(&b, " + %d*q^%d", terms, terms)
	}

	// Σ n·qⁿ = q/(1−q)², of which thousands of terms count at this height.
	const z = 0.3 + 0.0005i
	q := cmplx.Exp(2i * math.Pi * z)

	for _, end := range []string{"", fmt.Sprintf(" + O(q^%d)", terms+1)} {
		formula := mustRead(t, b.String()+end)

		log, _ := formula.Value.Fixed().Sampler().Log(z)
		if got, want := cmplx.Exp(log), q/(1-q)/(1-q); cmplx.Abs(got-want) > 1e-2*cmplx.Abs(want) {
			t.Errorf("with %q the sum is %v, want %v", end, got, want)
		}
		if people, programs := formula.Shown.Format(write.Plain), formula.Shown.Format(write.JSON); len(people) > 200 ||
			len(programs) > 50_000 {
			t.Errorf("it is shown in %d and %d bytes", len(people), len(programs))
		}
	}

	_, err := Formula(t.Context(), hecke.Modular(), strings.Replace(b.String(), " 5000*q", " 5000*w", 1))
	if err == nil || !strings.Contains(err.Error(), "5000*w^5000") || len(err.Error()) > 400 {
		t.Errorf("got %v, want a short refusal that quotes the place", err)
	}
}

func TestTheParameterGivesWhatItsValueWould(t *testing.T) {
	half, err := Number(hecke.Modular(), "1/2")
	if err != nil {
		t.Fatal(err)
	}

	for _, text := range []string{
		"E4^3 - T E6^2", "j(z+T)", "Delta^T", "cos(pi T/3) sin(z)", "curve(-1,0)(T z) + T q", "T",
	} {
		varying := strings.ReplaceAll(text, "T", "t")
		formula, err := mustRead(t, varying).Value.At(t.Context(), half.Value())
		if err != nil || !MentionsParameter(varying) {
			t.Fatalf("%s: %v, or its t is not noticed", varying, err)
		}

		fixed := strings.ReplaceAll(text, "T", "(1/2)")
		got, _ := formula.Sampler().Log(0.2 + 0.7i)
		want, _ := mustRead(t, fixed).Value.Fixed().Sampler().Log(0.2 + 0.7i)
		if cmplx.Abs(cmplx.Exp(got-want)-1) > 1e-12 || MentionsParameter(fixed) {
			t.Errorf("%s has the logarithm %v, and %s has %v", varying, got, fixed, want)
		}
	}
}

func TestSineAndCosine(t *testing.T) {
	const z = 0.2 + 0.7i
	for text, want := range map[string]complex128{"sin(z)": cmplx.Sin(z), "cos(z)": cmplx.Cos(z)} {
		if got, _ := mustRead(t, text).Value.Fixed().Sampler().Log(z); cmplx.Abs(cmplx.Exp(got)-want) > 1e-14 {
			t.Errorf("%s is %v, want %v", text, cmplx.Exp(got), want)
		}
	}
}

func TestAFilesSeriesCanStandInBrackets(t *testing.T) {
	for _, file := range []string{
		"1\n-2\n-1\n", "1 -2 -1", "# n a(n)\n1 1\n2 -2\n3 -1\n", "0,0\r\n1,1\r\n2,-2\r\n3,-1\r\n",
		"$q-2q^2-q^3+O(q^4)$\n",
		"\\\\ traces\nv = [1,-2,-1]; \\\\ That is all\n", "? ellan(E,3)\n%2 = [1, -2, -1]\n? \n", "a := [1,-2,-1];\n",
	} {
		text := "abs((" + Enclosable(Listed(file)) + "))"
		if got, want := mustRead(t, text).Shown.Format(write.Plain), "abs(q-2*q^2-q^3+O(q^4))"; got != want {
			t.Errorf("%q is read as %s, want %s", file, got, want)
		}
	}
}

func TestACarriageReturnEndsAComment(t *testing.T) {
	if got, want := Listed("# traces\r1\r-2\r"), Listed("# traces\n1\n-2\n"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
