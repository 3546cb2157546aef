package hecke

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
	"horocycle/internal/background"
)

// Reduction is the way of a point into the fundamental set.
type Reduction struct {
	Steps  []Letter     // in the order in which they act
	Matrix exact.Matrix // their product, which takes the point to Image
	Image  exact.Point
}

// Word returns the word for r.Matrix.
func (r Reduction) Word() Word {
	w := slices.Clone(r.Steps)
	slices.Reverse(w)
	return w
}

// Tile returns the word for the tile that the point started in.
func (r Reduction) Tile() Word { return r.Word().Inverse() }

// ErrNotCusp is returned, wrapped, for a real point that [Group.Reduce] cannot
// take to ∞. For q other than 3 and 5, not every element of Q(λ) is a cusp.
var ErrNotCusp = errors.New("of the real points only cusps can be reduced")

// ErrHyperbolicPoint is the [ErrNotCusp] of a point that is proved to be no cusp.
var ErrHyperbolicPoint = fmt.Errorf("%w, and this one is fixed by a hyperbolic element", ErrNotCusp)

// Reduce takes a point into the fundamental set by Ponweiser's Theorem 2.35,
// with λ in place of 1: translate into the strip, invert if that leaves the
// point outside the set, and repeat. A cusp goes to ∞.
func (g Group) Reduce(ctx context.Context, p exact.Point) (Reduction, error) {
	p, err := validate.Point(g.Field, p)
	if err != nil {
		return Reduction{}, err
	}

	var r Reduction
	z, watch := follow(p), newCuspWatch(p)
	leaps := g.inversionLeaper(&r.Steps)

	for !z.point.IsInfinity() {
		if err := ctx.Err(); err != nil {
			return Reduction{}, err
		}
		progress.Report(ctx, max(0, min(0.99, 1-float64(z.point.BitLen())/float64(p.BitLen()))))

		// A watch has to see every step.
		if !watch.active {
			if tile, ok := leaps.leap(ctx, z.point.BitLen(), z.enclose); ok {
				image, err := g.apply(ctx, tile.Adjugate(), z.point)
				if err != nil {
					return Reduction{}, err
				}

				z = follow(image)
				continue
			}
		}

		if n := z.stripIndex(); n.Sign() != 0 {
			step := Translation(neg(n))
			z.translate(step.Power)
			r.Steps = append(r.Steps, step)
		}
		if !z.needsInversion() {
			break
		}
		if err := watch.check(z); err != nil {
			return Reduction{}, err
		}
		z.invert()
		r.Steps = append(r.Steps, Inversion())
	}

	m, err := g.product(ctx, r.Word())
	if err != nil {
		return Reduction{}, err
	}

	r.Matrix, r.Image = m.Normal(), z.point

	image, err := g.apply(ctx, r.Matrix, p)
	if err != nil {
		return Reduction{}, err
	}
	if !image.Equal(r.Image) {
		return Reduction{}, errors.New("internal error: the reducing matrix does not give the reduced point")
	}
	return r, nil
}

// apply returns the image of a point. In a field of high degree that alone can take seconds, and may be left.
func (g Group) apply(ctx context.Context, m exact.Matrix, p exact.Point) (exact.Point, error) {
	const longNumber = 50_000 // bits, in all its coefficients

	if max(m.BitLen(), p.BitLen())*g.Degree() < longNumber {
		return m.Apply(p), nil
	}
	return background.Wait(ctx, func() exact.Point { return m.Apply(p) })
}

// inversionLeaper returns the leaper for a point that is translated into the strip and there surely inverted.
func (g Group) inversionLeaper(steps *[]Letter) *leaper {
	lambda := g.LambdaFloat()

	return &leaper{group: g, rule: func(z shadow) (Word, shadow, bool) {
		n, sure := z.floor(lambda, 0.5)
		z = z.translated(-lambda * float64(n))
		after, ok := z.inverted()
		if !sure || !ok || cmplx.Abs(z.center)+z.radius+rounding >= 1 {
			return nil, z, false
		}

		*steps = append(*steps, quotientWord(-n)...)
		return quotientWord(n), after, true
	}}
}

// follower is an exact point with its shadow. The shadow decides whatever it can; the point does the rest.
type follower struct {
	point exact.Point
	shadow
}

