// Package subgroup computes with subgroups of finite index in the modular group,
// each held as the action of S and T on its right cosets.
package subgroup

import (
	"cmp"
	"context"
	"errors"
	"math/big"
	"slices"
	"sync"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/internal/arith"
	"horocycle/algorithms/internal/letters"
	"horocycle/algorithms/internal/validate"
)

// MaxIndex is the greatest index that a [Group] can have.
const MaxIndex = 200_000

// ErrIndex says that a subgroup is too small.
var ErrIndex = errors.New("the subgroup's index is above the limit of 200,000")

// Group is a subgroup of PSL₂(Z). Its cosets are numbered from 0, which is the subgroup itself.
// The zero value is no group.
type Group struct {
	name  string
	s, t  permutation
	back  permutation // the inverse of t
	cusps cycles      // of t

	basis func() *basis
}

// explore numbers the states that S and T reach from a first one.
func explore[State comparable](name string, first State, act func(State, hecke.Generator) State) (*Group, error) {
	var s, t permutation
	numbers, states := map[State]int32{first: 0}, []State{first}
	number := func(state State) int32 {
		n, known := numbers[state]
		if !known {
			n = int32(len(states))
			numbers[state] = n
			states = append(states, state)
		}
		return n
	}

	for k := 0; k < len(states); k++ {
		if len(states) > MaxIndex {
			return nil, ErrIndex
		}
		t = append(t, number(act(states[k], hecke.T)))
		s = append(s, number(act(states[k], hecke.S)))
	}

	g := &Group{name: name, s: s, t: t, back: t.to(-1), cusps: t.cycles()}
	g.basis = sync.OnceValue(g.findBasis)
	return g, nil
}

// Whole returns the modular group.
func Whole() *Group {
	g, _ := explore("modular", 0, func(int, hecke.Generator) int { return 0 })
	return g
}

// Intersect returns the elements that lie in both groups.
func (g *Group) Intersect(o *Group) (*Group, error) {
	if err := cmp.Or(g.check(), o.check()); err != nil {
		return nil, err
	}

	return explore(g.name+" & "+o.name, [2]int32{}, func(c [2]int32, by hecke.Generator) [2]int32 {
		if by == hecke.S {
			return [2]int32{g.s[c[0]], o.s[c[1]]}
		}
		return [2]int32{g.t[c[0]], o.t[c[1]]}
	})
}

// Index returns the number of cosets.
func (g *Group) Index() int {
	g.mustHave(0)
	return len(g.s)
}

// Invert returns a coset times S.
func (g *Group) Invert(coset int) int {
	g.mustHave(coset)
	return int(g.s[coset])
}

// Translate returns a coset times Tⁿ.
func (g *Group) Translate(coset int, n int64) int {
	g.mustHave(coset)
	return g.cusps.step(coset, n)
}

// rotate returns a coset times R = ST.
func (g *Group) rotate(coset int) int { return int(g.t[g.s[coset]]) }

// Cusp returns a number for the cusp at which a coset's tile lies.
func (g *Group) Cusp(coset int) int {
	g.mustHave(coset)
	return int(g.cusps.list[coset])
}

// Width returns the width of the cusp at which a coset's tile lies.
func (g *Group) Width(coset int) int {
	g.mustHave(coset)
	return len(g.cusps.of(coset))
}

// Follow returns a coset times a word.
func (g *Group) Follow(coset int, w hecke.Word) int {
	g.mustHave(coset)
	w, err := letters.InST(hecke.Modular(), w)
	validate.Must(err)

	for _, letter := range w {
		if letter.Generator == hecke.S {
			coset = g.Invert(coset)
		} else {
			coset = g.Translate(coset, arith.Residue(letter.Power, int64(g.Width(coset))))
		}
	}
	return coset
}

// Coset returns the coset of a matrix of the modular group, which is 0 for a member.
func (g *Group) Coset(ctx context.Context, m exact.Matrix) (int, error) {
	if err := g.check(); err != nil {
		return 0, err
	}

	w, err := hecke.Modular().Euclid(ctx, m, hecke.Nearest)
	return g.Follow(0, w), err
}

// Elliptic returns the cosets that S fixes and those that R does: one for each
// elliptic point of order 2, and of order 3.
func (g *Group) Elliptic() (two, three []int) {
	for c := range g.Index() {
		if g.Invert(c) == c {
			two = append(two, c)
		}
		if g.rotate(c) == c {
			three = append(three, c)
		}
	}
	return two, three
}

// Genus returns the genus of the quotient, by Riemann and Hurwitz.
func (g *Group) Genus() int {
	two, three := g.Elliptic()
	return 1 + (g.Index()-3*len(two)-4*len(three)-6*len(g.cusps.lists))/12
}

// Level returns the least common multiple of the cusps' widths, which for a
// congruence subgroup is its level (Wohlfahrt).
func (g *Group) Level() *big.Int {
	g.mustHave(0)

	level, seen := big.NewInt(1), map[int]bool{}
	for _, cusp := range g.cusps.lists {
		if !seen[len(cusp)] {
			level = arith.LCM(level, big.NewInt(int64(len(cusp))))
			seen[len(cusp)] = true
		}
	}
	return level
}

// IsCongruence reports whether the group holds a principal congruence subgroup,
// by Hsu's test: the cosets must satisfy the relations of PSL₂(Z/N), N the level.
// With N = e·m, m odd, a and b generate its factor for m, and l and r that for e.
func (g *Group) IsCongruence() bool {
	level := g.Level()
	even := new(big.Int).Lsh(big.NewInt(1), level.TrailingZeroBits())
	odd := new(big.Int).Quo(level, even)

	inverse := func(n, modulus *big.Int) *big.Int { return new(big.Int).ModInverse(n, modulus) }
	forOdd := new(big.Int).Mul(even, inverse(even, odd))
	forEven := new(big.Int).Sub(big.NewInt(1), forOdd)

	upper, lower := g.t, product(g.s, g.t.to(-1), g.s)
	a, b := upper.power(forOdd), lower.power(forOdd)
	l, r := upper.power(forEven), lower.power(forEven)
	s := product(l.to(20), r.power(inverse(big.NewInt(5), even)), l.to(-4), r.to(-1))
	aba, lrl := product(a, b.to(-1), a), product(l, r.to(-1), l)

	for _, relation := range [][2]permutation{
		{product(a, r), product(r, a)},
		{aba.to(4), a.to(0)},
		{aba.to(2), product(b.to(-1), a).to(3)},
		{aba.to(2), product(b, b, a.power(inverse(big.NewInt(2), odd)).to(-1)).to(3)},
		{product(s, lrl, s), lrl},
		{product(r, s), product(s, r.to(25))},
		{lrl.to(2), product(s, r.to(5), lrl).to(3)},
	} {
		if !slices.Equal(relation[0], relation[1]) {
			return false
		}
	}
	return true
}
