package computable

import (
	"maps"
	"math"
	"math/big"
	"strconv"
	"sync/atomic"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// algebraic says of a number that it is U/L for algebraic integers U and L of a known field, and how large their
// conjugates can be. The rules are those of Burnikel, Funke, Mehlhorn, Schirra and Schmitt.
//
// It is nil for a number that is not known to be algebraic, and the methods pass that on.
type algebraic struct {
	top, bottom float64 // no conjugate of U is above 2^top in size, and none of L above 2^bottom

	// The field is made from cos(2π/conductor) by adjoining radicals, each of at most the given degree. Radicals
	// with the same key are real roots of the same positive number.
	conductor int64
	radicals  map[string]int64
}

// Beyond these a separation bound would be out of reach anyway.
const (
	maxHeight    = 1 << 20
	maxConductor = 1 << 20
	maxRadicals  = 16
)

var keysMade atomic.Uint64

// uniqueKey names something that is not known to equal anything else.
func uniqueKey() string { return "#" + strconv.FormatUint(keysMade.Add(1), 32) }

// algebraic returns what is known of x as an algebraic number.
func (x Real) algebraic() *algebraic {
	if !x.isExact {
		return x.origin
	}

	s := x.surd
	if s.B.IsZero() {
		return algebraicElement(s.A)
	}

	multiple := algebraicElement(s.R).root(2, exact.Key(s.R), 2).times(algebraicElement(s.B))
	if s.A.IsZero() {
		return multiple
	}
	return multiple.plus(algebraicElement(s.A))
}

// algebraicElement uses that every conjugate of λ is below 2 in size.
func algebraicElement(x exact.Number) *algebraic {
	coefficients := x.Coefficients()
	result := &algebraic{top: logAbove(&coefficients[0]), bottom: logAbove(x.Denominator()), conductor: 1}
	for k := 1; k < len(coefficients); k++ {
		if coefficients[k].Sign() != 0 {
			result.top = logOfSum(result.top, logAbove(&coefficients[k])+float64(k))
			result.conductor = 2 * int64(x.Field().Q())
		}
	}
	return result
}

// logAbove is at least 0, and at least log₂|n|.
func logAbove(n *big.Int) float64 {
	if n.BitLen() <= 1 {
		return 0
	}
	return float64(n.BitLen())
}

// logOfSum returns log₂(2^x + 2^y).
func logOfSum(x, y float64) float64 { return max(x, y) + math.Log2(1+math.Exp2(-math.Abs(x-y))) }

func lcm(m, n int64) int64 { return m / arith.GCD(m, n) * n }

// join describes a number with the given bounds in the field that holds both x and y.
func (x *algebraic) join(y *algebraic, top, bottom float64) *algebraic {
	z := &algebraic{top: top, bottom: bottom, conductor: lcm(x.conductor, y.conductor), radicals: map[string]int64{}}
	maps.Copy(z.radicals, x.radicals)
	for key, degree := range y.radicals {
		z.radicals[key] = lcm(degree, max(1, z.radicals[key]))
		if z.radicals[key] > maxConductor {
			return nil
		}
	}

	if top+bottom > maxHeight || z.conductor > maxConductor || len(z.radicals) > maxRadicals {
		return nil
	}
	return z
}

func (x *algebraic) plus(y *algebraic) *algebraic {
	if x == nil || y == nil {
		return nil
	}
	return x.join(y, logOfSum(x.top+y.bottom, x.bottom+y.top), x.bottom+y.bottom)
}

func (x *algebraic) times(y *algebraic) *algebraic {
	if x == nil || y == nil {
		return nil
	}
	return x.join(y, x.top+y.top, x.bottom+y.bottom)
}

func (x *algebraic) inverse() *algebraic {
	if x == nil {
		return nil
	}
	return &algebraic{top: x.bottom, bottom: x.top, conductor: x.conductor, radicals: x.radicals}
}

// root writes an n'th root of U/L as (U·Lⁿ⁻¹)^(1/n) over L, in a field that is larger by at most the given degree.
func (x *algebraic) root(n int64, key string, degree int64) *algebraic {
	if x == nil {
		return nil
	}

	radical := &algebraic{conductor: 1, radicals: map[string]int64{key: degree}}
	return x.join(radical, (x.top+float64(n-1)*x.bottom)/float64(n), x.bottom)
}

// separation returns a b for which the number is 0 or at least 2⁻ᵇ in size. If U is not 0, the product of its
// conjugates is a whole number that is not 0.
func (x *algebraic) separation() float64 {
	// Each operation rounds the logarithms by a few parts in 2⁵², so this allows for 2⁴⁰ operations.
	const margin = 1.001

	degree := float64(max(1, totient(x.conductor)/2))
	for _, d := range x.radicals {
		degree *= float64(d)
	}
	return margin*((degree-1)*x.top+x.bottom) + 1
}

func totient(n int64) int64 {
	for _, p := range arith.PrimesOf(n) {
		n -= n / p
	}
	return n
}

// separated returns a number within bounds, or exactly 0 if they leave no room for anything else.
func (a arithmetic) separated(bounds ball.Real, origin *algebraic) Real {
	if origin != nil && bounds.Sign() == 0 && bounds.IsFinite() {
		missing := origin.separation() + float64(bounds.Exponent())
		if missing <= 0 {
			return a.integer(0)
		}
		a.want(missing)
	}
	return Real{bounds: bounds, origin: origin}
}
