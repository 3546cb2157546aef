package subgroup

import (
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/validate"
)

// Family is a kind of congruence subgroup.
type Family uint8

// The families, by what [a,b;c,d] satisfies modulo N.
const (
	Gamma       Family = iota // the identity
	Gamma0                    // c = 0
	Gamma1                    // c = 0 and a = d = 1
	GammaUpper0               // b = 0
	GammaUpper1               // b = 0 and a = d = 1
)

// Congruence returns the member of a family with a level, up to sign. A coset is told
// by the matrix modulo N, by one of its rows, or by that row's ratio.
func Congruence(f Family, level int) (*Group, error) {
	if err := validate.Range("family", int(f), int(Gamma), int(GammaUpper1)); err != nil {
		return nil, err
	}
	if level < 1 {
		return nil, errLevel
	}
	if level > MaxIndex { // no index is less than the level
		return nil, ErrIndex
	}

	z := newModulus(level)
	normal := z.upToSign
	if f == Gamma0 || f == GammaUpper0 {
		normal = z.upToUnit
	}

	// Where one row tells the coset, it is held as the upper one, over zeros.
	first := z.one()
	switch f {
	case Gamma0, Gamma1:
		first = z.matrix(0, 1, 0, 0)
	case GammaUpper0, GammaUpper1:
		first = z.matrix(1, 0, 0, 0)
	}

	return explore(congruenceName(f, level), normal(first), func(x residue, by hecke.Generator) residue {
		return normal(z.timesLetter(x, by))
	})
}

// upToSign returns the lesser of ±x.
func (z modulus) upToSign(x residue) residue {
	a, b, c, d := x.entries()
	y := z.matrix(-a, -b, -c, -d)

	if slices.Compare([]int32{y.a, y.b, y.c, y.d}, []int32{x.a, x.b, x.c, x.d}) < 0 {
		return y
	}
	return x
}

// upToUnit returns the same matrix for all multiples of an upper row by a unit.
func (z modulus) upToUnit(x residue) residue {
	row := z.lineOf(int64(x.a), int64(x.b))
	return residue{a: row[0], b: row[1]}
}
