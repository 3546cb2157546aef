package subgroup

import (
	"container/heap"
	"errors"
	"math"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/geometry/plane"
)

// FareySymbol is Kulkarni's description of a subgroup (Amer. J. Math. 113, 1991): fractions from −∞ to ∞, each a
// Farey neighbour of the next, with a rule that pairs the sides between them.
//
// Its special polygon is a fundamental domain. That has a third of a Farey triangle for each coset: the image of the
// triangle 0, ρ, ∞ under the coset's representative.
type FareySymbol struct {
	thirds *Domain // only for its representatives
	sides  []FareySide
	tiles  []element // of the sides
	firsts []int     // the left side of each pair
}

// SideKind says how a side of a Farey symbol is paired.
type SideKind uint8

// The kinds of side.
const (
	Free SideKind = iota // paired with another
	Even                 // ∘: folded at a point of order 2
	Odd                  // •: bent out to a point of order 3, and folded there
)

// FareySide is what lies between two neighbours in a Farey symbol.
type FareySide struct {
	Kind    SideKind
	Pair    int // the number of its generator, from 1; those of free sides come first
	Partner int // the side that it is paired with, which is itself unless it is free
	Coset   int // of [FareySymbol.Frame]
}

// FareySymbol grows a special polygon from a triangle on the imaginary axis. It always takes the new Farey triangle
// whose mediant has the least denominator, so it needs O(n log n) steps for the index n.
func (g *Group) FareySymbol() *FareySymbol {
	f := &FareySymbol{thirds: &Domain{Group: g, tiles: make([]element, g.Index())}}

	rim, crossed := f.grow()
	f.trace(rim, crossed)
	f.pair()
	return f
}

// third is a third of a Farey triangle. Its side runs from the image of 0 to that of ∞.
type third struct {
	coset int
	tile  element
}

// beyond returns the third on the other side of the Farey line.
func (g *Group) beyond(t third) third { return third{g.Invert(t.coset), t.tile.across(Arc)} }

// turned returns the next third of the same triangle, by R = ST.
func (g *Group) turned(t third) third {
	return third{g.rotate(t.coset), t.tile.across(Arc).across(Right)}
}

// byMediant ranks the triangle that is entered by a third. Of equal denominators, the positive mediants come first.
func byMediant(t third) candidate {
	if t.tile.large != nil {
		return candidate{coset: t.coset, tile: t.tile, depth: 1e40 * float64(t.tile.large.BitLen())}
	}

	e := t.tile.small
	top, bottom := float64(e[0])-float64(e[1]), float64(e[2])-float64(e[3])
	aside := top / bottom
	if aside < 0 {
		aside = 2*MaxIndex - aside
	}
	return candidate{coset: t.coset, tile: t.tile, depth: math.Abs(bottom), aside: aside}
}

// grow gives each coset its third. It returns the sides of the first triangle from left to right, and for each coset
// whether the polygon goes on across its side to a whole triangle.
func (f *FareySymbol) grow() (rim []third, crossed []bool) {
	g := f.thirds.Group
	taken, crossed := make([]bool, g.Index()), make([]bool, g.Index())

	var next frontier
	take := func(thirds ...third) {
		for _, t := range thirds {
			taken[t.coset], f.thirds.tiles[t.coset] = true, t.tile
			f.thirds.order = append(f.thirds.order, t.coset)
			if !taken[g.Invert(t.coset)] {
				heap.Push(&next, byMediant(g.beyond(t)))
			}
		}
	}

	left := third{0, identity}
	right := g.beyond(left)
	switch {
	case g.rotate(right.coset) != right.coset: // 0, 1, ∞
		rim = []third{right, g.turned(g.turned(right)), g.turned(right)}
	case g.rotate(left.coset) != left.coset: // −1, 0, ∞
		rim = []third{g.turned(g.turned(left)), g.turned(left), left}
	default: // the index is 1 or 2, and there is no whole triangle
		rim = []third{right, left}
	}
	take(rim[:min(len(rim), g.Index())]...)

	for len(next) > 0 {
		best := heap.Pop(&next).(candidate)
		entered := third{best.coset, best.tile}

		switch {
		case taken[entered.coset]:
		case g.rotate(entered.coset) == entered.coset:
			take(entered)
		default:
			crossed[g.Invert(entered.coset)] = true
			take(entered, g.turned(entered), g.turned(g.turned(entered)))
		}
	}
	return rim, crossed
}

