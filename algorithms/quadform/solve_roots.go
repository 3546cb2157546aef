package quadform

import (
	"context"
	"errors"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/factor"
	"horocycle/internal/background"
)

// This file is Gauss's method for a discriminant D that is no square. The orbits of solutions with gcd(x, y) = g answer
// one to one to the B modulo 2m, where m = n/g², for which B² ≡ D modulo 4m and [m, B, …] is in the form's class.

// equation is form = n on the sublattice that holds all solutions of the first equation. No prime divides both n and
// the form's conductor, so that D has at most two square roots modulo each prime power.
type equation struct {
	form   Form
	n      *big.Int
	basis  exact.Matrix
	primes []primeRoots
}

// primeRoots is a prime power in n, with the square roots of D that matter modulo it.
type primeRoots struct {
	factor.Power
	splits bool
	terms  [2]*big.Int // ⌊B/2⌋ modulo the power for either root B, and 0 modulo the rest of n
}

func (s *solver) solveByRoots(ctx context.Context) error {
	powers, err := factor.Of(ctx, s.n)
	if err != nil && !errors.Is(err, ErrHard) {
		return err
	}

	// The primes that were found may rule out a number that did not factor.
	e := equation{form: s.form, n: s.n, basis: hecke.Modular().Identity()}
	for _, power := range powers {
		s.None = e.admit(ctx, power)
		if s.None != nil {
			return nil
		}
	}

	s.None = congruenceObstacle(s.form, s.n)
	if s.None != nil {
		return nil
	}
	if err != nil {
		return err
	}

	class := s.class
	if !e.basis.Det().Is(1) {
		class, err = classOf(ctx, e.form, s.limit)
	}
	if err != nil {
		return err
	}
	if class == nil {
		return s.longCycle
	}

	if err := e.findRoots(ctx); err != nil {
		return err
	}
	return s.tryRoots(ctx, e, class)
}

// admit takes in one prime power of n, or says why the form has no such value.
func (e *equation) admit(ctx context.Context, power factor.Power) *Obstacle {
	p, left := power.Prime, power.Exponent
	obstacle := &Obstacle{Cause: InertPrime, Prime: p, Exponent: power.Exponent}

	for ; left > 0 && dividesConductor(p, integer(e.form.Disc())) && ctx.Err() == nil; left -= 2 {
		obstacle.Cause = SkippedPower
		if left == 1 {
			return obstacle
		}
		e.descend(p)
	}

	if left%2 == 1 && arith.Kronecker(integer(e.form.Disc()), p) < 0 {
		return obstacle
	}
	if left > 0 {
		e.primes = append(e.primes, primeRoots{Power: factor.Power{Prime: p, Exponent: left}})
	}
	return nil
}

// dividesConductor reports whether disc/p² is a discriminant too.
func dividesConductor(p, disc *big.Int) bool {
	quotient, rest := new(big.Int).DivMod(disc, new(big.Int).Mul(p, p), new(big.Int))
	return rest.Sign() == 0 && quotient.Bit(1) == 0
}

// descend passes to the vectors at which a prime p of the conductor divides the form. They make a sublattice of
// index p, since the form has a double zero modulo p, and there it is p² times a primitive form.
func (e *equation) descend(p *big.Int) {
	a, b, c := e.form.integers()

	basis := hecke.Modular().Identity()
	switch {
	case new(big.Int).Rem(a, p).Sign() == 0:
		basis.D = whole(p)
	case p.Bit(0) == 0:
		basis.A, basis.B = whole(p), whole(new(big.Int).Mod(c, p))
	default:
		zero := new(big.Int).Mul(a, big.NewInt(-2))
		zero.ModInverse(zero.Mod(zero, p), p)
		basis.A, basis.B = whole(p), whole(zero.Mod(zero.Mul(zero, b), p))
	}

	square := new(big.Int).Mul(p, p)
	e.form = e.form.After(basis).divided(square)
	e.n = new(big.Int).Quo(e.n, square)
	e.basis = e.basis.Mul(basis)
}

