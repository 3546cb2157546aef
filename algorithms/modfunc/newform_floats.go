package modfunc

import (
	"context"
	"math"
	"math/cmplx"
	"sort"

	"horocycle/algorithms/progress"
	"horocycle/geometry/plane"
)

// lowest is the least height in the fundamental domain.
var lowest = math.Sqrt(3) / 2

// floatAccuracy returns the logarithm of the accuracy in floats. The cost of a point grows with the level,
// so high levels settle for less, though still for far more than a colour shows.
func (f *Newform) floatAccuracy() float64 {
	switch {
	case f.level <= 100:
		return fullAccuracy
	case f.level <= 1000:
		return 24
	}
	return 15
}

// neededForPicture returns how many coefficients leave an error of 1/5000 of a typical value at the worst point.
func (f *Newform) neededForPicture() int { return max(f.neededFor(math.Log(5000)), 4) }

// neededFor returns how many coefficients give an accuracy at the least height at which f's own series is summed.
func (f *Newform) neededFor(accuracy float64) int {
	table := newCosetTable(f.level, primePowers(f.level))

	height := lowest / float64(f.level)
	for c := 1; c < f.level; c++ {
		if f.level%c != 0 {
			continue
		}

		// The transform at a cusp sums f's own series all along the foot of that cusp's tiles.
		for d := range f.level / c {
			if r := (row{c: c, d: d}); table.of(r).cusp != 0 {
				for gcd(r.c, r.d) > 1 {
					r.d += f.level / c
				}

				_, _, middle := table.detour(r, complex(0, lowest))
				_, _, corner := table.detour(r, complex(0.5, lowest))
				height = min(height, middle, corner)
			}
		}
	}
	return f.termsFor(2*math.Pi*height, accuracy)
}

// termsFor returns how many terms of an expansion give an accuracy, beside a typical value.
func (f *Newform) termsFor(decay, accuracy float64) int {
	logBound := f.logTypicalValue(decay) - accuracy
	return sort.Search(beyondCounting, func(n int) bool {
		return f.typical().logScatteredTail(1, n+1, decay) <= logBound
	})
}

// expandAtCusps makes the series of every cusp that a coset names.
func (f *Newform) expandAtCusps(ctx context.Context, rough []roughCoefficient) error {
	root := f.table.root
	f.cusps = make([]*floatSeries, root)
	f.cusps[0] = f.cuspSeries(1, rough[:min(len(rough), f.neededFor(f.floatAccuracy()))])

	for cusp := 1; 2*cusp < root; cusp++ {
		progress.Report(ctx, 2*float64(cusp)/float64(root))
		first, found, err := f.transform(ctx, cusp)
		if err != nil {
			return err
		}
		f.cusps[cusp] = f.cuspSeries(first, found)

		// As f has real coefficients, the mirror image of a cusp has the conjugate ones.
		for n := range found {
			found[n].value = cmplx.Conj(found[n].value)
		}
		f.cusps[root-cusp] = f.cuspSeries(first, found)
	}
	return ctx.Err()
}

func (f *Newform) cuspSeries(first int, known []roughCoefficient) *floatSeries {
	s := newFloatSeries(first, known, new(f.typical()))
	s.scattered, s.accuracy = true, f.floatAccuracy()
	return s
}

// transform finds the expansion at a cusp that no involution takes to ∞, by a discrete Fourier transform along the
// lowest horocycle on which it will be used. So the errors, which grow with n as |q|^−n, never show.
func (f *Newform) transform(ctx context.Context, cusp int) (first int, found []roughCoefficient, err error) {
	height := lowest / float64(f.table.widest(cusp))
	decay := 2 * math.Pi * height
	count := f.termsFor(decay, f.floatAccuracy()) + 2
	logUnit := f.logTypicalValue(decay) - decay

	// The values are over count·e^logUnit.
	values := make([]complex128, count)
	var worst, variance float64
	for j := range values {
		if err := ctx.Err(); err != nil {
			return 0, nil, err
		}

		var v estimate
		v.fromOwnSeries(f, f.table.cuspRow(cusp), complex(float64(j)/float64(count), height))
		v.e -= complex(logUnit+math.Log(float64(count)), 0)

		value, doubt := v.plain()
		values[j] = value
		worst += doubt
		variance += doubt * doubt
	}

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

// carried is a point τ of the fundamental domain with (f|γ)(z) = factor^−k·(f|row)(τ).
type carried struct {
	tau    complex128
	err    float64
	row    row
	factor complex128
}

// carry reduces z, which is known to within err, and takes the row of γ along.
func (t *cosetTable) carry(r row, z complex128, err float64) carried {
	c := carried{factor: 1}
	for step := range plane.ReductionSteps(real(z), imag(z), 1) {
		r.d = mod(r.d+r.c*int(int64(step.Widths)%int64(t.level)), t.level)
		c.tau = complex(step.X, step.Y)
		if step.Stretch == 0 {
			break
		}

		r = row{c: r.d, d: mod(-r.c, t.level)}
		c.factor *= c.tau
		err = (err + epsilon*size(c.tau)) * step.Stretch
	}

	c.row, c.err = r, err
	return c
}

// newform stores (f|γ)(z), from the expansion that its coset names.
func (v *estimate) newform(f slashed, argument *estimate) {
	z, err := argument.plain()
	if !(imag(z) > err) {
		v.set(1, 0, math.Inf(1))
		return
	}

	c := f.table.carry(f.row, z, err)
	v.atCoset(f.Newform, f.table.of(c.row), c)
}

// fromOwnSeries stores (f|γ)(z), from the expansion at ∞ alone.
func (v *estimate) fromOwnSeries(f *Newform, r row, z complex128) {
	c := f.table.carry(r, z, epsilon*size(z))
	m, to, _ := f.table.detour(c.row, c.tau)

	below := scaled(c.tau, float64(m.c)) + complex(float64(m.d), 0)
	c.tau = (scaled(c.tau, float64(m.a)) + complex(float64(m.b), 0)) / below
	c.factor *= below
	c.err = c.err/plane.Norm(below) + epsilon*size(c.tau)
	v.atCoset(f, to, c)
}

func (v *estimate) atCoset(f *Newform, to coset, c carried) {
	width := float64(to.width)
	w := scaled(c.tau, 1/width) + complex(float64(to.shift)/float64(f.level), 0)

	var sum estimate
	sum.sum(f.cusps[to.cusp], w, c.err/width+epsilon)
	sum.m = scaled(sum.m, float64(to.sign))

	v.set(scaled(c.factor, math.Sqrt(width)), 0, c.err/imag(c.tau))
	v.power(v, -f.weight)
	v.mul(v, &sum)
}
