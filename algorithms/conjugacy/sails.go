package conjugacy

import (
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
)

// BrokenLine is a piece of a sail, with its vertices as x + iy in floats. For each
// vertex it has the integer length of the edge from it, and the integer sine at that edge's end.
type BrokenLine struct {
	Vertices       []complex128
	Lengths, Sines []*big.Int
}

func (l *BrokenLine) add(vertex complex128, length, sine *big.Int) {
	l.Vertices = append(l.Vertices, vertex)
	l.Lengths = append(l.Lengths, length)
	l.Sines = append(l.Sines, sine)
}

// Float returns the vector as x + iy.
func (v Vector) Float() complex128 {
	return complex(precise.FromInt(v.X, 64).Float(), precise.FromInt(v.Y, 64).Float())
}

// BrokenLine returns the angle's sail up to so many vertices. The last vertex of the
// whole sail has no length and no sine.
func (a Angle) BrokenLine(most int) BrokenLine {
	var line BrokenLine
	last := len(a.Sequence) - 1
	for k, vertex := range a.Sail(most) {
		if 2*k > last {
			line.add(vertex.Float(), nil, nil)
			break
		}
		line.add(vertex.Float(), a.Sequence[2*k], a.Sequence[min(2*k+1, last)])
	}
	return line
}

// Sails returns the four sails between the eigenlines of a matrix, and a vector along each
// of those lines. The matrix has the period, and the basis as the columns in which it is
// reduced. The sails run to the distance far, which also bounds an edge's drawn length.
//
// The recurrence wₙ₊₂ = wₙ + aₙ·wₙ₊₁ runs both ways from the basis. Its even and its odd
// terms are the vertices of two neighbouring sails.
func Sails(period []*big.Int, basis exact.Matrix, far float64) (sails [4]BrokenLine, eigenlines [2]complex128) {
	const mostTerms = 60 // each way

	if len(period) == 0 || slices.Contains(period, nil) {
		panic("conjugacy: sails need a period with at least one term, and none that is nil")
	}

	digit := func(n int) *big.Int { return period[(n%len(period)+len(period))%len(period)] }
	size := func(n int) complex128 { return complex(min(far, precise.FromInt(digit(n), 64).Float()), 0) }

	terms := []complex128{complex(basis.A.Float(), basis.C.Float()), complex(basis.B.Float(), basis.D.Float())}
	for n := 0; n+2 < mostTerms && (n < 2 || cmplx.Abs(terms[n]) < far); n++ {
		terms = append(terms, terms[n]+size(n)*terms[n+1])
	}

	first := 0 // the index of terms[0]
	for first > -mostTerms && (first > -2 || cmplx.Abs(terms[1]) < far) {
		first--
		terms = append([]complex128{terms[1] - size(first)*terms[0]}, terms...)
	}

	for n, vertex := range terms {
		length, sine := digit(first+n), digit(first+n+1)
		sails[n%2].add(vertex, length, sine)
		sails[n%2+2].add(-vertex, length, sine)
	}
	return sails, [2]complex128{terms[0], terms[len(terms)-1]}
}
