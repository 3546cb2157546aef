package contfrac

import (
	"math"
	"math/big"
	"math/rand"
	"slices"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// stepByStep takes one digit at a time, and returns the digits with what is left after each.
func stepByStep(kind Kind, x Value, limit int) (digits []*big.Int, rests []Value) {
	for len(digits) < limit {
		digit, last := kind.digit(x)
		digits = append(digits, digit)
		if last {
			break
		}

		x = x.next(digit, kind.numerator())
		rests = append(rests, x)
	}
	return digits, rests
}

func sameDigit(a, b *big.Int) bool { return a.Cmp(b) == 0 }

// sampleBits returns a number with random bits, or with long runs of equal ones, which give giant digits and ties.
func sampleBits(random *rand.Rand, bits int) precise.Real {
	n := new(big.Int).Rand(random, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
	if random.Intn(3) == 0 {
		gap := uint(random.Intn(bits))
		n.Lsh(n.Rsh(n, gap), gap).Add(n, big.NewInt(random.Int63n(3)-1))
	}
	if random.Intn(2) == 0 {
		n.Neg(n)
	}
	return precise.FromInt(n, uint(bits+8)).Shift(random.Intn(12) - bits - 4)
}

func checkDigits(t *testing.T, e Expansion, digits []*big.Int, rests []Value) {
	t.Helper()
	if !slices.EqualFunc(e.Preperiod, digits, sameDigit) || len(e.found) != len(rests) {
		t.Fatalf("%v, kind %d: %d digits, which are not the %d of single steps",
			e.Group, e.Kind, len(e.Preperiod), len(digits))
	}

	for k, got := range e.quotients() {
		if got.Sign() != 0 && math.Abs(got.Quo(rests[k].Approx(96)).Float()-1) > 1e-14 {
			t.Fatalf("%v, kind %d: %v is left after digit %d, not %v", e.Group, e.Kind, rests[k].Approx(96), k, got)
		}
	}
}

func TestLeapsAgreeWithSingleSteps(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for trial := range 160 {
		g, _ := hecke.New([]int{3, 3, 3, 4, 3, 5, 3, 7}[trial%8])
		kind := Kind(random.Intn(3))
		if !g.IsModular() {
			kind = max(kind, Nearest)
		}

		bits := 2 + random.Intn(1<<random.Intn(14-2*g.Degree())+g.Degree()*g.Degree()*60)
		limit := []int{1500, random.Intn(60)}[random.Intn(4)/3]
		lo := sampleBits(random, bits)
		hi := lo.Add(precise.FromFloat(float64(random.Intn(4)), 53).Shift(-bits))

		digits, rests := stepByStep(kind, Ratio(g.Rat(lo.Rat()), g.Int(1)), limit)
		if g.IsModular() {
			e, _ := Expand(t.Context(), g, kind, dyadic(g, lo), limit)
			checkDigits(t, e, digits, rests)
		}

		others, otherRests := stepByStep(kind, Ratio(g.Rat(hi.Rat()), g.Int(1)), limit)
		n := 0
		for n < min(len(rests), len(otherRests)) && sameDigit(digits[n], others[n]) {
			n++
		}

		e, _ := Shared(t.Context(), g, kind, precise.Interval{Lo: lo, Hi: hi}, limit)
		checkDigits(t, e, digits[:n], rests[:n])
	}
}

func TestRootsOverZNeedNoSquareRoots(t *testing.T) {
	random, g := rand.New(rand.NewSource(2)), hecke.Modular()
	for range 200 {
		a, b, c := random.Int63n(41)-20, random.Int63n(41)-20, random.Int63n(41)-20
		if a == 0 || b*b <= 4*a*c {
			continue
		}

		x, kind := Root(g.Int(a), g.Int(b), g.Int(c)), Kind(random.Intn(3))
		e, _ := Expand(t.Context(), g, kind, x, 1000)
		digits, _ := stepByStep(kind, x, 40)
		for k, want := range digits {
			if !sameDigit(e.Digit(k), want) {
				t.Fatalf("%v, kind %d: digit %d of %v should be %v", x, kind, k, e, want)
			}
		}
	}
}
