package modfunc

import (
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
)

// chart is a variable v of moderate size that floats resolve in the view. Arguments that are commensurable, as z, 2z
// and z + 1/3 are, become real affine functions of one chart, so that their automorphy factors and their growth in a
// cusp cancel exactly.
type chart struct {
	variable *Expr
	fromView precise.Mobius // with determinant 1
	height   int            // v·2^height lies beside the fundamental domain
}

// place is the argument of a modular function as tile(u), where u = scale·v + shift.
type place struct {
	tile         exact.Matrix // with c > 0, or else d = 1
	chart        *chart
	scale, shift precise.Real
	u            *Expr
	lowest       float64 // a bound on Im u in the view; 0 if the chart is not that of the cusp
	isHigh       bool    // a series in exp(2πiu/λ) is its first monomial throughout the view
}

type placeKey struct {
	group    hecke.Group
	argument *Expr
}

// highEnough is the height, in periods, at which the nome is below 10⁻²¹.
const highEnough = 8

// place returns nil unless the argument is a Möbius function of z in the view.
func (r *rewriter) place(g hecke.Group, argument *Expr) *place {
	key := placeKey{g, argument}
	at, known := r.places[key]
	if !known {
		at = r.findPlace(g, argument)
		r.places[key] = at
	}
	return at
}

func (r *rewriter) findPlace(g hecke.Group, argument *Expr) *place {
	m := r.mobius(argument)
	isTangent := m == nil
	if isTangent {
		m = r.tangent(argument)
	}
	if m == nil {
		return nil
	}

	fromView, ok := m.Mul(r.view).Unimodular()
	if !ok || bitsFor(fromView) > r.prec {
		return nil
	}

	tile, fromView := r.anchor(g, fromView)
	if isTangent && heightOf(fromView) > moderateHeight { // the cusp would magnify the tangent's error
		return nil
	}

	at := r.inKnownChart(g, tile, fromView)
	if at == nil {
		c := r.addChart(fromView)
		c.variable = r.whole(r.mobiusTerm(c.fromView))
		at = &place{tile: tile, chart: c, scale: precise.FromFloat(1, r.prec).Shift(c.height)}
	}

	at.tile = at.tile.Normal()
	at.u = r.affine(at.chart.variable, precise.Complex{Re: at.scale}, precise.Complex{Re: at.shift})

	if r.cusp == nil || r.cusp == at.chart {
		at.lowest = r.lowest(at.chart).Mul(at.scale).Float()
		at.isHigh = at.lowest > highEnough*g.LambdaFloat()
	}
	if at.isHigh {
		r.cusp = at.chart
	}
	return at
}

// moderateHeight is the binary exponent up to which a chart is not scaled down.
const moderateHeight = 10

// heightOf returns the binary exponent of a map's typical value in the unit disk.
func heightOf(m precise.Mobius) int {
	return max(m.A.Exponent(), m.B.Exponent()) - max(m.C.Exponent(), m.D.Exponent())
}

func (r *rewriter) addChart(fromView precise.Mobius) *chart {
	c := &chart{fromView: fromView}
	if half := heightOf(fromView) / 2; 2*half > moderateHeight {
		m := fromView
		c.fromView = precise.Mobius{A: m.A.Shift(-half), B: m.B.Shift(-half), C: m.C.Shift(half), D: m.D.Shift(half)}
		c.height = 2 * half
	}

	r.charts = append(r.charts, c)
	return c
}

// inKnownChart looks for a tile, at or near the given one, in which an argument is a real affine function of a chart.
func (r *rewriter) inKnownChart(g hecke.Group, tile exact.Matrix, fromView precise.Mobius) *place {
	// A smaller scale would cost floats too many digits of u.
	const leastScaleExponent = -6

	for _, c := range r.charts {
		m, isReal := c.realMapTo(fromView)
		if !isReal {
			continue
		}

		// High in the chart, the reduction of the argument ends at the cusp that is the image of ∞.
		up := precise.FromFloat(1, r.prec).Shift(-4 * leastScaleExponent)
		further, _ := r.descend(g, g.Identity(), m.Mul(dilation(up)))
		m = further.Approx(r.prec).Inverse().Mul(m)

		// The map differs from (av+b)/d by about acv²/d².
		if m.D.IsZero() || !m.C.IsZero() && m.C.Exponent()+3*m.A.Exponent() > 2*negligible {
			continue
		}
		if m.C.Exponent() > m.D.Exponent()+negligible {
			continue
		}

		scale, shift := m.A.Re.Quo(m.D.Re), m.B.Re.Quo(m.D.Re)
		if scale.Exponent() < leastScaleExponent {
			continue
		}
		if shift.Exponent() < 2*negligible {
			shift = precise.Real{}
		}
		return &place{tile: tile.Mul(further), chart: c, scale: scale, shift: shift}
	}
	return nil
}

// realMapTo returns a function of the view as a map of the chart with determinant 1, and whether that is real.
func (c *chart) realMapTo(fromView precise.Mobius) (precise.Mobius, bool) {
	m, ok := fromView.Mul(c.fromView.Inverse()).Unimodular()
	if !ok {
		return m, false
	}

	// What is left of the imaginary parts must move no value, however large.
	bound := 2*negligible - max(0, greatestExponent(m))
	for _, entry := range []*precise.Complex{&m.A, &m.B, &m.C, &m.D} {
		if entry.Im.Exponent() > bound {
			return m, false
		}
		entry.Im = precise.Real{}
	}
	return m, true
}

