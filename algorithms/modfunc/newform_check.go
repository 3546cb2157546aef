package modfunc

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
)

// ErrNotNewform is wrapped by the error for coefficients that fail a check.
var ErrNotNewform = errors.New("the coefficients are not those of a newform")

func (f *Newform) refuse(format string, values ...any) error {
	cause := fmt.Sprintf(format, values...)
	return fmt.Errorf("%w of level %d and weight %d: %s", ErrNotNewform, f.level, f.weight, cause)
}

// roundingErrors returns the logarithm of each coefficient's error, or nil if none is a decimal fraction. All are
// taken to be written alike, to so many places or to so many significant digits, whichever is the coarser.
func roundingErrors(rationals []*big.Rat) []float64 {
	const floatDigitsRight = 14 // of the 15 to 17 with which a float64 is printed

	var places, digits int
	for _, r := range rationals {
		if r == nil || r.IsInt() {
			continue
		}

		if own, isDecimal := r.FloatPrec(); isDecimal {
			significant := strings.TrimLeft(strings.Replace(r.FloatString(own), ".", "", 1), "-0")
			places, digits = max(places, own), max(digits, len(significant))
		}
	}
	if places == 0 {
		return nil
	}
	if digits <= floatDigits {
		digits = min(digits, floatDigitsRight)
	}

	logs := make([]float64, len(rationals))
	for n, r := range rationals {
		logs[n] = math.Inf(-1)
		if r != nil && n > 0 {
			before := len(strings.TrimLeft(new(big.Int).Quo(r.Num(), r.Denom()).String(), "-"))
			logs[n] = float64(max(-places, before-digits)) * math.Ln10
		}
	}
	return logs
}

// normalized is aₙ/n^((k−1)/2), give or take err.
type normalized struct{ value, err float64 }

func (x normalized) times(y normalized) normalized {
	return normalized{value: x.value * y.value, err: x.err*(math.Abs(y.value)+y.err) + y.err*math.Abs(x.value)}
}

func (x normalized) agrees(y normalized) bool { return math.Abs(x.value-y.value) <= x.err+y.err }

// checkRelations tests what Hecke, Atkin and Lehner, and Deligne say of a newform's coefficients.
func (f *Newform) checkRelations(rough []roughCoefficient) error {
	const floatError = 1e-11

	if err := checkLeading(rough); err != nil {
		return err
	}

	a := make([]normalized, len(rough)+1)
	for n := 1; n < len(a); n++ {
		c := rough[n-1]
		unit := math.Exp(c.scale - float64(f.weight-1)/2*math.Log(float64(n)))
		a[n] = normalized{value: real(c.value) * unit, err: c.err*unit + floatError}
		if math.Abs(imag(c.value))*unit > a[n].err {
			return f.refuse("a_%d is not real, as it must be with the trivial character", n)
		}
	}

	for n, p := range factor.Least(len(rough)) {
		if n < 2 {
			continue
		}
		if err := f.checkRelation(a, n, int(p)); err != nil {
			return err
		}
	}
	return nil
}

func checkLeading(rough []roughCoefficient) error {
	if len(rough) == 0 || rough[0].value == 1 && rough[0].scale == 0 {
		return nil
	}

	first := real(rough[0].value)
	if rough[0].scale == 0 && imag(rough[0].value) == 0 && first > 1 && first == math.Floor(first) {
		return fmt.Errorf("%w: a_1 is %.0f and not 1, so they may be the traces of %.0f conjugate newforms; "+
			"give the coefficients of one of those, as decimals", ErrNotNewform, first, first)
	}
	return fmt.Errorf("%w: a_1, the coefficient of q, must be 1", ErrNotNewform)
}

// checkRelation tests aₙ against the coefficients before it. p is the least prime of n.
func (f *Newform) checkRelation(a []normalized, n, p int) error {
	divides := f.level%p == 0
	if n == p {
		size := normalized{value: math.Abs(a[p].value), err: a[p].err}
		switch {
		case divides && f.level/p%p == 0 && !size.agrees(normalized{}):
			return f.refuse("as %d^2 divides the level, a_%[1]d must be 0", p)
		case divides && f.level/p%p != 0 && !size.agrees(normalized{value: 1 / math.Sqrt(float64(p))}):
			return f.refuse("as %d divides the level once, a_%[1]d must be ±%v", p, wholePower(p, f.weight/2-1))
		case !(size.value <= 2+size.err):
			return f.refuse("a_%d is beyond Deligne's bound; check it and the weight", p)
		}
		return nil
	}

	expected := a[p].times(a[n/p])
	if divides || n/p%p != 0 {
		if !a[n].agrees(expected) {
			return f.refuse("a_%d must be a_%d·a_%d, so one of the three is wrong", n, p, n/p)
		}
		return nil
	}

	before := a[n/p/p]
	if !a[n].agrees(normalized{value: expected.value - before.value, err: expected.err + before.err}) {
		return f.refuse("a_%d must be a_%d·a_%d − %v·a_%d; check these, the weight and the level",
			n, p, n/p, wholePower(p, f.weight-1), n/p/p)
	}
	return nil
}

