package machine

import (
	"context"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/render/internal/simd"
)

var (
	z   = modfunc.Z()
	num = modfunc.Number
)

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func heckeJ(q int, z *modfunc.Expr) *modfunc.Expr { return must(modfunc.J(must(hecke.New(q)), z)) }

// scatter fills a row with points at heights from lowest to 3, as wrong as Noise allows, and returns the true ones.
func scatter(random *rand.Rand, row *simd.Row, lowest float64) (points [simd.RowWidth]complex128) {
	const noise = 1e-6

	row.Count = simd.RowWidth
	for k := range points {
		x, y := 4*random.Float64()-2, 3*math.Pow(lowest/3, random.Float64())
		points[k] = complex(x, y) + cmplx.Rect(noise*y, 7*random.Float64())
		row.X[k], row.Y[k], row.Noise[k], row.Error[k] = float32(x), float32(y), noise, 0
	}
	return points
}

// compare holds the machine to its bound, against the sampler, and returns the share of points left in doubt.
func compare(t *testing.T, name string, f *modfunc.Expr, random *rand.Rand, rows int) float64 {
	t.Helper()
	return compareWith(t, name, f, f, random, rows)
}

func compareWith(t *testing.T, name string, f, same *modfunc.Expr, random *rand.Rand, rows int) float64 {
	t.Helper()
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}

	m, sampler, row := Compile(f), same.Sampler(), new(simd.Row)
	if m == nil {
		return 1
	}

	doubts := 0
	for n := range rows {
		lowest := []float64{0.02, 1e-5}[n%2]
		points := scatter(random, row, lowest)
		m.Evaluate(row)

		for k, point := range points {
			got, bound := complex(float64(row.Log[k]), 2*math.Pi*float64(row.Turns[k])), float64(row.Error[k])
			if !(bound < 0.004+0.001*math.Abs(real(got))) && n%2 == 0 {
				doubts++
			}

			want, err := sampler.Log(point)
			if !(bound < 1e30 && err < 1e30) {
				continue
			}

			miss := math.Hypot(real(got-want), math.Remainder(imag(got-want), 2*math.Pi))
			if !(miss <= bound+err) {
				t.Errorf("log of %s at %v is %v ± %.2g, but the machine has %v ± %.2g",
					name, point, want, err, got, bound)
				return 1
			}
		}
	}
	return float64(doubts) / float64(rows/2*simd.RowWidth)
}

func usualFormulas() map[string]*modfunc.Expr {
	e4, e6, j := modfunc.E4(z), modfunc.E6(z), heckeJ(3, z)
	twice, mobius := z.Times(num(2)), z.Times(num(2)).Plus(num(1)).Over(z.Plus(num(1)))
	return map[string]*modfunc.Expr{
		"z": z, "constant": num(2 - 3i), "cubic": z.Power(3).Minus(z).Plus(num(1i)), "phi": modfunc.Phi(z),
		"J": j, "Delta": modfunc.Delta(z), "eta": modfunc.Eta(z), "E2": modfunc.E2(z), "E6": e6,
		"E4^3+E6^2":         e4.Power(3).Plus(e6.Power(2)),
		"E4+iE6":            e4.Plus(e6.Times(num(1i))),
		"E24":               must(modfunc.Eisenstein(24, z)),
		"E100":              must(modfunc.Eisenstein(100, z)),
		"E100 in factors":   must(must(modfunc.Eisenstein(100, z)).Conditioned(context.Background())),
		"theta3^4+theta2^4": modfunc.Theta3(z).Power(4).Plus(modfunc.Theta2(z).Power(4)),
		"lambda":            modfunc.Lambda(z),
		"j(2z)-j(z)":        modfunc.LittleJ(twice).Minus(modfunc.LittleJ(z)),
		"Fibonacci":         j.Over(num(1).Minus(j).Minus(j.Power(2))),
		"sqrt(J)":           modfunc.Sqrt(j),
		"y^6|Delta|":        modfunc.Im(z).Power(6).Times(modfunc.Abs(modfunc.Delta(z))),
		"re(E4)":            modfunc.Re(e4),
		"Möbius":            modfunc.Eta(mobius),
		"huge":              modfunc.Delta(z).Times(num(1e300).Power(12)),
		"q":                 modfunc.Nome(z),
		"J of 5":            heckeJ(5, z),
		"J of 12":           heckeJ(12, z),
		"J of 24":           heckeJ(24, z),
	}
}

func TestUsualFormulasAreRightAndSeldomInDoubt(t *testing.T) {
	for name, f := range usualFormulas() {
		share := compare(t, name, f, rand.New(rand.NewPCG(1, 2)), 40)
		if share > 0.03 && name != "E100" || share > 0.15 { // the weight multiplies the rounding of the point
			t.Errorf("%s is in doubt at %.1f%% of the points", name, 100*share)
		}
	}
}

