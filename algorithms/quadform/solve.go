package quadform

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/factor"
	"horocycle/algorithms/internal/validate"
)

// The reasons for which [Solve] gives no answer.
var (
	ErrHard           = factor.ErrHard
	ErrLongCycle      = errors.New("the form's cycle is too long to follow within the limit")
	ErrManyCandidates = errors.New(
		"the number has too many divisors to try within the limit, and none so far has led to a solution")
)

// Solutions is what is known of the whole solutions of f(x, y) = n.
type Solutions struct {
	// Orbits has the least member of each orbit under the proper automorphs, in the order of [Vector.Compare].
	// If n = 0, every multiple of a solution is an orbit of its own, and only 0 and the primitive ones are listed.
	Orbits []Vector
	Cut    bool // the limit came first, so there may be more orbits, and smaller ones

	// Automorph generates the proper automorphs, together with −1. It is nil for the form 0, which every matrix keeps,
	// and if there is no solution and the cycle is too long.
	Automorph *exact.Matrix

	Lines []Line // if the solutions fill lines: up to sign they are the points of these
	Plane bool   // every vector is a solution

	None *Obstacle // why there is no solution; nil if there is one
}

// Line is the vectors Point + k·Step, for all whole k.
type Line struct{ Point, Step Vector }

// Cause is a kind of reason for which a form does not take a value.
type Cause uint8

// The causes. From NoSquare on they are about the form and the number after both are divided by the form's content.
const (
	WrongSign    Cause = iota // no value has the sign of n
	NoMultiple                // the content does not divide n
	NoSquare                  // the form is ± a square, and n is not
	NoSplitting               // the form is a product of two linear ones, which take no two values whose product is n
	InertPrime                // Prime divides n to an odd power, and the discriminant is no square modulo 4·Prime
	SkippedPower              // Prime divides the conductor, and divides no value exactly as often as it divides n
	OtherClasses              // only forms of other classes take the value
	EvenPeriod                // n is ±1 and the form takes the value −n, but its continued fraction has an even period
	Congruence                // the form does not take the value even modulo Modulus
)

// Obstacle says why a form does not take a value.
type Obstacle struct {
	Cause Cause

	Prime    *big.Int
	Exponent int // of the prime in n

	Period int

	Modulus  int64   // an odd prime of the discriminant, or a power of 2
	Residues []int64 // the form's values modulo the power of 2

	// The equation comes down to Form = Value, where Form is primitive. Classes has a reduced form from each primitive
	// class of that discriminant that takes the value, or if there are many from some of them.
	Form        Form
	Value       *big.Int
	Classes     []Form
	MoreClasses bool
}

// Solve finds the whole solutions of f(x, y) = n, imprimitive ones too, for any form over Z. It lists at most limit
// orbits. It follows a cycle, and tries candidates, for a second or so, or for limit steps if that is more.
func Solve(ctx context.Context, f Form, n *big.Int, limit int) (Solutions, error) {
	f, err := f.overZ()
	if err := cmp.Or(err, validate.Count("limit", limit)); err != nil {
		return Solutions{}, err
	}
	if n == nil {
		return Solutions{}, errors.New("the number to represent is nil")
	}

	content := f.Content()
	if content.Sign() == 0 && n.Sign() == 0 {
		return Solutions{Orbits: []Vector{vectorOf(0, 0), vectorOf(1, 0)}, Plane: true}, nil
	}
	if content.Sign() == 0 {
		return Solutions{None: &Obstacle{Cause: NoMultiple}}, nil
	}

	s := solver{form: f.divided(content), limit: limit}
	if err := s.findAutomorph(ctx); err != nil {
		return Solutions{}, err
	}

	var rest big.Int
	s.n, _ = new(big.Int).QuoRem(n, content, &rest)
	switch {
	case f.Disc().Sign() <= 0 && f.A.Add(f.C).Sign()*n.Sign() < 0:
		s.None = &Obstacle{Cause: WrongSign}
	case rest.Sign() != 0:
		s.None = &Obstacle{Cause: NoMultiple}
	default:
		err = s.solve(ctx)
	}
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return Solutions{}, err
	}

	for _, v := range s.Orbits {
		if !f.At(v.X, v.Y).Equal(whole(n)) {
			return Solutions{}, errors.New("internal error: the form does not take the value at a solution")
		}
	}
	slices.SortFunc(s.Orbits, Vector.Compare)
	return s.Solutions, nil
}

// solver gathers the solutions of form = n, where the form is primitive.
type solver struct {
	Solutions
	form  Form
	n     *big.Int
	limit int

	class *properClass // of the form, if its discriminant is no square and its cycle is not too long
	bits  int          // in the solutions so far

	longCycle error // why there is no class; it states the limit
}

func (s *solver) solve(ctx context.Context) error {
	root, square := s.form.rootOfDisc()

	var err error
	switch {
	case s.n.Sign() == 0:
		return s.solveForZero(ctx)
	case root.Sign() == 0:
		return s.solveOnLine(ctx)
	case square:
		err = s.solveByDivisors(ctx)
	default:
		err = s.solveByRoots(ctx)
	}

	if err == nil && s.Cut && len(s.Orbits) == 0 && s.limit > 0 {
		return ErrManyCandidates
	}
	return err
}

// findAutomorph leaves the automorph nil if the cycle is too long, since "none" may be known without it.
func (s *solver) findAutomorph(ctx context.Context) error {
	f, g := s.form, hecke.Modular()
	root, square := f.rootOfDisc()

	automorph := g.Identity().Neg()
	switch {
	case root.Sign() == 0:
		automorph = f.unit(g.Int(2))
	case !square:
		class, err := classOf(ctx, f, s.limit)
		if errors.Is(err, ErrLongCycle) {
			s.longCycle = err
			return nil
		}
		if err != nil {
			return err
		}
		s.class, automorph = class, class.automorph
	}

	s.Automorph = &automorph
	return nil
}

// add lists the orbit of v, and reports whether there was room for it.
func (s *solver) add(v Vector) bool {
	const bitsForEach, leastBits = 4_000, 40_000_000

	if len(s.Orbits) >= s.limit || s.bits > leastBits && s.bits/bitsForEach > s.limit {
		s.Cut = true
		return false
	}

	v = v.leastUnder(*s.Automorph)
	s.Orbits = append(s.Orbits, v)
	s.bits += max(v.X.BitLen(), v.Y.BitLen(), s.Automorph.BitLen())
	return true
}

// mostTries returns how many candidates are tried. Each takes a reduction, whose cost is the square of its length.
func (s *solver) mostTries() int {
	words := 1 + max(s.n.BitLen(), s.form.bitLen())/64
	return max(s.limit, (1<<16)/words/words, 16)
}

func (f Form) divided(by *big.Int) Form {
	d := whole(by)
	return Form{f.A.Quo(d), f.B.Quo(d), f.C.Quo(d)}
}