// trace lists the sides from left to right.
func (f *FareySymbol) trace(rim []third, crossed []bool) {
	g := f.thirds.Group

	slices.Reverse(rim)
	for stack := rim; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]

		if !crossed[t.coset] {
			f.sides = append(f.sides, FareySide{Coset: t.coset, Partner: len(f.sides)})
			f.tiles = append(f.tiles, t.tile)
			continue
		}

		right := g.rotate(g.Invert(t.coset))
		left := g.rotate(right)
		stack = append(stack, third{right, f.thirds.tiles[right]}, third{left, f.thirds.tiles[left]})
	}
}

// pair finds each side's kind and partner, and numbers the pairs.
func (f *FareySymbol) pair() {
	g := f.thirds.Group

	sideOf := make([]int32, g.Index())
	for k, side := range f.sides {
		sideOf[side.Coset] = int32(k)
	}

	var free, folded []int
	for k := range f.sides {
		side := &f.sides[k]
		outer := g.Invert(side.Coset)

		switch {
		case outer == side.Coset && (g.Index() > 1 || k == 0): // the whole group has one side of each kind
			side.Kind, folded = Even, append(folded, k)
		case g.rotate(outer) == outer:
			side.Kind, folded = Odd, append(folded, k)
		default:
			side.Partner = int(sideOf[outer])
			if k < side.Partner {
				free = append(free, k)
			}
		}
	}

	f.firsts = append(free, folded...)
	for n, k := range f.firsts {
		f.sides[k].Pair = n + 1
		f.sides[f.sides[k].Partner].Pair = n + 1
	}
}

func (f *FareySymbol) mustExist() {
	if f == nil || f.thirds == nil {
		validate.Must(errors.New("there is no Farey symbol; use Group.FareySymbol"))
	}
}

// Sides returns the sides from left to right. The caller must not change them.
func (f *FareySymbol) Sides() []FareySide {
	f.mustExist()
	return f.sides
}

// Frame returns the matrix that takes 0 and ∞ to the left and right ends of a side, counted from 0.
func (f *FareySymbol) Frame(side int) exact.Matrix {
	validate.Must(validate.Range("side", side, 0, len(f.Sides())-1))
	return f.tiles[side].matrix().Normal()
}

// Pairs returns the left side of each pair, in the order of their numbers. The caller must not change them.
func (f *FareySymbol) Pairs() []int {
	f.mustExist()
	return f.firsts
}

// Pairing returns the member that takes a side to its partner, and its left end to the partner's right end. Those of
// [FareySymbol.Pairs] are independent generators of the group.
func (f *FareySymbol) Pairing(side int) exact.Matrix {
	validate.Must(validate.Range("side", side, 0, len(f.Sides())-1))

	outer := f.tiles[side].across(Arc)
	image := f.tiles[f.sides[side].Partner]
	if f.sides[side].Kind == Odd {
		image = outer.across(Arc).across(Right)
	}
	return image.matrix().Mul(outer.matrix().Adjugate()).Normal()
}

// Order returns the cosets in the order in which the polygon grew. The caller must not change it.
func (f *FareySymbol) Order() []int {
	f.mustExist()
	return f.thirds.Order()
}

// Tile returns a coset's representative, which takes the triangle 0, ρ, ∞ into the special polygon.
func (f *FareySymbol) Tile(coset int) exact.Matrix {
	f.mustExist()
	return f.thirds.Tile(coset)
}

// Float returns a coset's representative in floats, unless its entries are beyond 2⁶¹.
func (f *FareySymbol) Float(coset int) (plane.Mobius, bool) {
	f.mustExist()
	return f.thirds.Float(coset)
}

// Cusps returns a side for each cusp of the group. Its right end is a vertex of least denominator in that class.
// The first is ∞, and the others follow from left to right.
func (f *FareySymbol) Cusps() []int {
	f.mustExist()

	size := func(side int) float64 {
		if large := f.tiles[side].large; large != nil {
			return 1e40 * float64(large.C.BitLen())
		}
		return math.Abs(float64(f.tiles[side].small[2]))
	}

	best := slices.Repeat([]int{-1}, len(f.thirds.cusps.lists))
	for k, side := range f.sides {
		if cusp := f.thirds.Cusp(side.Coset); best[cusp] < 0 || size(k) < size(best[cusp]) {
			best[cusp] = k
		}
	}

	slices.Sort(best)
	return slices.Concat(best[len(best)-1:], best[:len(best)-1])
}

// String says whose symbol f is.
func (f *FareySymbol) String() string {
	if f == nil || f.thirds == nil {
		return "<no Farey symbol>"
	}
	return "a Farey symbol of " + f.thirds.Group.String()
}
