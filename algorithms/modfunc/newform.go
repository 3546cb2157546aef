package modfunc

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"sync"
	"sync/atomic"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/exact"
)

// MaxLevel is the greatest level of a [Newform]. Its greatest weight is [MaxWeight].
const MaxLevel = elliptic.MaxConductor

// Newform is a newform of Γ₀(N) with trivial character. It is safe for concurrent use.
type Newform struct {
	level, weight int

	known    atomic.Pointer[coefficients] // from a₁; a curve's list is replaced by longer ones
	curve    *elliptic.Curve
	rounding []float64 // the logarithms of the errors in coefficients that were written as decimals

	table      *cosetTable
	leastDecay float64        // at which the expansion at ∞ is ever summed
	cusps      []*floatSeries // by a coset's cusp; nil where no coset has that
	stretches  []int          // by which the horocycle of each cusp's transform lies below the fundamental domain

	vanishesDeeply bool // at some cusp, to an order above 1

	transforms sync.Map // from a transformKey to its cuspExpansion
}

// slashed is f|γ: the function (cz+d)^−k·f(γz).
type slashed struct {
	*Newform
	row row
}

// NewNewform returns the newform with the coefficients a₁, a₂, …. It checks them against Hecke's relations and,
// numerically, for modularity. If they are too few for a picture, the error wraps [ErrFewCoefficients] and says
// how many would do. A newform's coefficients are algebraic integers, so decimal fractions count as rounded.
func NewNewform(ctx context.Context, level, weight int, coefficients []computable.Number) (*Newform, error) {
	if level < 1 || level > MaxLevel {
		return nil, fmt.Errorf("the level must be from 1 to the limit of 10,000, not %d", level)
	}
	if weight < 2 || weight > MaxWeight || weight%2 != 0 {
		return nil, fmt.Errorf("the weight must be even, and from 2 to the limit of %d, not %d", MaxWeight, weight)
	}

	known, rationals, err := newCoefficients(ctx, coefficients)
	if err != nil {
		return nil, err
	}

	f := &Newform{level: level, weight: weight, rounding: roundingErrors(rationals), leastDecay: leastDecay(level)}
	f.known.Store(&known)

	rough, err := f.rough(ctx, known.count())
	if err != nil {
		return nil, err
	}

	if err := f.checkRelations(rough); err != nil {
		return nil, err
	}

	if needed := f.neededForPicture(); len(rough) < needed {
		return nil, fmt.Errorf("%w: the level %d and weight %d take %d of them, and the list has %d",
			ErrFewCoefficients, level, weight, needed, len(rough))
	}

	if err := f.prepare(ctx); err != nil {
		return nil, err
	}
	return f, nil
}

// CurveNewform returns the newform of weight 2 that belongs to an elliptic curve. Its level is the conductor.
func CurveNewform(ctx context.Context, c elliptic.Curve) (*Newform, error) {
	conductor, err := c.Conductor(ctx)
	if err != nil {
		return nil, err
	}

	f := &Newform{level: conductor, weight: 2, curve: &c, leastDecay: leastDecay(conductor)}
	f.known.Store(&coefficients{})

	if err := f.prepare(ctx); err != nil {
		return nil, err
	}
	return f, nil
}

// prepare finds the signs, the cosets and the expansions at the cusps.
func (f *Newform) prepare(ctx context.Context) error {
	factors, err := f.atkinLehnerSigns(ctx)
	if err != nil {
		return err
	}

	if f.curve == nil {
		if err := f.checkModularity(ctx, factors); err != nil {
			return err
		}
	}

	f.table = newCosetTable(f.level, factors)
	return f.expandAtCusps(ctx)
}

// Level returns N.
func (f *Newform) Level() int { return f.level }

// Weight returns k.
func (f *Newform) Weight() int { return f.weight }

// At returns the formula f(z).
func (f *Newform) At(z *Expr) *Expr {
	if f == nil || f.table == nil {
		panic("modfunc: there is no newform; use NewNewform or CurveNewform")
	}
	return slashed{Newform: f, row: f.table.cuspRow(0)}.at(z)
}

func (f slashed) at(z *Expr) *Expr { return &Expr{op: opNewform, x: z, form: f} }

// slash returns f|m, so that f((az+b)/(cz+d)) = (cz+d)ᵏ·f.slash(m).at(z), for a member of the modular group.
func (f slashed) slash(m exact.Matrix) slashed {
	f.row = f.table.times(f.row, modulo(m, f.level))
	return f
}

// mostCurveCoefficients is the greatest number of coefficients that are counted on a curve.
const mostCurveCoefficients = 4_000_000

// available returns how many coefficients there are to be had.
func (f *Newform) available() int {
	if f.curve != nil {
		return mostCurveCoefficients
	}
	return f.known.Load().count()
}

// coefficients returns the first so many, which must be available.
func (f *Newform) coefficients(ctx context.Context, count int) (coefficients, error) {
	known := f.known.Load()
	if count <= known.count() {
		return known.slice(0, count), nil
	}

	// A little more than is asked for saves counting again for the next point.
	counted, err := f.curve.Coefficients(ctx, min(count+count/8, mostCurveCoefficients))
	if err != nil {
		return coefficients{}, err
	}

	longer := coefficients{whole: make([]*big.Int, len(counted))}
	shared := map[int64]*big.Int{}
	for n, a := range counted {
		if shared[a] == nil {
			shared[a] = big.NewInt(a)
		}
		longer.whole[n] = shared[a]
	}

	f.known.CompareAndSwap(known, &longer)
	return longer.slice(0, count), nil
}

// rough returns the first so many coefficients in floats, with the errors of their decimals.
func (f *Newform) rough(ctx context.Context, count int) ([]roughCoefficient, error) {
	known, err := f.coefficients(ctx, count)
	if err != nil {
		return nil, err
	}

	rough, err := known.rough(ctx)
	if err != nil {
		return nil, err
	}

	for n, logErr := range f.rounding[:min(count, len(f.rounding))] {
		rough[n].err = math.Exp(logErr - rough[n].scale)
	}
	return rough, nil
}

// deligne returns Deligne's bound d(n)·n^((k−1)/2), with d(n) ≤ 2√n.
func (f *Newform) deligne() growth { return growth{logC: math.Ln2, power: float64(f.weight) / 2} }

// typical returns twice the size that the coefficients have in the mean, by Rankin and Selberg.
func (f *Newform) typical() growth { return growth{logC: math.Ln2, power: float64(f.weight-1) / 2} }

// logTypicalValue returns the logarithm of the size that f/q has in the mean along a horizontal line.
func (f *Newform) logTypicalValue(decay float64) float64 {
	k := float64(f.weight)
	if 2*decay > k {
		return 0
	}

	logGamma, _ := math.Lgamma(k)
	return max(0, (logGamma-k*math.Log(2*decay))/2+decay)
}

func (f *Newform) assumption() string {
	if f.curve != nil {
		return ""
	}

	sentence := fmt.Sprintf("That the coefficients are those of a newform of level %d and weight %d "+
		"was checked only numerically.", f.level, f.weight)
	if f.rounding != nil {
		sentence += " Their decimals are taken to be right to the last place."
	}
	return sentence
}
