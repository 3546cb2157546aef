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

// horocycle returns the height along which a cusp's transform in balls is taken. At 1/2 few points are needed, and the
// expansion at ∞ gives them from a height of 1/N. It is lower where the form vanishes to a high order.
func (f *Newform) horocycle(cusp int) (height *big.Rat, decay float64) {
	height = big.NewRat(1, 2*int64((f.cusps[cusp].first+2)/3))
	rough, _ := height.Float64()
	return height, 2 * math.Pi * rough
}

// horocycleLoss returns the logarithm of the factor by which a cusp's first term is below the usual values there.
func (f *Newform) horocycleLoss(cusp int) float64 {
	_, decay := f.horocycle(cusp)
	return f.logTypicalValue(decay) + decay*float64(f.cusps[cusp].first-1)
}

// samples returns at how many points a transform to so many bits is taken.
func (f *Newform) samples(cusp int, prec uint) int {
	_, decay := f.horocycle(cusp)
	return f.cuspBound().reach(1, decay, f.logTypicalValue(decay)-float64(prec)*math.Ln2)
}

// affordableBits returns the precision beyond which a transform takes more than a few seconds.
func (f *Newform) affordableBits(cusp int) uint {
	const mostWork = 6e9 // in nanoseconds, roughly

	return uint(sort.Search(1<<16, func(bits int) bool {
		b := float64(bits)
		terms := float64(f.ownTerms(2*math.Pi/float64(f.level), b*math.Ln2))
		points := float64(f.samples(cusp, uint(bits)))
		perPoint := terms*(50+b/16) + 3*math.Sqrt(terms)*(4000+b*b/500) + points*(200+b*b/1500)
		return points*perPoint > mostWork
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

	prec += uint(f.horocycleLoss(cusp) / math.Ln2)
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

// transformInBalls is [Newform.transform] at any precision, for use on and above the cusp's [Newform.horocycle].
func (f *Newform) transformInBalls(ctx context.Context, cusp int, prec uint) (cuspExpansion, error) {
	count := f.samples(cusp, prec)
	height, decay := f.horocycle(cusp)
	y := ball.FromRat(height, prec)

	var e cuspExpansion
	values := make([]ball.Complex, count)
	for j := range values {
		progress.Report(ctx, float64(j)/float64(count))

		z := ball.Complex{Re: ball.FromRat(big.NewRat(int64(j), int64(count)), prec), Im: y}
		m, _ := f.table.bestDetour(cusp, roughPoint(z))

		sum, err := slashed{Newform: f, row: f.table.cuspRow(cusp)}.through(ctx, m, z)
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

// byTransform returns F(w) from the expansion F at a cusp.
func (f *Newform) byTransform(ctx context.Context, cusp int, w ball.Complex, mostPrec uint) (partialSum, error) {
	q := newNomeBall(w, w.Prec())
	prec := min(q.prec, mostPrec)

	e, err := f.expansionAt(ctx, cusp, prec)
	if err != nil {
		return partialSum{}, err
	}

	decay, bound := q.decay(), f.cuspBound()
	terms := min(bound.reach(e.first, decay, -float64(prec)*math.Ln2)-e.first, len(e.coefficients))

	sum, err := newFixedSeries(e.coefficients[:terms], prec).at(ctx, q.value())
	sum = sum.Widened(boundOf(bound.logTail(e.first, e.first+terms, decay)))

	return partialSum{
		value:   q.power(e.first).mul(wide{m: sum}),
		limited: e.limited,
		decay:   f.leastDecay,
		loss:    f.horocycleLoss(cusp),
		terms:   dearTerms,
	}, err
}
