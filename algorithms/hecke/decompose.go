package hecke

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/progress"
)

// Rounding is a way to pick the quotients in Euclid's algorithm.
type Rounding uint8

// The roundings. Nearest takes a half toward zero.
const (
	Nearest Rounding = iota
	Floor
	Ceiling
)

// quotient returns x/y rounded, for y ≠ 0.
func (r Rounding) quotient(x, y exact.Number) *big.Int {
	switch {
	case r == Floor:
		return x.FloorQuo(y)
	case r == Ceiling:
		return neg(x.Neg().FloorQuo(y))
	case x.Sign()*y.Sign() < 0:
		return x.Add(x).Add(y).FloorQuo(y.Add(y))
	}
	return neg(y.Sub(x).Sub(x).FloorQuo(y.Add(y)))
}

// sureQuotient returns x/λ rounded as the step with that number does, if all of a shadow agrees on it.
func (r Rounding) sureQuotient(x shadow, lambda float64, step int) (int64, bool) {
	if r == Nearest {
		return x.floor(lambda, 0.5)
	}
	if (r == Floor) == (step%2 == 1) {
		return x.floor(lambda, 0)
	}
	return x.floor(lambda, 1)
}

func neg(n *big.Int) *big.Int { return new(big.Int).Neg(n) }

var errWrongWord = errors.New("internal error: a word does not multiply out to its matrix")

// Euclid writes a member of the group in S and T by Ponweiser's T-U algorithm
// (2.10): Euclid's algorithm on the first column, whose quotients are the
// exponents with alternating signs. Unless the group is the modular one, only
// Nearest is sure to end. A matrix outside the group is an error.
func (g Group) Euclid(ctx context.Context, m exact.Matrix, round Rounding) (Word, error) {
	m, err := validate.Unimodular(g.Field, m)
	if err != nil {
		return nil, err
	}
	if err := validate.Range("rounding", int(round), int(Nearest), int(Ceiling)); err != nil {
		return nil, err
	}

	var w Word
	rest, step := m, 1

	leaps := leaper{group: g, rule: func(x shadow) (Word, shadow, bool) {
		e, sure := round.sureQuotient(x, g.LambdaFloat(), step)
		factor := quotientWord(e)
		after, ok := x.before(factor, g.LambdaFloat())
		if sure && ok {
			w = append(w, factor...)
			step++
		}
		return factor, after, sure && ok
	}}
	firstColumn := func(prec uint) ball.Complex { return ratio(rest.A, rest.C, prec) }

	for turn := 1; !rest.C.IsZero(); turn++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		// No member has 0 < |C| < 1. Nearest makes |C| fall by a factor each time, so an
		// occasional look ends what would otherwise go on for ever.
		if turn%4 == 0 && rest.C.Abs().Cmp(g.Int(1)) < 0 {
			return nil, g.notInGroup(m)
		}

		progress.Report(ctx, 1-float64(rest.C.BitLen())/float64(m.C.BitLen()))
		if taken, ok := leaps.leap(ctx, rest.C.BitLen(), firstColumn); ok {
			rest = taken.Adjugate().Mul(rest)
			continue
		}

		var e *big.Int
		if step%2 == 0 {
			e = neg(round.quotient(rest.A.Neg(), rest.C.TimesLambda()))
		} else {
			e = round.quotient(rest.A, rest.C.TimesLambda())
		}
		if e.Sign() != 0 {
			w = append(w, Translation(e))
		}
		w, rest = append(w, Inversion()), invertLeft(translateLeft(neg(e), rest))
		step++
	}

	e := rest.B.FloorQuo(rest.D.TimesLambda())
	if !translateLeft(neg(e), rest).EqualUpToSign(g.Identity()) {
		return nil, g.notInGroup(m)
	}
	if e.Sign() != 0 {
		w = append(w, Translation(e))
	}

	if !g.Product(w).EqualUpToSign(m) {
		return nil, errWrongWord
	}
	return w, nil
}

func (g Group) notInGroup(m exact.Matrix) error {
	return fmt.Errorf("the matrix %.80v is not in the group %v", m, g)
}