func wholePower(p, n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(int64(p)), big.NewInt(int64(n)), nil)
}

// trialDirections are points of the unit circle, as (a + bi)/c.
var trialDirections = [][3]int64{{7, 24, 25}, {-9, 40, 41}, {11, 60, 61}, {-5, 12, 13}}

// involutionSides returns f(z) and (f|W)(z), for an involution W = [Qa, b; Nc, Qd] with c prime to Q.
// With |u| = 1, both z = (√Q·u − Qd)/Nc and Wz = (Qa − √Q/u)/Nc have about the height √Q/Nc.
func (f *Newform) involutionSides(
	ctx context.Context, q, c, trial int, prec uint,
) (own, moved ball.Complex, err error) {
	others := f.level / q * c
	d := others * 3 / 8
	for arith.GCD(d, others) != 1 {
		d++
	}
	a := arith.InverseMod(q*d%others, others)

	whole := func(n int64) ball.Real { return ball.Int(n).WithPrec(prec) }
	direction := trialDirections[trial]
	u := ball.Complex{Re: whole(direction[0]), Im: whole(direction[1])}.Over(whole(direction[2]))

	at := func(numerator int, u ball.Complex) (ball.Complex, error) {
		z := u.Over(whole(int64(q)).Sqrt()).Add(ball.Complex{Re: whole(int64(numerator))}).Over(whole(int64(others)))
		sum, err := f.ownSeries(ctx, newNomeBall(z, prec))
		return sum.value.plain(), err
	}

	own, err = at(-d, u)
	if err != nil {
		return own, moved, err
	}

	moved, err = at(a, u.Conj().Neg())
	return own, moved.Mul(u.Conj().Pow(f.weight)), err
}

// atkinLehnerSigns finds the eigenvalue of each involution. For a true newform that is a proof, since it must be 1 or
// −1 and balls rule out the other.
func (f *Newform) atkinLehnerSigns(ctx context.Context) ([]primePower, error) {
	factors := primePowers(f.level)
	for k := range factors {
		var err error
		factors[k].sign, err = f.atkinLehnerSign(ctx, factors[k].power)
		if err != nil {
			return nil, err
		}
	}
	return factors, nil
}

func (f *Newform) atkinLehnerSign(ctx context.Context, q int) (int, error) {
	const prec = 40

	for trial := range trialDirections {
		own, moved, err := f.involutionSides(ctx, q, 1, trial, prec+uint(8*trial))
		if err != nil {
			return 0, err
		}

		plus, minus := moved.Sub(own).MayBeZero(), moved.Add(own).MayBeZero()
		switch {
		case plus && !minus:
			return 1, nil
		case minus && !plus:
			return -1, nil
		case !plus:
			return 0, f.notModular()
		}
	}
	return 0, fmt.Errorf("the coefficients are too rough to show the Atkin–Lehner sign at %d; give more digits", q)
}

func (f *Newform) notModular() error {
	return f.refuse("they fail a numerical check of modularity; check the level, the weight and the coefficients")
}

// checkModularity tests Fricke's involution at ever lower heights. The higher a point, the more a wrong coefficient
// stands out from the unknown ones, but the more bits it takes to reach the end of the list.
func (f *Newform) checkModularity(ctx context.Context, factors []primePower) error {
	const guardBits, leastBits = 64, 16

	sign := int64(1)
	for _, q := range factors {
		sign *= int64(q.sign)
	}

	count := float64(f.available())
	mostBits := 4096.0
	if f.known.Load().numbers != nil {
		mostBits = min(max(4e6/count, guardBits), 1024)
	}

	for c := 1; ; c *= 3 {
		for arith.GCD(c, f.level) != 1 {
			c++
		}

		decay := 2 * math.Pi / (float64(c) * math.Sqrt(float64(f.level)))
		bits := count * decay / math.Ln2
		if bits < leastBits && c > 1 {
			return nil
		}

		own, moved, err := f.involutionSides(ctx, f.level, c, 0, uint(min(bits, mostBits))+guardBits)
		if err != nil {
			return err
		}

		if !moved.Sub(own.Scale(ball.Int(sign))).MayBeZero() {
			return f.notModular()
		}
		if bits <= mostBits && f.rounding == nil {
			return nil
		}
	}
}