// findRoots takes the square roots of D, and prepares them for the Chinese remainder theorem.
func (e *equation) findRoots(ctx context.Context) error {
	disc := integer(e.form.Disc())

	for k := range e.primes {
		prime := &e.primes[k]
		root, err := background.Wait(ctx, func() *big.Int { return rootOf(disc, prime.Power) })
		if err != nil {
			return err
		}

		modulus := prime.Value()
		unit := new(big.Int).Quo(e.n, modulus)
		unit.Mul(unit, new(big.Int).ModInverse(new(big.Int).Mod(unit, modulus), modulus))

		prime.splits = arith.Kronecker(disc, prime.Prime) > 0
		for side, b := range []*big.Int{root, new(big.Int).Neg(root)} {
			term := new(big.Int).Set(b)
			if b.Bit(0) != disc.Bit(0) { // only for an odd prime
				term.Add(term, modulus)
			}
			prime.terms[side] = term.Mul(term.Rsh(term, 1), unit)
		}
	}
	return nil
}

// rootOf returns a square root of a discriminant: modulo the power of a prime that splits, and modulo a ramified prime
// itself; for the prime 2, modulo four times as much. An inert prime divides no m, and any number serves.
func rootOf(disc *big.Int, power factor.Power) *big.Int {
	even := power.Prime.Bit(0) == 0
	if arith.Kronecker(disc, power.Prime) > 0 {
		if even {
			power.Exponent += 2
		}
		root, _ := factor.SquareRoot(disc, power.Prime, power.Exponent)
		return root
	}

	if even {
		return big.NewInt(int64(2*disc.Bit(2) + disc.Bit(0)))
	}
	return new(big.Int)
}

// candidate returns g and the form [n/g², B, …] for one choice at each prime. A split prime with the exponent k has
// k + 1 choices: how many of its factors take the one root, while the rest take the other. Each pair of unlike ones
// goes into g. Any other prime puts as much into g as it can.
func (e *equation) candidate(choices []int) (*big.Int, Form) {
	g, half := big.NewInt(1), new(big.Int)
	for k, prime := range e.primes {
		pairs, side := prime.Exponent/2, 0
		if prime.splits {
			pairs = min(choices[k], prime.Exponent-choices[k])
		}
		if pairs < choices[k] {
			side = 1
		}

		g.Mul(g, factor.Power{Prime: prime.Prime, Exponent: pairs}.Value())
		half.Add(half, prime.terms[side])
	}

	m := new(big.Int).Quo(e.n, new(big.Int).Mul(g, g))
	b := half.Lsh(half.Mod(half, m), 1)
	b.SetBit(b, 0, integer(e.form.B).Bit(0))

	c := new(big.Int).Mul(b, b)
	c.Sub(c, integer(e.form.Disc()))
	c.Quo(c, new(big.Int).Lsh(m, 2))
	return g, Form{whole(m), whole(b), whole(c)}
}

// tryRoots reduces the form of each square root, and looks for it in the class.
func (s *solver) tryRoots(ctx context.Context, e equation, class *properClass) error {
	greatest := make([]int, len(e.primes))
	for k, prime := range e.primes {
		if prime.splits {
			greatest[k] = prime.Exponent
		}
	}

	var others []Form
	for choices := range s.candidates(ctx, greatest, 1) {
		g, form := e.candidate(choices)
		r, err := Gauss(ctx, form)
		if err != nil {
			return err
		}

		v, found := class.carry(r.Reduced, Vector{X: whole(g)}.Under(r.Matrix.Adjugate()))
		switch {
		case !found:
			others = append(others, r.Reduced)
		case s.Automorph == nil:
			return s.longCycle
		case !s.addAll(ctx, v, class.automorph, e.basis):
			return nil
		}
	}

	if len(s.Orbits) == 0 && !s.Cut {
		s.None = &Obstacle{Cause: OtherClasses, Form: e.form, Value: e.n}
		s.None.Classes, s.None.MoreClasses = nameClasses(ctx, others, s.limit)

		// An odd period would take each form of the cycle to one with the opposite signs, halfway round.
		if s.n.BitLen() == 1 && class.begins(new(big.Int).Neg(s.n)) {
			s.None.Cause, s.None.Period = EvenPeriod, len(class.forms)
		}
	}
	return nil
}

// addAll lists the orbits into which one on the sublattice falls, and reports whether there was room. There are as
// many as the power of the sublattice's automorph that is the form's own; its traces follow tₖ₊₁ = t₁tₖ − tₖ₋₁.
func (s *solver) addAll(ctx context.Context, v Vector, automorph, basis exact.Matrix) bool {
	last := s.Automorph.Trace().Abs()
	before, trace := exact.Rationals().Int(2), automorph.Trace()

	for ctx.Err() == nil && s.add(v.Under(basis)) {
		if trace.Abs().Equal(last) {
			return true
		}

		v = v.Under(automorph)
		before, trace = trace, trace.Mul(automorph.Trace()).Sub(before)
	}
	return false
}
