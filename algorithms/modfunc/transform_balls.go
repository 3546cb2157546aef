package modfunc

import (
	"context"
	"math"
	"math/big"
	"sort"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
)

// cuspExpansion is the expansion in balls at a cusp that no involution takes to ∞. Its radii are not proved:
// they assume [Newform.cuspBound], and that leading coefficients which cannot be told from 0 are 0.
type cuspExpansion struct {
	first        int
	coefficients []ball.Complex
	limited      bool // by the coefficients at ∞, or by the work that it would take
}

type transformKey struct {
	cusp int
	prec uint
}

// cuspBound is assumed of the coefficients at the other cusps. They are those at ∞ times sums of about H roots of
// unity over √H.
func (f *Newform) cuspBound() growth {
	g := f.deligne()
	g.logC += math.Log(float64(f.table.root))
	return g
}

// horocycle returns the height along which a cusp's transform is taken, a little below that in floats.
func (f *Newform) horocycle(cusp int) (height *big.Rat, decay float64) {
	height = big.NewRat(6, 7*int64(f.stretches[cusp]))
	rough, _ := height.Float64()
	return height, 2 * math.Pi * rough
}

// samples returns at how many points a transform to so many bits is taken.
func (f *Newform) samples(cusp int, prec uint) int {
	_, decay := f.horocycle(cusp)
	return f.cuspBound().reach(1, decay, f.logTypicalValue(decay)-float64(prec)*math.Ln2)
}

// affordableBits returns the precision beyond which a transform takes more than a few seconds.
func (f *Newform) affordableBits(cusp int) uint {
	const mostWork = 4e9 // in nanoseconds, roughly

	return uint(sort.Search(1<<16, func(bits int) bool {
		b := float64(bits)
		terms := float64(f.ownTerms(f.leastDecay, b*math.Ln2))
		perPoint := terms*(50+b/16) + 3*math.Sqrt(terms)*(4000+b*b/500)
		return float64(f.samples(cusp, uint(bits)))*perPoint > mostWork
	}))
}

// usefulBits returns the precision beyond which the coefficients have nothing more to give.
func (f *Newform) usefulBits() uint {
	const spareBits = 32 // for rounding

	return spareBits + uint(sort.Search(1<<16, func(bits int) bool {
		return f.ownTerms(f.leastDecay, float64(bits)*math.Ln2) > f.available()
	}))
}

// expansionAt returns a cusp's expansion to prec bits, or to as many as can be had.
func (f *Newform) expansionAt(ctx context.Context, cusp int, prec uint) (cuspExpansion, error) {
	const floatBits = 80 // below which floats do better, as their errors are estimated and not bounded

	most := min(f.affordableBits(cusp), f.usefulBits())
	key := transformKey{cusp: cusp, prec: min((prec+31)&^31, most)} // nearby precisions share one

	transform := func() (cuspExpansion, error) { return f.transformInBalls(ctx, cusp, key.prec) }
	if most < floatBits {
		key.prec = 0
		transform = func() (cuspExpansion, error) { return f.transformInFloats(ctx, cusp) }
	}

	stored, isKnown := f.transforms.Load(key)
	if !isKnown {
		found, err := transform()
		if err != nil {
			return found, err
		}
		stored, _ = f.transforms.LoadOrStore(key, found)
	}

	found := stored.(cuspExpansion)
	found.limited = found.limited || prec > most
	return found, nil
}

// transformInFloats does one cusp again, with all the accuracy that floats have.
func (f *Newform) transformInFloats(ctx context.Context, cusp int) (cuspExpansion, error) {
	own, err := f.ownFloats(ctx, fullAccuracy)
	if err != nil {
		return cuspExpansion{}, err
	}

	first, found, err := f.transform(ctx, own, cusp)
	if err != nil {
		return cuspExpansion{}, err
	}
	return f.cuspSeries(first, found, fullAccuracy).inBalls(), nil
}

// inBalls takes the errors of a transform in floats for radii, with a margin.
func (s *floatSeries) inBalls() cuspExpansion {
	const margin = 8

	e := cuspExpansion{first: s.first, limited: true}
	for _, r := range s.runs {
		scale := ball.Int(int64(r.scale)).WithPrec(roughPrec).Exp()
		for n, value := range r.values {
			z := ball.ExactlyComplex(precise.FromComplex(value, roughPrec))
			z = z.Widened(boundOf(math.Log(margin * math.Sqrt(r.variances[n]))))
			e.coefficients = append(e.coefficients, z.Scale(scale))
		}
	}
	return e
}

