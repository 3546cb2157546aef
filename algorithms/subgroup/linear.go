package subgroup

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
)

// Linear is a subgroup of SL₂(Z), where a matrix and its negative differ. The zero value is no group.
type Linear struct {
	image     *Group
	minusOne  bool
	condition Condition // of level 0 if the group is in no family

	// contains is asked only about matrices of SL₂(Z).
	contains func(m wholeMatrix) bool
}

// wholeMatrix holds a, b, c and d.
type wholeMatrix [4]*big.Int

func wholeEntries(m exact.Matrix) (wholeMatrix, bool) {
	var entries wholeMatrix
	for k, x := range []exact.Number{m.A, m.B, m.C, m.D} {
		n, whole := x.BigInt()
		if !whole {
			return wholeMatrix{}, false
		}
		entries[k] = n
	}
	return entries, true
}

// Linear returns the matrices that satisfy the condition.
func (c Condition) Linear() (*Linear, error) {
	image, err := Congruence(c.Family, c.Level)
	if err != nil {
		return nil, err
	}

	contains := conditions{c}.test()
	minusOne := wholeMatrix{big.NewInt(-1), new(big.Int), new(big.Int), big.NewInt(-1)}
	return &Linear{image: image, minusOne: contains(minusOne), condition: c, contains: contains}, nil
}

func (l *Linear) mustExist() {
	if l == nil || l.image == nil {
		panic(errNoGroup)
	}
}

// Image returns the group's image in PSL₂(Z).
func (l *Linear) Image() *Group {
	l.mustExist()
	return l.image
}

// Condition returns the congruence that defines the group, if it was made from one.
func (l *Linear) Condition() (Condition, bool) {
	l.mustExist()
	return l.condition, l.condition.Level > 0
}

// HasMinusOne reports whether the group contains −1.
func (l *Linear) HasMinusOne() bool {
	l.mustExist()
	return l.minusOne
}

// Index returns the index in SL₂(Z).
func (l *Linear) Index() int {
	if l.HasMinusOne() {
		return l.image.Index()
	}
	return 2 * l.image.Index()
}

// Contains reports whether m itself is a member.
func (l *Linear) Contains(m exact.Matrix) bool {
	l.mustExist()

	entries, whole := wholeEntries(m)
	return whole && m.Det().Is(1) && l.contains(entries)
}

// Intersection is the subgroup of SL₂(Z) that lies in all of some groups. With none it is the whole group.
//
// Its image in PSL₂(Z) may be smaller than what [Group.Intersect] makes of the images, which lets each group choose
// its own sign: [5,8;3,5] is in Γ¹(4) while its negative is in Γ₁(3).
type Intersection []*Linear

// Contains reports whether m itself, of determinant 1, lies in all the groups.
func (in Intersection) Contains(m exact.Matrix) bool {
	return m.IsIntegral() && !slices.ContainsFunc(in, func(l *Linear) bool { return !l.Contains(m) })
}

// HasMinusOne reports whether all the groups contain −1.
func (in Intersection) HasMinusOne() bool {
	return !slices.ContainsFunc(in, func(l *Linear) bool { return !l.HasMinusOne() })
}

// Lift returns −m if that is a member and m is not, and otherwise m.
func (in Intersection) Lift(m exact.Matrix) exact.Matrix {
	if !in.HasMinusOne() && in.Contains(m.Neg()) {
		return m.Neg()
	}
	return m
}

// Value multiplies out a word in the generators of g, each with the sign that [Intersection.Lift] gives it.
func (in Intersection) Value(g *Group, word []Factor) exact.Matrix {
	generators := map[int]exact.Matrix{}

	// By halves, so that long numbers meet only numbers as long.
	var value func(word []Factor) exact.Matrix
	value = func(word []Factor) exact.Matrix {
		if len(word) == 0 {
			return exact.Rationals().Identity()
		}
		if half := len(word) / 2; half > 0 {
			return value(word[:half]).Mul(value(word[half:]))
		}

		f := word[0]
		if f.Number == 0 {
			return value(f.Product).Power(f.Power)
		}

		generator, known := generators[f.Number]
		if !known {
			generator = in.Lift(g.Generator(f.Number))
			generators[f.Number] = generator
		}
		return generator.Power(f.Power)
	}
	return value(word)
}

// Index returns the index in SL₂(Z), given the intersection of the groups' images as [Group.Intersect] makes it.
//
// On the matrices above that intersection, each group without −1 is the kernel of a character with the values ±1.
// If these characters span a space of dimension r over F₂, their common kernel has the index 2ʳ there.
func (in Intersection) Index(ctx context.Context, images *Group) (*big.Int, error) {
	if err := images.check(); err != nil {
		return nil, err
	}

	var odd Intersection
	var congruences conditions
	for _, l := range in {
		if err := validate.Given("group", l != nil && l.image != nil); err != nil {
			return nil, err
		}
		if images.Index()%l.image.Index() != 0 {
			return nil, errors.New("the group in PSL₂(Z) is not the intersection of the images")
		}

		if !l.minusOne {
			odd = append(odd, l)
		}
		if c, ok := l.Condition(); ok {
			congruences = append(congruences, c)
		}
	}

	if len(congruences) == len(in) {
		return congruences.index(), nil
	}

	rank, err := odd.characterRank(ctx, images)
	if err != nil {
		return nil, err
	}
	return new(big.Int).Lsh(big.NewInt(int64(images.Index())), uint(rank)), nil
}

// characterRank does Gaussian elimination on the characters' values at −1 and at the generators, a bit for each.
func (in Intersection) characterRank(ctx context.Context, images *Group) (int, error) {
	if len(in) <= 1 {
		return len(in), nil
	}

	one := big.NewInt(1)
	atMinusOne := new(big.Int).Sub(new(big.Int).Lsh(one, uint(len(in))), one)
	pivots := map[int]*big.Int{len(in): atMinusOne} // by their length in bits

	for k := 1; k <= images.Rank() && len(pivots) < len(in); k++ {
		if err := ctx.Err(); err != nil {
			return 0, err
		}

		generator, values := images.Generator(k), new(big.Int)
		for bit, l := range in {
			if !l.Contains(generator) {
				values.SetBit(values, bit, 1)
			}
		}

		for pivots[values.BitLen()] != nil {
			values.Xor(values, pivots[values.BitLen()])
		}
		if values.Sign() != 0 {
			pivots[values.BitLen()] = values
		}
	}
	return len(pivots), nil
}
