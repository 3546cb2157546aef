package classgroup

import (
	"math"
	"math/bits"

	"horocycle/algorithms/internal/arith"
)

// form is ax² + bxy + cy². Within the limits on D, no coefficient of a composite passes 2⁴⁷.
type form struct{ a, b, c int64 }

// discriminant does the arithmetic of its forms in machine words.
type discriminant struct {
	value int64
	root  int64 // ⌊√|D|⌋
}

// newDiscriminant relies on the float square root, whose floor is right below 2⁵².
func newDiscriminant(d int64) discriminant {
	return discriminant{value: d, root: int64(math.Sqrt(float64(abs(d))))}
}

// form completes a form whose b² fits a word.
func (d discriminant) form(a, b int64) form { return form{a, b, (b*b - d.value) / (4 * a)} }

// compose returns Dirichlet's composite of two reduced forms with a > 0.
func (d discriminant) compose(f, g form) form {
	mean := (f.b + g.b) / 2
	common, v := arith.Bezout(g.a, f.a)

	e, w := common, int64(0) // e = gcd(f.a, g.a, mean) ≡ v·g.a + w·mean modulo f.a
	if common > 1 {
		e, w = arith.Bezout(arith.Mod(mean, common), common)
		v *= (e - w*mean) / common
	}

	m, n := f.a/e, g.a/e
	k := arith.Mod(v%m*(mean-g.b)-w*(g.c%m), m)

	// The composite is (mn, g.b + 2nk, ·), and its last coefficient is (e·g.c + k(g.b + nk))/m.
	// That is taken in two parts, since nk² may pass a word.
	high, low := bits.Mul64(uint64(k), uint64(n*k))
	quotient, rest := bits.Div64(high, low, uint64(m))
	return form{m * n, g.b + 2*n*k, int64(quotient) + (int64(rest)+e*g.c+k*g.b)/m}
}

// reduce returns a reduced form of the same class, with a > 0.
func (d discriminant) reduce(f form) form {
	if d.value > 0 {
		for f.a < 0 || !d.isReduced(f.a, f.b) {
			f = d.neighbour(f)
		}
		return f
	}

	for {
		f = f.below(f.a)
		if f.a < f.c || f.a == f.c && f.b >= 0 {
			return f
		}
		f = form{f.c, -f.b, f.a}
	}
}

// isReduced reports whether |√D − 2a| < b < √D, for D > 0 and a > 0.
func (d discriminant) isReduced(a, b int64) bool {
	return b <= d.root && 2*a+b > d.root && 2*a-b <= d.root
}

// neighbour returns an indefinite form's right neighbour.
func (d discriminant) neighbour(f form) form {
	return form{f.c, -f.b, f.a}.below(max(d.root, abs(f.c)))
}

// below translates a form so that its b is as great as it can be without passing top.
func (f form) below(top int64) form {
	b := top - arith.Mod(top-f.b, 2*abs(f.a))
	shift := (b - f.b) / (2 * f.a)
	return form{f.a, b, f.c + shift*((f.b+b)/2)}
}

// isPrimeTo reports whether no prime of n divides all the coefficients.
func (f form) isPrimeTo(n int64) bool { return arith.GCD(arith.GCD(arith.GCD(n, f.a), f.b), f.c) == 1 }