// transformInBalls is [Newform.transform] at any precision.
func (f *Newform) transformInBalls(ctx context.Context, cusp int, prec uint) (cuspExpansion, error) {
	count := f.samples(cusp, prec)
	height, decay := f.horocycle(cusp)
	y := ball.FromRat(height, prec)

	var e cuspExpansion
	values := make([]ball.Complex, count)
	for j := range values {
		progress.Report(ctx, float64(j)/float64(count))

		z := ball.Complex{Re: ball.FromRat(big.NewRat(int64(j), int64(count)), prec), Im: y}
		sum, err := f.fromOwnSeries(ctx, cusp, z)
		if err != nil {
			return e, err
		}

		values[j] = sum.value.plain()
		e.limited = e.limited || sum.limited
		if !values[j].IsFinite() {
			return f.transformInFloats(ctx, cusp)
		}
	}

	damped, err := fourier(ctx, values, prec)
	if err != nil {
		return e, err
	}

	rise := y.Mul(ball.Pi(prec)).Shift(1).Exp()
	undamping := ball.Int(1)
	for n := 1; n < count; n++ {
		undamping = undamping.Mul(rise)
		c := damped[n].Widened(boundOf(f.cuspBound().logTail(0, n+count, decay))).Scale(undamping)
		if e.coefficients != nil || !c.MayBeZero() || !f.vanishes(n, float64(c.Exponent())*math.Ln2) {
			e.coefficients = append(e.coefficients, c)
		}
	}

	e.first = count - len(e.coefficients)
	return e, nil
}

// fromOwnSeries is [estimate.fromOwnSeries] in balls.
func (f *Newform) fromOwnSeries(ctx context.Context, cusp int, z ball.Complex) (partialSum, error) {
	r := f.table.widestRows[cusp]
	from := f.table.of(r)

	z.Re = z.Re.Sub(ball.FromRat(big.NewRat(int64(from.shift), int64(f.level)), z.Prec()))
	z = z.Scale(ball.Int(int64(from.width)))
	m, _ := reducing(z.Mid().Float())
	tau, factor := f.moved(m, z)

	sum, err := slashed{Newform: f, row: f.table.times(r, m.inverse())}.byDetour(ctx, tau)
	sum.value = sum.value.mul(factor).mul(f.factorAt(from, z.Prec()).power(-1))
	return sum, err
}

// fourier returns the means of valuesⱼ·exp(−2πi·jn/M), for each n below their number M.
func fourier(ctx context.Context, values []ball.Complex, prec uint) ([]ball.Complex, error) {
	count := len(values)
	roots := powers(ball.FromRat(big.NewRat(-2, int64(count)), prec).CisPi(), count-1)

	fixedValues, fixedRoots := make([]fixedComplex, count), make([]fixedComplex, count)
	for j := range count {
		fixedValues[j], fixedRoots[j] = toFixed(values[j], int(prec)), toFixed(roots[j], int(prec))
	}

	means, turned := make([]ball.Complex, count), make([]fixedComplex, count)
	for n := range means {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		for j := range turned {
			turned[j] = fixedRoots[j*n%count]
		}
		means[n] = dot(fixedValues, turned, prec).Shift(-2 * int(prec)).Over(ball.Int(int64(count)))
	}
	return means, nil
}

// byTransform returns (f|γ)(τ) from the expansion at its coset's own cusp.
func (f *Newform) byTransform(ctx context.Context, to coset, tau ball.Complex, mostPrec uint) (partialSum, error) {
	q := newNomeBall(f.argumentAt(to, tau), tau.Prec())
	prec := min(q.prec, mostPrec)

	e, err := f.expansionAt(ctx, to.cusp, prec)
	if err != nil {
		return partialSum{}, err
	}

	decay, bound := q.decay(), f.cuspBound()
	terms := min(bound.reach(e.first, decay, -float64(prec)*math.Ln2)-e.first, len(e.coefficients))

	sum, err := newFixedSeries(e.coefficients[:terms], prec).at(ctx, q.value())
	sum = sum.Widened(boundOf(bound.logTail(e.first, e.first+terms, decay)))

	value := q.power(e.first).mul(wide{m: sum}).mul(f.factorAt(to, prec))
	return partialSum{value: value, limited: e.limited, decay: f.leastDecay, terms: dearTerms}, err
}
