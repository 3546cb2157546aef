package quadform_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/internal/misuse"
)

const roomy = 10_000

func wholeNumbers(text string) []exact.Number {
	var numbers []exact.Number
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("[], \n", r) }) {
		n, _ := new(big.Int).SetString(word, 10)
		numbers = append(numbers, exact.Rationals().BigInt(n))
	}
	return numbers
}

// solveText solves an equation given as "a b c n".
func solveText(ctx context.Context, text string, limit int) (quadform.Form, quadform.Solutions, error) {
	numbers := wholeNumbers(text)
	f := quadform.Form{A: numbers[0], B: numbers[1], C: numbers[2]}
	n, _ := numbers[3].BigInt()

	found, err := quadform.Solve(ctx, f, n, limit)
	return f, found, err
}

// sameOrbit reports whether a proper automorph takes v to w, where a primitive f has the same value n ≠ 0 at both.
// The one rational automorph that does so belongs to t = (v·w)/n and u = (v × w)/n, with the form's inner product.
func sameOrbit(f quadform.Form, v, w quadform.Vector) bool {
	n := f.At(v.X, v.Y)
	t := f.At(v.X.Add(w.X), v.Y.Add(w.Y)).Sub(n).Sub(n).Quo(n)
	u := v.X.Mul(w.Y).Sub(v.Y.Mul(w.X)).Quo(n).Times(f.Content())
	return t.IsIntegral() && u.IsIntegral()
}

// checkOrbits holds that no two listed solutions share an orbit, and that each known one is in the orbit of one that
// is no longer.
func checkOrbits(t *testing.T, f quadform.Form, found quadform.Solutions, known []quadform.Vector) {
	t.Helper()

	if found.Cut || (found.None == nil) != (len(found.Orbits) > 0) {
		t.Fatalf("%v: %+v", f, found)
	}
	if m := *found.Automorph; !f.After(m).Equal(f) || !m.Det().Is(1) || !m.IsIntegral() {
		t.Fatalf("%v is no automorph of %v", m, f)
	}

	for k, v := range found.Orbits {
		if slices.ContainsFunc(found.Orbits[:k], func(w quadform.Vector) bool { return sameOrbit(f, v, w) }) {
			t.Fatalf("%v: the orbit of %v is twice in %v", f, v, found.Orbits)
		}
	}

	for _, v := range known {
		k := slices.IndexFunc(found.Orbits, func(w quadform.Vector) bool { return sameOrbit(f, v, w) })
		if k < 0 || v.Normal().Compare(found.Orbits[k]) < 0 {
			t.Fatalf("%v = %v: %v is missing from %v, or less", f, f.At(v.X, v.Y), v, found.Orbits)
		}
	}
}

// someForm returns a form of a discriminant, which may be negative definite or imprimitive.
func someForm(random *rand.Rand, disc int64) (a, b, c int64) {
	for {
		a, b = random.Int64N(41)-20, random.Int64N(91)-45
		if a == 0 && b*b == disc {
			return a, b, 1 + random.Int64N(20)
		}
		if a != 0 && (b*b-disc)%(4*a) == 0 {
			return a, b, (b*b - disc) / (4 * a)
		}
	}
}

func TestSolveAgreesWithBruteForce(t *testing.T) {
	const reach = 24

	random, q := rand.New(rand.NewPCG(1, 2)), exact.Rationals()
	for disc := int64(-2000); disc <= 2000; disc++ {
		if disc&3 > 1 {
			continue
		}

		forms := 1
		if -50 < disc && disc < 50 {
			forms = 20
		}
		for range forms {
			a, b, c := someForm(random, disc)
			value := func(x, y int64) int64 { return a*x*x + b*x*y + c*y*y }

			for _, n := range []int64{random.Int64N(41) - 20, value(random.Int64N(13)-6, random.Int64N(7)), 36 * a} {
				if n == 0 {
					continue
				}

				var known []quadform.Vector
				for x := int64(-reach); x <= reach; x++ {
					for y := range int64(reach) {
						if value(x, y) == n {
							known = append(known, quadform.Vector{X: q.Int(x), Y: q.Int(y)})
						}
					}
				}

				f := quadform.Form{A: q.Int(a), B: q.Int(b), C: q.Int(c)}
				checkOrbits(t, f, misuse.Must(quadform.Solve(t.Context(), f, big.NewInt(n), roomy)), known)
			}
		}
	}
}

