package modfunc

import (
	"iter"
	"math"
	"math/big"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/arith"
)

// row is the bottom row of a matrix γ of the modular group, modulo N. It names the coset Γ₀(N)γ, and so f|γ.
type row struct{ c, d int }

// matrix is a member of the modular group with small entries.
type matrix struct{ a, b, c, d int }

// coset says how f|γ comes from the expansion F at a cusp of width 1:
//
//	(f|γ)(τ) = sign·width^(−k/2)·F(τ/width + shift/N).
//
// F is f|[1, 0; cusp·N/H, 1], where H² is the greatest square in N. So the cusp 0 stands for f itself.
type coset struct{ cusp, width, shift, sign int }

// cosetTable holds the cosets of Γ₀(N).
type cosetTable struct {
	level int
	root  int // H

	columns    []column // by c modulo N
	cosets     []coset  // with a width of 0 where no row leads
	widestRows []row    // by cusp, of a widest coset that has its expansion
}

// column finds the cosets with one c: that of (c, d) has the index start + (unit·d mod modulus).
type column struct{ start, unit, modulus int }

// primePower is the full power of a prime in the level, with the eigenvalue of its Atkin–Lehner involution.
type primePower struct{ power, sign int }

func primePowers(n int) []primePower {
	var factors []primePower
	for _, p := range arith.PrimesOf(n) {
		power := p
		for n/power%p == 0 {
			power *= p
		}
		factors = append(factors, primePower{power: power, sign: 1})
	}
	return factors
}

func newCosetTable(level int, factors []primePower) *cosetTable {
	t := &cosetTable{level: level, columns: make([]column, level)}
	for h := 1; h*h <= level; h++ {
		if level%(h*h) == 0 {
			t.root = h
		}
	}

	starts, count := map[int]int{}, 0
	for c := 1; c <= level; c++ {
		divisor := arith.GCD(c, level)
		modulus := level / divisor
		if c == divisor {
			starts[c] = count
			count += modulus
		}

		unit := arith.InverseMod(c/divisor, modulus)
		t.columns[c%level] = column{start: starts[divisor], unit: unit, modulus: modulus}
	}

	t.cosets = make([]coset, count)
	t.widestRows = make([]row, t.root)
	for r := range t.rows() {
		to := t.newCoset(r, factors)
		t.cosets[t.index(r)] = to
		if to.width == t.widest(to.cusp) {
			t.widestRows[to.cusp] = row{c: r.c % level, d: r.d % level}
		}
	}
	return t
}

// rows yields a row for each coset, whose c divides N and is prime to d.
func (t *cosetTable) rows() iter.Seq[row] {
	return func(yield func(row) bool) {
		for c := 1; c <= t.level; c++ {
			if t.level%c != 0 {
				continue
			}

			modulus := t.level / c
			for d := range modulus {
				if arith.GCD(arith.GCD(c, modulus), d) > 1 {
					continue
				}
				for arith.GCD(c, d) > 1 {
					d += modulus
				}
				if !yield(row{c: c, d: d}) {
					return
				}
			}
		}
	}
}

// newCoset takes one of [cosetTable.rows].
//
// Let Q be the part of N at whose primes c² has fewer factors than N, and g = gcd(c, Q). The involution W of Q gives
// Wγ = γ'·[g, s; 0, Q/g], where N divides the square of the c of γ', which therefore has a cusp of width 1.
func (t *cosetTable) newCoset(r row, factors []primePower) coset {
	n, c, d := t.level, r.c, r.d

	q, sign := 1, 1
	for _, f := range factors {
		if c*c%f.power != 0 {
			q, sign = q*f.power, sign*f.sign
		}
	}

	// W is [Qx, y; N, Q]. Its product with γ is in int64, as its entries may pass 32 bits.
	w, gamma, g := withRow(n/q, q), withRow(c, d), arith.GCD(c, q)
	product := func(x, y, u, v int) int64 { return int64(x)*int64(u) + int64(y)*int64(v) }
	topLeft, topRight := product(q*w.a, w.b, gamma.a, c)/int64(g), product(q*w.a, w.b, gamma.b, d)
	left, right := product(n, q, gamma.a, c)/int64(g), product(n, q, gamma.b, d)

	// s makes both topRight − s·topLeft and right − s·left multiples of Q/g, and topLeft is prime to that.
	m := int64(q / g)
	s := int64(arith.Mod(int(topRight%m)*arith.InverseMod(int(topLeft%m), q/g), q/g))
	newD := int((right - s*left) / m % int64(n))

	cusp := arith.Mod(int(left%int64(n))*arith.InverseMod(newD, n), n) / (n / t.root)
	if 2*cusp == t.root { // with 4 | N only odd powers of q occur, and so [1, 0; N/2, 1] takes f to −f
		cusp, sign = 0, -sign
	}
	return coset{cusp: cusp, width: q / (g * g), shift: int(s) * g * (n / q), sign: sign}
}