// translateLeft returns Tⁿ·m.
func translateLeft(n *big.Int, m exact.Matrix) exact.Matrix {
	m.A, m.B = m.A.Add(m.C.TimesLambda().Times(n)), m.B.Add(m.D.TimesLambda().Times(n))
	return m
}

// invertLeft returns S·m.
func invertLeft(m exact.Matrix) exact.Matrix {
	return exact.Matrix{A: m.C.Neg(), B: m.D.Neg(), C: m.A, D: m.B}
}

// Run is a word repeated.
type Run struct {
	Word  Word
	Count *big.Int
}

// Phrase is a product of runs, which may stand for far more letters than could be held.
type Phrase []Run

// once returns the run of some letters, not repeated.
func once(letters ...Letter) Run { return Run{letters, big.NewInt(1)} }

// Phrase returns the word with a run for each letter.
func (w Word) Phrase() Phrase {
	p := make(Phrase, len(w))
	for k := range w {
		p[k] = once(w[k])
	}
	return p
}

// Rotation returns the letter Rⁿ.
func Rotation(n int64) Letter { return Letter{R, big.NewInt(n)} }

// FromLeft returns the one word in S, R and R² for a matrix of the modular group,
// by Ponweiser's T-R algorithm (2.18). The signs of the entries of m, R⁻¹m and R⁻²m
// tell its first letter. Runs of SR = T and of SR² = [1,0;1,1] are taken by division.
func FromLeft(m exact.Matrix) Phrase {
	m, err := validate.Modular(m)
	validate.Must(err)

	g := Modular()
	beginsWithS := func(m exact.Matrix) bool { return m.A.Sign()*m.C.Sign() >= 0 && m.B.Sign()*m.D.Sign() >= 0 }
	var p Phrase
	for power := int64(1); power <= 2; power++ {
		if rest := g.Product(Word{Rotation(-power)}).Mul(m); beginsWithS(rest) {
			p, m = Phrase{once(Rotation(power))}, rest
			break
		}
	}
	m = exact.Matrix{A: m.A.Abs(), B: m.B.Abs(), C: m.C.Abs(), D: m.D.Abs()}

	// The two branches of the modular group are SR and SR².
	leaps := g.branchLeaper(func(b Branch) { p = append(p, Run{Word{Inversion(), Rotation(int64(b.K))}, b.Count}) })

	for m.A.Sign()*m.C.Sign() != 0 || m.B.Sign()*m.D.Sign() != 0 {
		if rest, ok := leaps.leapBranches(context.Background(), m); ok {
			m = rest
			continue
		}

		if n := timesWithin(m.A, m.B, m.C, m.D); n.Sign() > 0 {
			p, m = append(p, Run{Word{Inversion(), Rotation(1)}, n}), translateLeft(neg(n), m)
		} else {
			n = timesWithin(m.C, m.D, m.A, m.B)
			p = append(p, Run{Word{Inversion(), Rotation(2)}, n})
			m.C, m.D = m.C.Sub(m.A.Times(n)), m.D.Sub(m.B.Times(n))
		}
	}
	if m.A.IsZero() {
		p = append(p, once(Inversion()))
	}
	return p
}

// timesWithin returns how often the row (c, d) can be taken from the row (a, b),
// neither of which has a negative entry.
func timesWithin(a, b, c, d exact.Number) *big.Int {
	switch {
	case c.IsZero():
		return b.FloorQuo(d)
	case d.IsZero():
		return a.FloorQuo(c)
	}
	return slices.MinFunc([]*big.Int{a.FloorQuo(c), b.FloorQuo(d)}, (*big.Int).Cmp)
}

// FromRight returns the same word as [FromLeft], found from its other end
// (Ponweiser's Remark 2.20), and so in runs of R²S and RS.
func FromRight(m exact.Matrix) Phrase {
	m, err := validate.Modular(m)
	validate.Must(err)

	p := FromLeft(m.Adjugate())
	slices.Reverse(p)
	for _, run := range p {
		slices.Reverse(run.Word)
		for k, letter := range run.Word {
			if letter.Generator == R {
				run.Word[k] = Rotation(3 - letter.Power.Int64())
			}
		}
	}
	return p
}