// lowest returns a bound on Im v in the view. It leaves out a sliver along the boundary that no pixel shows.
func (r *rewriter) lowest(c *chart) precise.Real {
	const sliver = 1.0 / 8 // of a pixel

	var lowest precise.Real
	if center, spread := extent(c.fromView); spread < center.Im.Exponent()-1 && center.Im.Sign() > 0 {
		lowest = center.Im.Shift(-1)
	}

	// The map's derivative is at least 1/(|c|+|d|)² in the unit disk.
	if _, isReal := r.charts[0].realMapTo(c.fromView); isReal {
		reach := c.fromView.C.Norm().Add(c.fromView.D.Norm()).WithPrec(roughPrec).Shift(1)
		if atEdge := precise.FromFloat(sliver/r.radius, roughPrec).Quo(reach); atEdge.Cmp(lowest) > 0 {
			return atEdge
		}
	}
	return lowest
}

// nome returns exp(2πi·order·u).
func (at *place) nome(order precise.Real) monomial {
	t := constantTerm(turned(at.shift.Mul(order)))
	t.turning, t.decay = at.scale.Mul(order), at.scale.Mul(order)
	return t
}

// anchor writes a map from the view as a tile times a map that leads beside the fundamental domain.
func (r *rewriter) anchor(g hecke.Group, m precise.Mobius) (exact.Matrix, precise.Mobius) {
	starts := r.tiles[:min(1, len(r.tiles)):min(1, len(r.tiles))]
	if k := len(r.tiles); k < len(r.lastTiles) {
		starts = append(starts, r.lastTiles[k])
	}

	tile, rest := g.Identity(), m
	for _, start := range starts {
		if start.Field() != g.Field || uint(start.BitLen()) > r.prec/2 {
			continue
		}
		if moved := start.Approx(r.prec).Inverse().Mul(m); greatestExponent(moved) < greatestExponent(rest) {
			tile, rest = start, moved
		}
	}

	tile, rest = r.descend(g, tile, rest)
	r.tiles = append(r.tiles, tile)
	return tile, rest
}

// descend is Gauss's reduction of the two rows of m. It keeps the product of the tile and m the same.
func (r *rewriter) descend(g hecke.Group, tile exact.Matrix, m precise.Mobius) (exact.Matrix, precise.Mobius) {
	const slack = 1.001 // keeps rounding from undoing a step

	lambda := g.Lambda().Approx(r.prec)
	for r.ctx.Err() == nil {
		short := withPrec(m, min(r.prec, uint(roughPrec+max(0, heightOf(m)))))
		upper, lower := short.A.Norm().Add(short.B.Norm()), short.C.Norm().Add(short.D.Norm())
		shift := short.A.Dot(short.C).Add(short.B.Dot(short.D)).Quo(lower).Quo(lambda.WithPrec(lower.Prec()))

		switch {
		case math.Abs(shift.Float()) > slack/2:
			n := shift.Round()
			by := lambda.Mul(precise.FromInt(new(big.Int).Neg(n), r.prec))
			m.A, m.B = m.A.Add(m.C.Scale(by)), m.B.Add(m.D.Scale(by))
			tile = g.Times(tile, hecke.Translation(n))
		case upper.Times(slack).Cmp(lower) < 0:
			m = precise.Mobius{A: m.C, B: m.D, C: m.A.Neg(), D: m.B.Neg()}
			tile = g.Times(tile, hecke.Inversion())
		default:
			return tile, m
		}
	}
	return tile, m
}

// bitsFor returns the precision at which a map of determinant 1 from the unit disk can be reduced. Its image may be
// as narrow as the square of its entries is large, and a cusp magnifies an error by as much again.
func bitsFor(m precise.Mobius) uint { return uint(4*max(0, greatestExponent(m)) + 192) }

func greatestExponent(m precise.Mobius) int {
	return max(m.A.Exponent(), m.B.Exponent(), m.C.Exponent(), m.D.Exponent())
}

const unbounded = math.MaxInt32

// extent returns m(0), and the binary exponent of a bound on the distance from it in the unit disk.
func extent(m precise.Mobius) (center precise.Complex, spread int) {
	if m.D.IsZero() || m.C.Exponent() > m.D.Exponent()-3 {
		return center, unbounded
	}
	return m.B.Quo(m.D), m.Det().Exponent() - 2*m.D.Exponent() + 4
}

func withPrec(m precise.Mobius, prec uint) precise.Mobius {
	return precise.Mobius{A: m.A.WithPrec(prec), B: m.B.WithPrec(prec), C: m.C.WithPrec(prec), D: m.D.WithPrec(prec)}
}

func dilation(k precise.Real) precise.Mobius {
	return precise.Affine(precise.Complex{Re: k}, precise.Complex{})
}

// plus returns m + c.
func plus(m precise.Mobius, c precise.Complex) precise.Mobius {
	m.A, m.B = m.A.Add(m.C.Mul(c)), m.B.Add(m.D.Mul(c))
	return m
}

// times returns c·m.
func times(m precise.Mobius, c precise.Complex) precise.Mobius {
	m.A, m.B = m.A.Mul(c), m.B.Mul(c)
	return m
}