// solveOracle prints equations with their solutions, and the trace of the fundamental automorph if D > 0.
// PARI takes neither negative definite forms nor square discriminants.
const solveOracle = `
setrand(1);
some(D) = my(b = D % 2 + 2*random(30), k = (b^2 - D)/4, d = divisors(k), a = d[1 + random(#d)]); Qfb(a, b, k/a);
at(f, x, y) = qfeval(f, [x, y]);
show(f, n) = {
	my(v = Vec(f), c = content(v), D = f.disc/c^2, u = if(D > 0, quadunit(D), 0));
	if(n, print(v, " ", n, ";", if(n % c, [], qfbsolve(Qfb(v[1]/c, v[2]/c, v[3]/c), n/c, 3)), ";",
		if(u, trace(if(norm(u) < 0, u^2, u)), 0)));
}
{for(D = -2000, 2000, if(D % 4 > 1 || issquare(D), next);
	f = some(D);
	show(f, if(D > 0, random(200) - 100, random(200)));
	show(f, at(f, random(30), random(30)) * [1, 4, 9, 16, 25][1 + random(5)]))}
{for(k = 1, 120,
	D = if(k % 2, random(10^6), -random(10^15)) * [1, 1, 4, 9][1 + random(4)];
	if(D % 4 > 1 || issquare(D), next);
	f = some(D);
	show(f, at(f, random(10^4), random(10^4)) * (1 + random(12))^2))}
`

func TestSolveAgreesWithPARI(t *testing.T) {
	if _, err := exec.LookPath("gp"); err != nil {
		t.Skip("gp is not installed")
	}

	gp := exec.CommandContext(t.Context(), "gp", "-q", "-f", "-s", "100M")
	gp.Stdin = strings.NewReader(solveOracle)

	equations := 0
	for line := range strings.Lines(string(misuse.Must(gp.Output()))) {
		fields := strings.Split(line, ";")
		f, found, err := solveText(t.Context(), fields[0], roomy)
		if err != nil {
			t.Fatalf("%s: %v", fields[0], err)
		}

		var known []quadform.Vector
		for pair := range slices.Chunk(wholeNumbers(fields[1]), 2) {
			known = append(known, quadform.Vector{X: pair[0], Y: pair[1]})
		}
		checkOrbits(t, f, found, known)

		if len(found.Orbits) != len(known) {
			t.Errorf("%s: PARI has %v, not %v", fields[0], known, found.Orbits)
		}
		if trace := wholeNumbers(fields[2])[0]; !trace.IsZero() && !found.Automorph.Trace().Equal(trace) {
			t.Errorf("%v: the automorph %v should have the trace %v", f, found.Automorph, trace)
		}
		equations++
	}

	if equations < 3900 {
		t.Errorf("PARI gave only %d equations", equations)
	}
}

func TestSolveKnownEquations(t *testing.T) {
	for _, c := range []struct{ equation, orbits, lines string }{
		{"1 0 -61 -1", "[[29718, 3805]]", "[]"},
		{"1 0 1 25", "[[5, 0] [4, 3] [3, 4]]", "[]"},
		{"1 0 -2 0", "[[0, 0]]", "[]"},
		{"2 0 -8 0", "[[0, 0] [2, 1] [2, -1]]", "[{[0, 0] [2, 1]} {[0, 0] [2, -1]}]"},
		{"0 1 0 0", "[[0, 0] [1, 0] [0, 1]]", "[{[0, 0] [1, 0]} {[0, 0] [0, 1]}]"},
		{"4 12 9 0", "[[0, 0] [3, -2]]", "[{[0, 0] [3, -2]}]"},
		{"-4 -12 -9 -4", "[[1, 0] [2, -2]]", "[{[1, 0] [3, -2]}]"},
		{"0 0 0 0", "[[0, 0] [1, 0]]", "[]"},

		// Here D has 10²⁰ square roots modulo 4n.
		{
			"1 0 1" + strings.Repeat("0", 40) + " 1" + strings.Repeat("0", 40),
			"[[0, 1] [100000000000000000000, 0]]", "[]",
		},
	} {
		_, found, err := solveText(t.Context(), c.equation, roomy)
		if err != nil || fmt.Sprint(found.Orbits) != c.orbits || fmt.Sprint(found.Lines) != c.lines {
			t.Errorf("%s: %v on %v, %v", c.equation, found.Orbits, found.Lines, err)
		}
	}
}

