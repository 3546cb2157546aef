package contfrac

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// nested evaluates n digits from the inside out, without matrices.
func nested(f Fraction, n int) (p, q exact.Number) {
	p, q = f.Group.Int(1), f.Group.Int(0)
	for k := n - 1; k >= 0; k-- {
		p, q = p.TimesLambda().Times(f.Digit(k)).Add(q.Times(big.NewInt(int64(f.Kind.numerator())))), p
	}
	return p, q
}

func check(t *testing.T, g hecke.Group, kind Kind, x Value) {
	t.Helper()
	e, err := Expand(t.Context(), g, kind, x, 100_000)
	back, fault := e.Value()
	if err != nil || fault != nil || !e.Complete || back.Approx(300).Sub(x.Approx(300)).Exponent() > -250 {
		t.Fatalf("%v, kind %d: %v %v: %v, %v", x.Approx(53).Float(), kind, e.Preperiod, e.Period, err, fault)
	}
	n := min(12, len(e.Preperiod)+2*len(e.Period))
	convergents, _ := e.Convergents(t.Context(), n)
	for k, log := range e.Errors(n) {
		m := convergents.First(k + 1)
		if p, q := nested(e.Fraction, k+1); !p.Mul(m.C).Equal(q.Mul(m.A)) || !g.Product(e.Word(0, k+1)).Equal(m) {
			t.Fatalf("convergent %d of %v is not its word's", k, e.Preperiod)
		}
		want := x.Approx(600).Mul(m.C.Approx(600)).Sub(m.A.Approx(600)).Mul(m.C.Approx(600)).LogAbs() / math.Ln10
		if math.Abs(log-want) > 1e-9 && max(log, want) > -150 {
			t.Fatalf("error %d of %v %v is 1e%v, not 1e%v", k, e.Preperiod, e.Period, want, log)
		}
	}
}

func TestSurdsAndRationalsComeBack(t *testing.T) {
	g, rng := hecke.Modular(), rand.New(rand.NewPCG(5, 8))
	rational := func() exact.Number { return g.Rat(big.NewRat(rng.Int64N(41)-20, 1+rng.Int64N(5))) }
	for k := range 240 {
		check(t, g, Kind(k%3), FromSurd(exact.Surd{A: rational(), B: rational(), R: g.Int(2 + rng.Int64N(30))}))
		check(t, g, Kind(k%3), Ratio(g.Int(rng.Int64N(2000)-1000), g.Int(1+rng.Int64N(300))))
	}
}

func TestFixedPointsAndCuspsOfHeckeGroupsComeBack(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 9))
	for k := range 240 {
		g, _ := hecke.New(4 + k%6)
		m := g.Identity()
		for range 1 + k%5 {
			m = g.Times(g.Times(m, hecke.Translation(big.NewInt(rng.Int64N(7)-3))), hecke.Inversion())
		}
		if x, ok := Attracting(m); ok && !m.C.IsZero() {
			check(t, g, Nearest+Kind(k/6%2), x)
			check(t, g, Nearest+Kind(k/6%2), Ratio(m.A, m.C))
		}
	}
}

func TestSharedDigitsAreCertain(t *testing.T) {
	g, rng := hecke.Modular(), rand.New(rand.NewPCG(5, 10))
	for k := range 600 {
		low := float64(rng.IntN(4000)-2000) / 1024
		bounds := precise.Interval{Lo: precise.FromFloat(low, 64), Hi: precise.FromFloat(low+math.Ldexp(1, -k%20), 64)}
		shared, _ := Shared(t.Context(), g, Kind(k%3), bounds, 50)
		inside := bounds.Lo.Add(bounds.Width().Times(rng.Float64()))
		e, _ := Expand(t.Context(), g, Kind(k%3), Ratio(g.Rat(inside.Rat()), g.Int(1)), len(shared.Preperiod))
		if fmt.Sprint(e.Preperiod) != fmt.Sprint(shared.Preperiod) {
			t.Fatalf("%v begins %v, not %v", inside.Float(), e.Preperiod, shared.Preperiod)
		}
	}
}

// The count is checked by a search of the Farey graph, breadth first.
func TestShortestExpansionsAreAllShortestPaths(t *testing.T) {
	type vertex struct{ p, q int64 }
	length, paths := map[vertex]int{{1, 0}: 0}, map[vertex]int64{{1, 0}: 1}
	for queue := []vertex{{1, 0}}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for q := int64(1); q <= 40; q++ {
			for p := -q; p <= 2*q; p++ {
				to := vertex{p, q}
				if det := p*from.q - q*from.p; det*det != 1 {
					continue
				} else if _, seen := length[to]; !seen {
					length[to], queue = length[from]+1, append(queue, to)
				}
				if length[to] == length[from]+1 {
					paths[to] += paths[from]
				}
			}
		}
	}
	for v, want := range paths {
		if v.q > 0 {
			found, count := Shortest(big.NewRat(v.p, v.q), 100)
			if count.Int64() != want || len(found) != int(want) || len(found[0]) != length[v] {
				t.Fatalf("%v has %d shortest expansions, not %v", v, want, found)
			}
		}
	}
}

func BenchmarkTenThousandDigitsOfPi(b *testing.B) {
	for b.Loop() {
		e, _ := Shared(context.Background(), hecke.Modular(), Regular, precise.Around(precise.Pi(40_000)), 10_000)
		if len(e.Preperiod) < 10_000 {
			b.Fatal(len(e.Preperiod))
		}
	}
}