func follow(p exact.Point) *follower {
	z := &follower{point: p}
	z.refresh()
	return z
}

func (z *follower) refresh() {
	if !z.point.IsInfinity() {
		z.shadow = shadowOf(z.point.Approx(64).Float())
	}
}

// enclose returns the point to an absolute precision. A height that is lost in that only widens the ball.
func (z *follower) enclose(prec uint) ball.Complex {
	_, re, w := z.point.Ratios()
	enclosed := ratio(re, w, prec)

	switch height := z.point.Approx(64).Im; {
	case height.Sign() == 0:
	case height.Exponent() < -int(prec):
		enclosed.Im = ball.Real{}.Widened(ball.Around(height))
	default:
		enclosed.Im = ball.Around(z.point.Approx(prec).Im)
	}
	return enclosed
}

// stripIndex returns ⌊Re z/λ + ½⌋.
func (z *follower) stripIndex() *big.Int {
	if n, sure := z.floor(z.point.Field().LambdaFloat(), 0.5); sure {
		return big.NewInt(n)
	}

	z.radius = math.Inf(1)
	_, re, w := z.point.Ratios()
	strip := w.TimesLambda()
	return re.Add(re).Add(strip).FloorQuo(strip.Add(strip))
}

// needsInversion reports whether a point of the strip is outside the fundamental set.
func (z *follower) needsInversion() bool {
	if math.IsInf(z.radius, 1) {
		z.refresh()
	}
	if size := cmplx.Abs(z.center); math.Abs(size-1) > z.radius+rounding {
		return size < 1
	}
	n, re, w := z.point.Ratios()
	side := n.Cmp(w)
	return side < 0 || side == 0 && re.Sign() > 0
}

func (z *follower) translate(n *big.Int) {
	z.point = z.point.Translate(n)
	if !math.IsInf(z.radius, 1) {
		z.shadow = z.translated(float64(n.Int64()) * z.point.Field().LambdaFloat())
	}
}

func (z *follower) invert() {
	z.point = z.point.Invert()

	var ok bool
	z.shadow, ok = z.inverted()
	if !ok {
		z.refresh()
	}
}

// cuspWatch ends the reduction of a real point that is not a cusp. It finds a
// cycle by Brent's method, and gives up after a generous number of inversions.
type cuspWatch struct {
	active       bool
	count, limit int
	saved        follower
}

func newCuspWatch(p exact.Point) *cuspWatch {
	return &cuspWatch{active: p.OnBoundary() && p.Field().Degree() > 1, limit: 2000 + 10*p.BitLen()}
}

func (c *cuspWatch) check(z *follower) error {
	if !c.active {
		return nil
	}

	mayBeSaved := c.count > 0 && cmplx.Abs(z.center-c.saved.center) <= z.radius+c.saved.radius
	if mayBeSaved && z.point.Equal(c.saved.point) {
		return fmt.Errorf("%w of hecke(%d)", ErrHyperbolicPoint, z.point.Field().Q())
	}

	c.count++
	if c.count > c.limit {
		return fmt.Errorf("%w, and this one has not reached ∞ within the limit of %d inversions", ErrNotCusp, c.limit)
	}
	if c.count&(c.count-1) == 0 {
		c.saved = *z
	}
	return nil
}

// Orbit returns the point before each step and after the last, to about prec
// bits. It leaves out the last if that is ∞. Undoing the steps from the image
// contracts, so no precision is lost on the way.
func (r Reduction) Orbit(prec uint) []precise.Complex {
	steps, z := r.Steps, precise.FromComplex(0, prec)
	switch {
	case !r.Image.IsInfinity():
		z = r.Image.Approx(prec)
	case len(steps) == 0:
		return nil
	default:
		steps = steps[:len(steps)-1]
	}

	lambda, minusOne := r.Image.Field().Lambda().Approx(prec), precise.FromComplex(-1, prec)
	orbit := make([]precise.Complex, len(steps)+1)
	orbit[len(steps)] = z
	for k, step := range slices.Backward(steps) {
		if step.Generator == S {
			z = minusOne.Quo(z)
		} else {
			z.Re = z.Re.Sub(lambda.Mul(precise.FromInt(step.Power, prec)))
		}
		orbit[k] = z
	}
	return orbit
}
