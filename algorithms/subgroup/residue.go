package subgroup

import (
	"math/big"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
)

// residue is a matrix of GL₂(Z/N), with its entries from 0 to N − 1.
type residue struct{ a, b, c, d int32 }

// line is a point of the projective line over Z/N.
type line [2]int32

// modulus does the arithmetic of GL₂(Z/N).
type modulus struct {
	n      int64
	lineOf func(x, y int64) line
}

func newModulus(n int) modulus { return modulus{n: int64(n), lineOf: projective(int64(n))} }

func (z modulus) reduce(x int64) int32 { return int32(arith.Mod(x, z.n)) }

func (z modulus) matrix(a, b, c, d int64) residue {
	return residue{z.reduce(a), z.reduce(b), z.reduce(c), z.reduce(d)}
}

func (z modulus) one() residue { return z.matrix(1, 0, 0, 1) }

func (z modulus) reduceBig(x *big.Int) int64 { return arith.Residue(x, z.n) }

func (z modulus) reduceMatrix(m wholeMatrix) residue {
	return z.matrix(z.reduceBig(m[0]), z.reduceBig(m[1]), z.reduceBig(m[2]), z.reduceBig(m[3]))
}

func (x residue) entries() (a, b, c, d int64) { return int64(x.a), int64(x.b), int64(x.c), int64(x.d) }

func (z modulus) mul(x, y residue) residue {
	a, b, c, d := x.entries()
	e, f, g, h := y.entries()
	return z.matrix(a*e+b*g, a*f+b*h, c*e+d*g, c*f+d*h)
}

// timesLetter returns xS or xT.
func (z modulus) timesLetter(x residue, by hecke.Generator) residue {
	a, b, c, d := x.entries()
	if by == hecke.S {
		return z.matrix(b, -a, d, -c)
	}
	return z.matrix(a, a+b, c, c+d)
}

func (z modulus) det(x residue) int32 {
	a, b, c, d := x.entries()
	return z.reduce(a*d - b*c)
}

// quotient returns x⁻¹y.
func (z modulus) quotient(x, y residue) residue {
	a, b, c, d := x.entries()
	unit := arith.InverseMod(int64(z.det(x)), z.n)
	return z.mul(z.matrix(d*unit, -b*unit, -c*unit, a*unit), y)
}

// line returns the line that the first column spans.
func (z modulus) line(x residue) line { return z.lineOf(int64(x.a), int64(x.c)) }

func (z modulus) isUnit(x int64) bool { return arith.GCD(x, z.n) == 1 }

// specialOrder returns the order of SL₂(Z/N), which is the index of Γ(N).
func (z modulus) specialOrder() int64 {
	return conditions{{Family: Gamma, Level: int(z.n)}}.index().Int64()
}

// projective returns the function that scales a pair so that, modulo each prime power in n, its first entry that is
// a unit is 1.
func projective(n int64) func(x, y int64) line {
	type factor struct{ prime, power, idempotent int64 }

	var factors []factor
	for _, p := range arith.PrimesOf(n) {
		power := p
		for n%(power*p) == 0 {
			power *= p
		}
		factors = append(factors, factor{p, power, n / power * arith.InverseMod(n/power, power) % n})
	}

	return func(x, y int64) line {
		var scale int64
		for _, f := range factors {
			unit := x
			if x%f.prime == 0 {
				unit = y
			}
			scale = (scale + arith.InverseMod(unit, f.power)*f.idempotent) % n
		}
		return line{int32(arith.Mod(x*scale, n)), int32(arith.Mod(y*scale, n))}
	}
}
