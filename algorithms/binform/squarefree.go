package binform

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/bianchi"
	"horocycle/algorithms/internal/arith"
)

// polynomial is one in x = X/Z, from the highest power down and up to a scalar. It has no leading 0.
type polynomial []bianchi.Element

func trimmed(p []bianchi.Element) polynomial {
	for len(p) > 0 && p[0].IsZero() {
		p = p[1:]
	}
	return p
}

func (p polynomial) derivative() polynomial {
	d := make(polynomial, len(p)-1)
	for k := range d {
		d[k] = p[k].Times(big.NewInt(int64(len(d) - k)))
	}
	return d
}

// primitive scales p to the least multiple that has an integer in front.
func (p polynomial) primitive(r bianchi.Ring) polynomial {
	scaled, common := make(polynomial, len(p)), new(big.Int)
	for k, a := range p {
		scaled[k] = r.Mul(a, r.Conj(p[0]))
		common.GCD(nil, nil, common.GCD(nil, nil, common, scaled[k].A), scaled[k].B)
	}
	for _, a := range scaled {
		a.A.Quo(a.A, common)
		a.B.Quo(a.B, common)
	}
	return scaled
}

// divide is pseudo-division: both results are right up to a scalar.
func (p polynomial) divide(r bianchi.Ring, by polynomial) (quotient, rest polynomial) {
	for rest = slices.Clone(p); len(rest) >= len(by); rest = rest[1:] {
		lead := rest[0]
		for k := range quotient {
			quotient[k] = r.Mul(quotient[k], by[0])
		}
		for k := range rest {
			rest[k] = r.Mul(rest[k], by[0])
			if k < len(by) {
				rest[k] = rest[k].Add(r.Mul(lead, by[k]).Neg())
			}
		}
		quotient = append(quotient, lead)
	}
	return quotient.primitive(r), trimmed(rest).primitive(r)
}

// byMultiplicity returns at the index m−1 the product of the factors that p has just m times.
func (p polynomial) byMultiplicity(ctx context.Context, r bianchi.Ring) (parts []polynomial) {
	if p.isSurelySquareFree(r) {
		return []polynomial{p}
	}

	for len(p) > 1 {
		common, rest := p, p.derivative()
		for len(rest) > 0 && ctx.Err() == nil {
			_, next := common.divide(r, rest)
			common, rest = rest, next
		}
		if ctx.Err() != nil {
			return nil
		}

		atLeast, _ := p.divide(r, common)
		if last := len(parts) - 1; last >= 0 {
			parts[last], _ = parts[last].divide(r, atLeast)
		}
		parts = append(parts, atLeast)
		p = common
	}
	return parts
}

// isSurelySquareFree looks modulo a prime, where Euclid's algorithm is quick.
func (p polynomial) isSurelySquareFree(r bianchi.Ring) bool {
	prime, w := splitPrime(r)
	residues := func(p polynomial) (list []int64) {
		for _, a := range p {
			list = append(list, (arith.Residue(a.A, prime)+arith.Residue(a.B, prime)*w)%prime)
		}
		return list
	}

	a, b := residues(p), residues(p.derivative())
	if a[0] == 0 {
		return false
	}

	for len(b) > 0 {
		a, b = b, remainder(a, b, prime)
	}
	return len(a) == 1
}

// splitPrime returns a prime below 2³¹ modulo which the ring's w is a whole number, and that number.
func splitPrime(r bianchi.Ring) (prime, w int64) {
	for prime = 1<<31 - 1; ; prime -= 2 {
		p := big.NewInt(prime)
		if !p.ProbablyPrime(0) {
			continue
		}

		if root := new(big.Int).ModSqrt(big.NewInt(arith.Mod(int64(r), prime)), p); root != nil {
			return prime, (root.Int64() + r.Trace()) * ((prime + 1) / 2) % prime
		}
	}
}

// remainder divides a by b modulo a prime, in place and up to a scalar. Neither b nor the result has a leading 0.
func remainder(a, b []int64, prime int64) []int64 {
	for len(a) >= len(b) || len(a) > 0 && a[0] == 0 {
		for k := 1; k < len(a) && a[0] != 0; k++ {
			a[k] = a[k] * b[0] % prime
			if k < len(b) {
				a[k] = (a[k] + (prime-a[0])*b[k]) % prime
			}
		}
		a = a[1:]
	}
	return a
}