func (t *cosetTable) index(r row) int {
	column := t.columns[r.c%t.level]
	return column.start + column.unit*r.d%column.modulus
}

// of returns the coset of a row with no negative entry.
func (t *cosetTable) of(r row) coset { return t.cosets[t.index(r)] }

// times returns the row of γ·m.
func (t *cosetTable) times(r row, m matrix) row {
	return row{c: arith.Mod(r.c*m.a+r.d*m.c, t.level), d: arith.Mod(r.c*m.b+r.d*m.d, t.level)}
}

// cuspRow returns the row whose expansion a [coset] calls F.
func (t *cosetTable) cuspRow(cusp int) row { return row{c: cusp * (t.level / t.root), d: 1 % t.level} }

// widest returns the greatest width of a coset that has a cusp's expansion.
func (t *cosetTable) widest(cusp int) int {
	h := t.root / arith.GCD(cusp, t.root)
	return t.level / (h * h)
}

// nearby lists the matrices that take a cusp near the fundamental domain to ∞.
var nearby = func() []matrix {
	list := []matrix{{a: 1, d: 1}}
	for c := 1; c <= 3; c++ {
		for d := -6; d <= 6; d++ {
			if arith.GCD(c, d) == 1 {
				list = append(list, withRow(c, d))
			}
		}
	}
	return list
}()

// detour returns the m for which f's own series gives (f|γm⁻¹)(mτ) from the greatest height, with that coset and
// height. τ must be in or near the fundamental domain. Some m does: at most three squares of primes divide N,
// and each bars only one residue of d.
func (t *cosetTable) detour(r row, tau complex128) (best matrix, to coset, height float64) {
	height = -1
	for _, m := range nearby {
		own := t.of(t.times(r, m.inverse()))
		if own.cusp != 0 {
			continue
		}

		length := math.Hypot(float64(m.c)*real(tau)+float64(m.d), float64(m.c)*imag(tau))
		if h := imag(tau) / length / length / float64(own.width); h > height {
			best, to, height = m, own, h
		}
	}
	return best, to, height
}

// bestDetour is like [cosetTable.detour] for a cusp's expansion at any w, but finds the greatest height that Γ₀(N)
// and the involutions give, which is about 1/(N·max(1, Im w)). It tries about as many rows as the inverse of that.
func (t *cosetTable) bestDetour(cusp int, w complex128) (best matrix, height float64) {
	x, y := real(w), imag(w)
	r := t.cuspRow(cusp)

	// Every row with y/|cw+d|² above both the floor and the best height so far is tried.
	for floor := 1 / float64(t.level); ; floor /= 4 {
		for c := 1; float64(c)*float64(c)*y*max(floor, height) < 1; c++ {
			cx, cy := float64(c)*x, float64(c)*y
			reach := math.Sqrt(max(0, y/max(floor, height)-cy*cy))

			for d := int(math.Ceil(-cx - reach)); float64(d) <= reach-cx; d++ {
				if arith.GCD(c, d) != 1 {
					continue
				}

				m, across := withRow(c, d), cx+float64(d)
				own := t.of(t.times(r, m.inverse()))
				if h := y / (across*across + cy*cy) / float64(own.width); own.cusp == 0 && h > height {
					best, height = m, h
				}
			}
		}
		if height >= floor {
			return best, height
		}
	}
}

// modulo returns the residues of the entries of a member of the modular group.
func modulo(m exact.Matrix, n int) matrix {
	residue := func(x exact.Number) int { return arith.Residue(wholeEntry(x), n) }
	return matrix{a: residue(m.A), b: residue(m.B), c: residue(m.C), d: residue(m.D)}
}

// wholeEntry returns an entry of a member of the modular group.
func wholeEntry(x exact.Number) *big.Int {
	n, _ := x.BigInt()
	return n
}

func (m matrix) inverse() matrix { return matrix{a: m.d, b: -m.b, c: -m.c, d: m.a} }

// withRow completes a bottom row with c > 0.
func withRow(c, d int) matrix {
	a := arith.InverseMod(d, c)
	return matrix{a: a, b: (a*d - 1) / c, c: c, d: d}
}
