package elliptic

import (
	"math"
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// reduction is y² = x³ + ax + b mod a prime p, with 3 < p < 2³¹.
type reduction struct{ a, b, p int64 }

func reduce(c4, c6 *big.Int, p int64) reduction {
	return reduction{a: (p - arith.Residue(c4, p)) * 27 % p, b: (p - arith.Residue(c6, p)) * 54 % p, p: p}
}

// mestreBound is the prime above which a curve or its twist has points that leave only one trace possible.
const mestreBound = 457

// trace returns a(p), which is p + 1 less the number of points.
func (e reduction) trace(isSmooth bool) int64 {
	if isSmooth && e.p > mestreBound {
		return e.shanksMestre()
	}

	trace := int64(0)
	for x := range e.p {
		trace -= e.legendre(e.cubic(x))
	}
	return trace
}

// shanksMestre keeps the traces in Hasse's interval that the orders of points allow, until one is left.
func (e reduction) shanksMestre() int64 {
	var possible []int64
	for x := int64(0); len(possible) != 1; x++ {
		d := e.cubic(x)
		if d == 0 {
			continue
		}

		// The twist by d has the point (xd, d²), and the trace times the Legendre symbol of d.
		square, sign := d*d%e.p, e.legendre(d)
		twist := reduction{a: e.a * square % e.p, b: e.b * square % e.p * d % e.p, p: e.p}
		start := point{x: x * d % e.p, y: square, isFinite: true}

		if possible == nil {
			for _, trace := range twist.tracesAllowedBy(start) {
				possible = append(possible, sign*trace)
			}
			continue
		}

		possible = slices.DeleteFunc(possible, func(trace int64) bool {
			return twist.multiple(e.p+1-sign*trace, start).isFinite
		})
	}
	return possible[0]
}

// tracesAllowedBy returns all t with |t| ≤ 2√p and (p + 1 − t)·start = 0, by baby and giant steps.
// If the point's order is too small to tell much, it returns nil.
func (e reduction) tracesAllowedBy(start point) []int64 {
	hasse := int64(2 * math.Sqrt(float64(e.p)))
	stride := int64(math.Sqrt(float64(2*hasse))) + 1

	babies := make(map[point]int64, stride)
	var step point
	for k := range stride {
		babies[step] = k
		step = e.add(step, start)
		if !step.isFinite {
			return nil
		}
	}

	var traces []int64
	giant := e.multiple(e.p+1-hasse, start)
	for top := hasse; top >= -hasse; top -= stride {
		if k, found := babies[e.negative(giant)]; found && top-k >= -hasse {
			traces = append(traces, top-k)
		}
		giant = e.add(giant, step)
	}
	return traces
}

func (e reduction) cubic(x int64) int64 { return ((x*x+e.a)%e.p*x + e.b) % e.p }

// legendre returns the Legendre symbol, by Euler's criterion.
func (e reduction) legendre(x int64) int64 {
	symbol := int64(1)
	for n := e.p / 2; n > 0; n /= 2 {
		if n%2 == 1 {
			symbol = symbol * x % e.p
		}
		x = x * x % e.p
	}

	if symbol > 1 {
		return -1
	}
	return symbol
}

// point is a point of a reduction. The zero value is the one at infinity.
type point struct {
	x, y     int64
	isFinite bool
}

func (e reduction) negative(s point) point {
	s.y = (e.p - s.y) % e.p
	return s
}

func (e reduction) add(s, t point) point {
	switch {
	case !s.isFinite:
		return t
	case !t.isFinite:
		return s
	case s == e.negative(t):
		return point{}
	}

	rise, run := t.y-s.y, t.x-s.x
	if s == t {
		rise, run = 3*e.mod(s.x*s.x)+e.a, 2*s.y
	}

	slope := e.mod(e.mod(rise) * arith.InverseMod(run, e.p))
	x := e.mod(slope*slope - s.x - t.x)
	return point{x: x, y: e.mod(slope*(s.x-x) - s.y), isFinite: true}
}

func (e reduction) multiple(n int64, s point) point { return arith.Power(s, int(n), point{}, e.add) }

func (e reduction) mod(n int64) int64 { return arith.Mod(n, e.p) }
