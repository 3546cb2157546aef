package hecke

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
)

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
			p = append(p, Run{Word{Inversion(), Rotation(1)}, n})
			m = translateLeft(neg(n), m)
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
