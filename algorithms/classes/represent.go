package classes

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/factor"
	"horocycle/algorithms/quadform"
	"horocycle/internal/background"
)

// ErrHard says that a number could not be factored.
var ErrHard = factor.ErrHard

var one, two = big.NewInt(1), big.NewInt(2)

// Representation is an answer to Fine's Theorem 3 for a number n and a trace d.
type Representation struct {
	Obstacle *big.Int // a divisor of n modulo which x² + dx + 1 has no root; nil if there is a root
	Root     *big.Int
	Form     quadform.Form // of discriminant d² − 4; for |d| > 2, that of a standard word
	A, B     exact.Number  // coprime, with Form(A, B) = n

	// The proof: Matrix has the trace d and the lower left entry n, and Standard has that trace and the Form.
	// By has the first column (A, B), and By⁻¹·Standard·By = Matrix.
	Matrix, Standard, By exact.Matrix
}

// Represent solves x² + dx + 1 = 0 modulo n ≠ 0. A root x gives the form
// (n, 2x + d, …), which takes the value n at (1, 0), and reducing it gives the rest.
func Represent(ctx context.Context, n, d *big.Int) (r Representation, err error) {
	if n == nil || d == nil {
		return r, errors.New("the number or the trace is nil")
	}
	if n.Sign() == 0 {
		return r, errors.New("the number to represent must not be 0")
	}

	r.Root, r.Obstacle, err = rootModulo(ctx, d, new(big.Int).Abs(n))
	if err != nil || r.Obstacle != nil {
		return r, err
	}

	g := hecke.Modular()
	x, trace := g.BigInt(r.Root), g.BigInt(d)
	value := x.Mul(x.Add(trace)).Add(g.Int(1))
	f := quadform.Form{A: g.BigInt(n), B: x.Add(x).Add(trace), C: value.Quo(g.BigInt(n))}

	var m exact.Matrix
	if d.CmpAbs(two) > 0 {
		m, err = toStandard(ctx, f)
	} else {
		var reduced quadform.Reduction
		reduced, err = quadform.Gauss(ctx, f)
		m = reduced.Matrix
	}
	if err != nil {
		return r, err
	}

	r.By = m.Adjugate()
	if r.By.A.Sign() < 0 || r.By.A.IsZero() && r.By.C.Sign() < 0 {
		r.By = r.By.Neg()
	}
	r.Form, r.A, r.B = f.After(m), r.By.A, r.By.C
	r.Matrix = exact.Matrix{A: x.Neg(), B: f.C.Neg(), C: f.A, D: x.Add(trace)}
	r.Standard = r.By.Mul(r.Matrix).Mul(r.By.Adjugate())

	if !f.IsIntegral() || !r.Form.At(r.A, r.B).Equal(f.A) {
		return r, errors.New("internal error: the form does not take the value")
	}
	return r, nil
}

// toStandard returns the matrix that takes a form of the modular group to that of its standard word.
func toStandard(ctx context.Context, f quadform.Form) (exact.Matrix, error) {
	g := hecke.Modular()
	o, err := quadform.PohlSpratte(ctx, g, f)
	if err != nil {
		return o.Matrix, err
	}

	runs, m := slices.Clone(o.Period), o.Matrix
	if last := len(runs) - 1; runs[0].K == runs[last].K { // the cycle began inside a run
		m = m.Mul(g.Branch(runs[last]).Adjugate())
		runs[0].Count = new(big.Int).Add(runs[0].Count, runs[last].Count)
		runs = runs[:last]
	}

	// The standard word is the greatest rotation that begins with the first letter.
	twice := slices.Concat(runs, runs)
	rotation := func(start int) []hecke.Branch { return twice[start:][:len(runs)] }
	byCount := func(a, b hecke.Branch) int { return a.Count.Cmp(b.Count) }

	best := runs[0].K - 1
	for start := best; start < len(runs); start += 2 {
		if slices.CompareFunc(rotation(start), rotation(best), byCount) > 0 {
			best = start
		}
	}

	for _, b := range runs[:best] {
		m = m.Mul(g.Branch(b))
	}
	return m, nil
}

// rootModulo returns a root modulo n > 0, or else an obstacle. It factors no further than it must.
func rootModulo(ctx context.Context, d, n *big.Int) (root, obstacle *big.Int, err error) {
	disc := discriminant(d)
	if disc.Sign() == 0 {
		return new(big.Int).Mod(new(big.Int).Quo(d, big.NewInt(-2)), n), nil, nil
	}

	root, solved := new(big.Int), big.NewInt(1)
	rest, from := new(big.Int).Set(n), int64(2)
	for rest.Cmp(one) > 0 {
		p, err := factor.Prime(ctx, rest, from)
		if errors.Is(err, ErrHard) && big.Jacobi(disc, rest) < 0 {
			return nil, rest, nil
		}
		if err != nil {
			return nil, nil, err
		}
		from = factor.NextTrial(p)

		power := factor.Power{Prime: p}
		power.Exponent, rest = factor.Remove(rest, p)
		modulus := power.Value()

		x, err := background.Wait(ctx, func() *big.Int { return rootModPrimePower(d, power) })
		if err != nil || x == nil {
			return nil, modulus, err
		}

		// The Chinese remainder theorem.
		x.Sub(x, root)
		x.Mul(x, new(big.Int).ModInverse(solved, modulus))
		x.Mod(x, modulus)
		root.Add(root, x.Mul(x, solved))
		solved.Mul(solved, modulus)
	}
	return root, nil, nil
}

// rootModPrimePower solves x² + dx + 1 = 0 modulo a power, as (2x + d)² = d² − 4. It returns nil if there is no root.
func rootModPrimePower(d *big.Int, power factor.Power) *big.Int {
	modulus := power.Value()
	if power.Prime.Cmp(two) == 0 {
		power.Exponent += 2
	}

	y, ok := factor.SquareRoot(discriminant(d), power.Prime, power.Exponent)
	if !ok {
		return nil
	}

	y.Sub(y, d)
	if y.Bit(0) == 1 {
		y.Add(y, modulus)
	}
	return y.Mod(y.Rsh(y, 1), modulus)
}

// discriminant returns d² − 4.
func discriminant(d *big.Int) *big.Int {
	square := new(big.Int).Mul(d, d)
	return square.Sub(square, big.NewInt(4))
}
