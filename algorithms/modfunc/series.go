package modfunc

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/mathext"

	"horocycle/algorithms/precise"
)

// series holds a Hecke group's basic forms as power series in t = exp(2πiz/λ).
// For q = 3 they are E₄, E₆, E₂ and log(Δ/t). Their coefficients grow like a
// power, so unlike J's own they can be summed without cancellation, and
//
//	J = lead · rho^q / (t · exp(logCusp)).
type series struct {
	rho, i, e2, logCusp []precise.Real
	lead                precise.Real
}

type seriesKey struct {
	q    int
	bits uint
}

var seriesCache sync.Map // seriesKey → func() *series

// seriesFor returns series that are good to so many bits in the fundamental domain.
func seriesFor(q int, bits uint) *series {
	bits = (bits + 63) / 64 * 64

	build := sync.OnceValue(func() *series { return newSeries(q, bits).integrated() })
	kept, _ := seriesCache.LoadOrStore(seriesKey{q, bits}, build)
	return kept.(func() *series)()
}

func newSeries(q int, bits uint) *series {
	n, prec := float64(q), bits+96

	// At ρ, the lowest point, |t| = exp(−π·tan(π/q)).
	terms := int(float64(bits+40)*math.Ln2/(math.Pi*math.Tan(math.Pi/n))) + 2
	if q == 3 {
		return divisorSeries(terms, prec)
	}

	// The hypergeometric equation of the triangle gives the lead in closed form.
	digammas := mathext.Digamma(0.25-0.5/n) + mathext.Digamma(0.25+0.5/n) - 2*mathext.Digamma(1)
	lead := math.Exp(digammas + math.Pi/math.Cos(math.Pi/n))
	s := solveRamanujan(n, precise.FromFloat(lead, prec), terms)
	s.rescale(n, prec)
	return s
}

// rescale makes up for a lead that has only float accuracy: it scales t so that the form i vanishes at z = i.
func (s *series) rescale(n float64, prec uint) {
	cos := precise.Exp(precise.Complex{Im: precise.Pi(prec).Over(n)}).Re
	want := precise.Exp(precise.Complex{Re: precise.Pi(prec).Quo(cos).Neg()}).Re

	// Newton's method finds where it does vanish.
	zero := want
	for right := uint(16); right < prec; right *= 2 {
		var value, slope precise.Real
		for _, c := range slices.Backward(s.i) {
			value, slope = value.Mul(zero).Add(c), slope.Mul(zero).Add(value)
		}
		zero = zero.Sub(value.Quo(slope))
	}

	ratio, power := zero.Quo(want), precise.FromFloat(1, prec)
	s.lead = s.lead.Quo(ratio)
	for k := 1; k < len(s.i); k++ {
		power = power.Mul(ratio)
		s.rho[k], s.i[k], s.e2[k] = s.rho[k].Mul(power), s.i[k].Mul(power), s.e2[k].Mul(power)
	}
}

// divisorSeries returns the modular group's series from their divisor sums, in
// far less time than the equations take at high precision.
func divisorSeries(terms int, prec uint) *series {
	eisenstein := func(weight int, factor float64) []precise.Real {
		c := make([]precise.Real, terms)
		c[0] = precise.FromFloat(1, prec)
		for d := 1; d < terms; d++ {
			term := precise.FromFloat(factor, prec)
			for range weight - 1 {
				term = term.Times(float64(d))
			}
			for k := d; k < terms; k += d {
				c[k] = c[k].Add(term)
			}
		}
		return c
	}

	return &series{
		rho:  eisenstein(4, 240),
		i:    eisenstein(6, -504),
		e2:   eisenstein(2, -24),
		lead: precise.FromFloat(1, prec).Over(1728),
	}
}

// integrated fills in logCusp, whose t·d/dt is e2 − 1.
func (s *series) integrated() *series {
	s.logCusp = make([]precise.Real, len(s.e2))
	for k := 1; k < len(s.e2); k++ {
		s.logCusp[k] = s.e2[k].Over(float64(k))
	}
	return s
}

// solveRamanujan solves, term by term and with D = t·d/dt, Hecke's analogue of
// Ramanujan's equations for f = rho, g = i and e = e2:
//
//	Df = (ef − g)/n,   Dg = (eg − fⁿ⁻¹)/2,   De = (n−2)(e² − fⁿ⁻²)/(4n).
//
// The first terms are free up to a factor, which fⁿ − g² = t/lead + … fixes.
func solveRamanujan(n float64, lead precise.Real, terms int) *series {
	one := precise.FromFloat(1, lead.Prec())
	f, g, e, p := []precise.Real{one}, []precise.Real{one}, []precise.Real{one}, []precise.Real{one} // p = fⁿ⁻²

	for k := 1; k < terms; k++ {
		// What the earlier terms bring to term k of each product.
		var ef, eg, ee, pf, rest precise.Real
		for j := 1; j < k; j++ {
			ef = ef.Add(e[j].Mul(f[k-j]))
			eg = eg.Add(e[j].Mul(g[k-j]))
			ee = ee.Add(e[j].Mul(e[k-j]))

			term := f[j].Mul(p[k-j])
			pf = pf.Add(term)
			rest = rest.Add(term.Times((n-1)*float64(j) - float64(k)))
		}

		kk := float64(k)
		rest = rest.Over(kk) // p[k] = (n−2)·f[k] + rest

		// The third equation gives e[k], and then the first g[k], from f[k] = a.
		others := func(a precise.Real) (ek, gk precise.Real) {
			ek = ee.Sub(rest).Sub(a.Times(n - 2)).Times(n - 2).Over(4*n*kk - 2*(n-2))
			return ek, ek.Add(ef).Sub(a.Times(n*kk - 1))
		}

		// What is left is linear in a.
		defect := func(a precise.Real) precise.Real {
			ek, gk := others(a)
			if k == 1 {
				return a.Times(n).Sub(gk.Shift(1)).Sub(one.Quo(lead))
			}
			return gk.Times(2*kk - 1).Sub(ek).Sub(eg).Add(a.Times(n - 1)).Add(rest).Add(pf)
		}

		atZero := defect(precise.FromFloat(0, lead.Prec()))
		a := atZero.Quo(atZero.Sub(defect(one)))
		ek, gk := others(a)

		f, g, e = append(f, a), append(g, gk), append(e, ek)
		p = append(p, a.Times(n-2).Add(rest))
	}
	return &series{rho: f, i: g, e2: e, lead: lead}
}

// eisenstein returns the modular group's series of weight 2, 4 or 6.
func (s *series) eisenstein(weight int) []precise.Real {
	return [...][]precise.Real{s.e2, s.rho, s.i}[weight/2-1]
}
