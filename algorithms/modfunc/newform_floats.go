package modfunc

import (
	"context"
	"math"
	"math/cmplx"
	"sort"

	"horocycle/algorithms/progress"
)

// lowest is the least height in the fundamental domain.
var lowest = math.Sqrt(3) / 2

// floatAccuracy returns the logarithm of the accuracy in floats. The cost of a point grows with the level,
// so high levels settle for less, though still for far more than a colour shows.
func (f *Newform) floatAccuracy() float64 {
	accuracy := 18.0
	switch {
	case f.level <= 100:
		accuracy = fullAccuracy
	case f.level <= 1000:
		accuracy = 24
	}
	return min(max(accuracy, 14+f.transformLoss()), fullAccuracy)
}

// neededForPicture returns how many coefficients leave an error of 1/5000 of a typical value at the worst point.
func (f *Newform) neededForPicture() int {
	const fewest = 4 // to hold a relation that shows the weight

	accuracy := min(math.Log(5000)+f.transformLoss(), fullAccuracy)
	return max(f.termsFor(f.leastDecay, accuracy), fewest)
}

// transformLoss returns the logarithm of the factor by which a transform finds the first coefficient less
// accurately than it is given the values, at the widest cusp that needs one.
func (f *Newform) transformLoss() float64 {
	const leastLoss = 2 // as that coefficient may be small

	for h := 3; h*h <= f.level; h++ {
		if f.level%(h*h) == 0 {
			decay := 2 * math.Pi * lowest / float64(f.level/(h*h))
			return max(leastLoss, f.logTypicalValue(decay)+min(0, math.Log(decay))/2)
		}
	}
	return 0
}

// leastDecay returns 2π times the least height at which the expansion at ∞ is summed. The transform at a cusp
// sums it all along the foot of that cusp's tiles.
func leastDecay(level int) float64 {
	table := newCosetTable(level, primePowers(level))

	height := lowest / float64(level)
	for r := range table.rows() {
		if table.of(r).cusp != 0 {
			_, _, middle := table.detour(r, complex(0, lowest))
			_, _, corner := table.detour(r, complex(0.5, lowest))
			height = min(height, middle, corner)
		}
	}
	return 2 * math.Pi * height
}

// termsFor returns how many terms of an expansion give an accuracy, beside a typical value.
func (f *Newform) termsFor(decay, accuracy float64) int {
	logBound := f.logTypicalValue(decay) - accuracy
	return sort.Search(beyondCounting, func(n int) bool {
		return f.typical().logScatteredTail(1, n+1, decay) <= logBound
	})
}

// ownFloats returns the expansion at ∞, with as many terms as an accuracy takes.
func (f *Newform) ownFloats(ctx context.Context, accuracy float64) (*floatSeries, error) {
	rough, err := f.rough(ctx, min(f.termsFor(f.leastDecay, accuracy), f.available()))
	if err != nil {
		return nil, err
	}
	return f.cuspSeries(1, rough, accuracy), nil
}

// expandAtCusps makes the series of every cusp that a coset names.
func (f *Newform) expandAtCusps(ctx context.Context) error {
	own, err := f.ownFloats(ctx, f.floatAccuracy())
	if err != nil {
		return err
	}

	root := f.table.root
	f.cusps, f.stretches = make([]*floatSeries, root), make([]int, root)
	f.cusps[0] = own

	for cusp := 1; 2*cusp < root; cusp++ {
		progress.Report(ctx, 2*float64(cusp)/float64(root))
		first, found, err := f.expandAt(ctx, cusp)
		if err != nil {
			return err
		}
		f.cusps[cusp] = f.cuspSeries(first, found, own.accuracy)
		f.vanishesDeeply = f.vanishesDeeply || first > 1

		// As f has real coefficients, the mirror image of a cusp has the conjugate ones.
		for n := range found {
			found[n].value = cmplx.Conj(found[n].value)
		}
		f.stretches[root-cusp] = f.stretches[cusp]
		f.cusps[root-cusp] = f.cuspSeries(first, found, own.accuracy)
	}
	return ctx.Err()
}

func (f *Newform) cuspSeries(first int, known []roughCoefficient, accuracy float64) *floatSeries {
	s := newFloatSeries(first, known, new(f.typical()))
	s.scattered, s.accuracy = true, accuracy
	return s
}

// expandAt finds the expansion at a cusp that no involution takes to ∞, along the lowest horocycle on which it will
// be used. So the errors, which grow with n as |q|^−n, never show. Where the form vanishes to a high order it is
// lost in the noise even there, and the horocycle is lowered. That order divides 24, by Corbett and Saha.
func (f *Newform) expandAt(ctx context.Context, cusp int) (first int, found []roughCoefficient, err error) {
	const highestOrder = 24

	// The first term is best seen where it is the greatest, which in a low weight is below the fundamental domain.
	for stretch := max(f.table.widest(cusp), 8/f.weight); ; stretch *= 2 {
		f.stretches[cusp] = stretch
		first, found, err = f.transform(ctx, f.cusps[0], cusp)
		if err != nil || stretch >= highestOrder {
			return first, found, err
		}

		isSeen := cmplx.Abs(found[0].value) > found[0].err
		if first*12 <= stretch*f.weight || isSeen && first <= stretch {
			return first, found, nil
		}
	}
}

// transform finds a cusp's coefficients by a discrete Fourier transform of the values along its horocycle.
func (f *Newform) transform(ctx context.Context, own *floatSeries, cusp int) (int, []roughCoefficient, error) {
	height := lowest / float64(f.stretches[cusp])
	decay := 2 * math.Pi * height
	count := f.termsFor(decay, own.accuracy) + 2
	logUnit := f.logTypicalValue(decay) - decay

	// The values are over count·e^logUnit.
	values := make([]complex128, count)
	var worst, variance float64
	for j := range values {
		if err := ctx.Err(); err != nil {
			return 0, nil, err
		}

		var v estimate
		v.fromOwnSeries(f, own, cusp, complex(float64(j)/float64(count), height))
		v.e -= complex(logUnit+math.Log(float64(count)), 0)

		value, doubt := v.plain()
		values[j] = value
		worst += doubt
		variance += doubt * doubt
	}

	var found []roughCoefficient
	for n := 1; n <= count; n++ {
		alias := math.Exp(f.typical().logTail(0, n+count, decay) - logUnit)
		c := roughCoefficient{
			value: polynomialAt(values, exponential(complex(0, -2*math.Pi*float64(n)/float64(count)))),
			err:   2*math.Sqrt(variance) + math.Exp(f.typical().log(n+count)-decay*float64(n+count)-logUnit),
			scale: logUnit + decay*float64(n),
		}

		if noise := worst + alias; found == nil && n < count && cmplx.Abs(c.value) < noise {
			if f.vanishes(n, math.Log(noise)+c.scale) {
				continue
			}
			c.err = noise
		}
		found = append(found, c)
	}
	return count + 1 - len(found), found, nil
}

// vanishes reports whether a leading coefficient at a cusp, which is below e^logBound, is to be taken for 0.
// A newform may vanish to a higher order there, and noise in its place would outweigh all else near the cusp.
func (f *Newform) vanishes(n int, logBound float64) bool {
	return logBound < f.typical().log(n)-math.Log(20)
}