func TestSeriesCancelBeforeTheyAreRounded(t *testing.T) {
	f := modfunc.E4(z).Power(3).Minus(modfunc.E6(z).Power(2))
	same := modfunc.Delta(z).Times(num(1728))

	// In float32 all above the height 1.5 would be lost, which is most of the fundamental domain.
	if share := compareWith(t, "E4^3-E6^2", f, same, rand.New(rand.NewPCG(1, 2)), 20); share > 0.2 {
		t.Errorf("E4^3-E6^2 is in doubt at %.1f%% of the points", 100*share)
	}
}

func randomArgument(random *rand.Rand, depth int) *modfunc.Expr {
	switch random.IntN(8) {
	case 0:
		return z.Times(num(complex(float64(1+random.IntN(6))/2, 0)))
	case 1:
		return z.Plus(num(complex(random.NormFloat64(), random.NormFloat64()/10)))
	case 2:
		return z.Minus(num(2)).Over(z.Times(num(3)).Plus(num(1)))
	case 3:
		return randomFormula(random, depth-1)
	}
	return z
}

func randomFormula(random *rand.Rand, depth int) *modfunc.Expr {
	if depth <= 0 || random.IntN(6) == 0 {
		leaves := []func(*modfunc.Expr) *modfunc.Expr{
			modfunc.Eta, modfunc.Delta, modfunc.E2, modfunc.E4, modfunc.E6,
			modfunc.LittleJ, modfunc.Theta3, modfunc.Nome,
			func(z *modfunc.Expr) *modfunc.Expr { return heckeJ(4+random.IntN(4), z) },
			func(z *modfunc.Expr) *modfunc.Expr { return z },
			func(*modfunc.Expr) *modfunc.Expr { return num(complex(float64(random.IntN(7)-3), 0)) },
			func(*modfunc.Expr) *modfunc.Expr { return num(cmplx.Exp(complex(20*random.NormFloat64(), 1))) },
		}
		return leaves[random.IntN(len(leaves))](randomArgument(random, depth))
	}

	x := randomFormula(random, depth-1)
	switch random.IntN(7) {
	case 0, 1:
		return x.Plus(randomFormula(random, depth-1))
	case 2:
		return x.Minus(randomFormula(random, depth-1))
	case 3:
		return x.Times(randomFormula(random, depth-1))
	case 4:
		return x.Power(random.IntN(9) - 3)
	}

	functions := []func(*modfunc.Expr) *modfunc.Expr{
		modfunc.Exp, modfunc.Log, modfunc.Sqrt, modfunc.Abs, modfunc.Re, modfunc.Im, modfunc.Conj,
	}
	return functions[random.IntN(len(functions))](x)
}

func TestRandomFormulasKeepToTheirBounds(t *testing.T) {
	const formulas = 1500

	doubts := 0.0
	for seed := range uint64(formulas) {
		random := rand.New(rand.NewPCG(seed, 20))
		f := randomFormula(random, 1+int(seed%4))
		doubts += compare(t, fmt.Sprint("formula ", seed), f, random, 2) / formulas
	}

	// Many have no value in much of the plane.
	if doubts > 0.25 {
		t.Errorf("%.0f%% of all the points are in doubt", 100*doubts)
	}
}

// A row may have any length, and follow any other, without a change to its values.
func TestAPixelDependsOnNoEarlierRow(t *testing.T) {
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}

	f := curveForm(t, 0, 0, 1, 0, -7).At(z).Plus(modfunc.E2(z))
	used, random := Compile(f), rand.New(rand.NewPCG(7, 8))
	for count := 1; count <= simd.RowWidth; count += 1 + random.IntN(9) {
		row := new(simd.Row)
		scatter(random, row, 1e-3)
		row.Count = count

		fresh := *row
		used.Evaluate(row)
		used.Copy().Evaluate(&fresh)
		for k := range count {
			if row.Log[k] != fresh.Log[k] || row.Turns[k] != fresh.Turns[k] || row.Error[k] != fresh.Error[k] {
				t.Fatalf("pixel %d of %d has the log %v, and on a new machine %v", k, count, row.Log[k], fresh.Log[k])
			}
		}
	}
}

func TestACuspIsKnownAtAnyHeight(t *testing.T) {
	if !simd.Enabled {
		t.Skip("this processor has only the portable path")
	}

	// Each is q to this power there.
	for f, power := range map[*modfunc.Expr]float64{
		heckeJ(3, z): -1, modfunc.E4(z).Power(3).Plus(modfunc.Delta(z)).Times(modfunc.Delta(z)): 1,
		curveForm(t, 0, -1, 1, -10, -20).At(z): 1, modfunc.Sqrt(heckeJ(3, z)): -0.5, heckeJ(4, z): -1 / math.Sqrt2,
	} {
		row := &simd.Row{Count: 25}
		for k := range row.Count {
			row.X[k], row.Y[k] = 0.3, float32(math.Pow(10, float64(k+5)))
		}
		Compile(f).Evaluate(row)

		for k, y := range row.Y[:row.Count] {
			want := -2 * math.Pi * power * float64(y)
			got, bound := float64(row.Log[k]), float64(row.Error[k])
			if !(math.Abs(got/want-1)+bound/math.Abs(want) < 1e-4) {
				t.Errorf("log of %v at the height %g is %g ± %g, want %g", f, y, got, bound, want)
			}
		}
	}
}
