package modfunc

import (
	"context"
	"math"
	"math/big"

	"horocycle/algorithms/ball"
)

// partialSum is a newform's value, as well as its coefficients give it.
type partialSum struct {
	value   wide
	limited bool // by the coefficients, and not by the precision
}

// ownSeries sums the expansion at ∞, with Deligne's bound on its tail.
func (f *Newform) ownSeries(ctx context.Context, q nomeBall) (partialSum, error) {
	decay := q.decay()
	logBound := f.logTypicalValue(decay) - float64(q.log.Prec())*math.Ln2
	needed := f.deligne().reach(1, decay, logBound) - 1
	terms := min(needed, f.available())

	known, err := f.coefficients(ctx, terms)
	if err != nil {
		return partialSum{}, err
	}

	logRounding := math.Inf(-1)
	for n, logErr := range f.rounding[:min(terms, len(f.rounding))] {
		logRounding = logAdd(logRounding, logErr-decay*float64(n))
	}

	sum, err := q.sum(ctx, known, logAdd(f.deligne().logTail(1, terms+1, decay), logRounding))
	return partialSum{value: q.power(1).mul(wide{m: sum}), limited: terms < needed || logRounding > logBound}, err
}

// newform returns (f|γ)(z), given z's image in the fundamental domain.
func (p *pass) newform(ctx context.Context, f slashed, r *image) (extended, error) {
	a, _ := r.matrix.A.BigInt() // the modular group's entries are whole
	b, _ := r.matrix.B.BigInt()
	c, _ := r.matrix.C.BigInt()
	d, _ := r.matrix.D.BigInt()
	f = f.slash(d, new(big.Int).Neg(b), new(big.Int).Neg(c), a)

	p.assumes = p.assumes || f.curve == nil
	value, err := p.reducedNewform(ctx, f, r.tau)
	return extended{wide: value.mul(wide{m: r.inverseFactor()}.power(f.weight))}, err
}

// reducedNewform returns (f|γ)(τ) for a τ in the fundamental domain.
func (p *pass) reducedNewform(ctx context.Context, f slashed, tau ball.Complex) (wide, error) {
	sum, decay, err := f.byDetour(ctx, tau, p.prec)
	if sum.limited {
		p.lacks(f.deligne().reach(1, decay, f.logTypicalValue(decay)-p.wantedAccuracy()))
	}
	return sum.value, err
}

// byDetour returns (f|γ)(τ) from the expansion at ∞, and the decay at which that was summed.
func (f slashed) byDetour(ctx context.Context, tau ball.Complex, prec uint) (partialSum, float64, error) {
	rough := tau.Mid().Float()
	m, to, _ := f.table.detour(f.row, complex(real(rough), min(imag(rough), 1e100)))

	whole := func(n int) ball.Complex { return ball.Complex{Re: ball.Int(int64(n)).WithPrec(prec)} }
	below := tau.Mul(whole(m.c)).Add(whole(m.d))
	if m.c != 0 {
		tau = whole(m.a).Sub(one.Quo(below)).Quo(whole(m.c))
	}

	q := f.nomeAt(to, tau, prec)
	sum, err := f.ownSeries(ctx, q)
	sum.value = sum.value.mul(f.factorAt(to, prec)).mul(wide{m: below}.power(-f.weight))
	return sum, q.decay(), err
}

// nomeAt returns the q at which a coset's expansion is summed.
func (f *Newform) nomeAt(to coset, tau ball.Complex, prec uint) nomeBall {
	w := tau.WithPrec(prec).Over(ball.Int(int64(to.width)))
	w.Re = w.Re.Add(ball.FromRat(big.NewRat(int64(to.shift), int64(f.level)), prec))
	return newNomeBall(w, prec)
}

// factorAt returns the constant before a coset's expansion.
func (f *Newform) factorAt(to coset, prec uint) wide {
	factor := new(big.Rat).SetFrac(big.NewInt(int64(to.sign)), wholePower(to.width, f.weight/2))
	return wide{m: ball.Complex{Re: ball.FromRat(factor, prec)}}
}