func TestSolveSaysWhyThereIsNone(t *testing.T) {
	for _, c := range []struct {
		equation string
		cause    quadform.Cause
		detail   string // the prime, the period and the classes
	}{
		{"1 0 1 -1", quadform.WrongSign, "<nil> 0 []"},
		{"2 0 2 3", quadform.NoMultiple, "<nil> 0 []"},
		{"0 0 0 3", quadform.NoMultiple, "<nil> 0 []"},
		{"1 2 1 3", quadform.NoSquare, "<nil> 0 []"},
		{"1 0 -1 6", quadform.NoSplitting, "<nil> 0 []"},
		{"1 0 1 15", quadform.InertPrime, "3 0 []"},
		{"1 1 1 2", quadform.InertPrime, "2 0 []"},
		{"1 0 4 2", quadform.SkippedPower, "2 0 []"},
		{"1 0 9 27", quadform.SkippedPower, "3 0 []"},
		{"1 0 5 21000", quadform.OtherClasses, "<nil> 0 [[2, 2, 3]]"},
		{"1 0 -3 -1", quadform.Congruence, "<nil> 0 []"},
		{"1 0 -1000000000039 -1", quadform.Congruence, "<nil> 0 []"},
		{"1 0 -34 -1", quadform.EvenPeriod, "<nil> 4 [[-1, 10, 9]]"}, // √34 = [5; 1, 4, 1, 10]
	} {
		_, found, err := solveText(t.Context(), c.equation, roomy)
		if err != nil || found.None == nil {
			t.Fatalf("%s: %v, %v", c.equation, found, err)
		}

		why := found.None
		if why.Cause != c.cause || fmt.Sprintf("%v %v %v", why.Prime, why.Period, why.Classes) != c.detail {
			t.Errorf("%s: %+v", c.equation, why)
		}
	}
}

func TestSolveKeepsToItsLimits(t *testing.T) {
	split := big.NewInt(1) // a product of some 80 primes, each a sum of two squares
	for p := int64(5); p < 1000; p += 4 {
		if big.NewInt(p).ProbablyPrime(0) {
			split.Mul(split, big.NewInt(p))
		}
	}

	for _, form := range []string{"1 0 1", "1 0 -1", "1 0 0"} {
		_, found, err := solveText(t.Context(), fmt.Sprint(form, " ", new(big.Int).Mul(split, split)), 5)
		if err != nil || !found.Cut || len(found.Orbits) != 5 {
			t.Errorf("%s: %v, %v", form, found, err)
		}
	}

	_, _, err := solveText(t.Context(), fmt.Sprint("1 0 -1 ", new(big.Int).Lsh(split, 1)), 5)
	if !errors.Is(err, quadform.ErrManyCandidates) {
		t.Errorf("a search that was cut short gives %v", err)
	}

	long := "1 0 -1" + strings.Repeat("0", 59) + "57 "
	if _, _, err := solveText(t.Context(), long+"1", 5); !errors.Is(err, quadform.ErrLongCycle) {
		t.Errorf("a long cycle gives %v", err)
	}
	if _, found, err := solveText(t.Context(), long+"5", 5); err != nil || found.None == nil {
		t.Errorf("D is no square modulo 5, however long the cycle is: %v, %v", found, err)
	}
}

func TestEquivalentInGL(t *testing.T) {
	random, g := rand.New(rand.NewPCG(3, 4)), hecke.Modular()

	onlyImproper := 0
	for disc := int64(-400); disc <= 400; disc++ {
		if disc&3 > 1 {
			continue
		}

		a, b, c := someForm(random, disc)
		f := quadform.Form{A: g.Int(a), B: g.Int(b), C: g.Int(c)}
		other := f.After(g.Matrix(3, 5, 2, 3))

		m, verdict, err := quadform.EquivalentInGL(t.Context(), f, other, roomy)
		if err != nil || verdict != quadform.Yes || !f.After(m).Equal(other) {
			t.Fatalf("%v and %v: %v, %v, %v", f, other, m, verdict, err)
		}

		_, proper, _ := quadform.Equivalent(t.Context(), f, other, roomy)
		if m.Det().Is(-1) != (proper == quadform.No) {
			t.Errorf("%v and %v: %v", f, other, m)
		}
		if proper == quadform.No {
			onlyImproper++
		}
	}

	f, other := quadform.Form{A: g.Int(1), C: g.Int(5)}, quadform.Form{A: g.Int(2), B: g.Int(2), C: g.Int(3)}
	_, verdict, _ := quadform.EquivalentInGL(t.Context(), f, other, roomy)
	if verdict != quadform.No || onlyImproper < 50 {
		t.Errorf("the verdict is %v, and %d pairs were only improperly equivalent", verdict, onlyImproper)
	}
}
