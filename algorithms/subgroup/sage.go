package subgroup

import (
	"math/big"

	"horocycle/algorithms/internal/arith"
)

// SagePermutations is an action of SL₂(Z) from the right, by any two of the letters of Sage's
// ArithmeticSubgroup_Permutation. One that is not given is nil.
type SagePermutations struct {
	S2 Permutation // [0,-1;1,0], which is S
	S3 Permutation // [0,1;-1,1]
	L  Permutation // [1,1;0,1], which is T
	R  Permutation // [1,0;1,1], which is not the R of [Permutations]
}

func (p SagePermutations) named() []namedPermutation {
	return []namedPermutation{{"S2", p.S2}, {"S3", p.S3}, {"L", p.L}, {"R", p.R}}
}

// Stabilizer returns the subgroup that fixes the first point. The action must be transitive, S2² = S3³ and S2⁴ = 1.
func (p SagePermutations) Stabilizer() (*Linear, error) {
	given, err := onSamePoints(p.named())
	if err != nil {
		return nil, err
	}

	s2, s3 := ellipticLetters(given[0], given[1], given[2], given[3])
	l := product(s3.to(-1), s2.to(-1))

	relations := []relation{{"S2² = S3³", s2.to(2), s3.to(3)}, {"S2⁴ = 1", s2.to(4), s2.to(0)}}
	if given[2] != nil {
		relations = append(relations, relation{"L = S3⁻¹·S2⁻¹", given[2], l})
	}
	if given[3] != nil {
		relations = append(relations, relation{"R = S3·S2", given[3], product(s3, s2)})
	}
	if err := checkAction(s2, l, relations...); err != nil {
		return nil, err
	}

	image, err := actionUpToSign(p.String(), s2, l)
	if err != nil {
		return nil, err
	}

	action := linearAction{s: s2, t: l.cycles()}
	return &Linear{image: image, minusOne: s2[s2[0]] == 0, contains: action.fixesFirst}, nil
}

// ellipticLetters finds whichever of S2 and S3 is missing, from L = S3⁻¹·S2⁻¹, R = S3·S2 and S3 = L·R⁻¹.
func ellipticLetters(s2, s3, l, r permutation) (permutation, permutation) {
	switch {
	case s3 != nil:
	case s2 == nil:
		s3 = product(l, r.to(-1))
	case l != nil:
		s3 = product(s2.to(-1), l.to(-1))
	default:
		s3 = product(r, s2.to(-1))
	}

	switch {
	case s2 != nil:
	case r != nil:
		s2 = product(s3.to(-1), r)
	default:
		s2 = product(l.to(-1), s3.to(-1))
	}
	return s2, s3
}

// linearAction is an action of SL₂(Z), in which S may have the order 4.
type linearAction struct {
	s permutation
	t cycles
}

// fixesFirst follows the first point along Euclid's algorithm: [a,b;c,d] = T^q·S·[c, d; qc−a, qd−b].
func (action linearAction) fixesFirst(m wholeMatrix) bool {
	point := 0
	translate := func(n *big.Int) {
		width := int64(len(action.t.of(point)))
		point = action.t.step(point, arith.Residue(n, width))
	}

	a, b, c, d := m[0], m[1], m[2], m[3]
	for c.Sign() != 0 {
		q := new(big.Int).Quo(a, c)
		translate(q)
		point = int(action.s[point])

		qc, qd := new(big.Int).Mul(q, c), new(big.Int).Mul(q, d)
		a, b, c, d = c, d, qc.Sub(qc, a), qd.Sub(qd, b)
	}

	// What is left is a·T^(ab), with a = ±1.
	translate(new(big.Int).Mul(a, b))
	if a.Sign() < 0 {
		point = int(action.s[action.s[point]])
	}
	return point == 0
}
