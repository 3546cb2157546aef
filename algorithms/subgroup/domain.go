package subgroup

import (
	"cmp"
	"container/heap"
	"errors"
	"math"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/internal/validate"
	"horocycle/geometry/plane"
)

// Domain is a connected fundamental domain made of one triangle for each coset.
type Domain struct {
	*Group
	tiles []element
	order []int // the cosets, from the highest tile down
}

// frontier is the tiles that touch the domain so far, the highest first.
type frontier []candidate

type candidate struct {
	coset        int
	tile         element
	depth, aside float64
}

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f *frontier) Push(x any)   { *f = append(*f, x.(candidate)) }

func (f frontier) Less(i, j int) bool {
	return f[i].depth < f[j].depth || f[i].depth == f[j].depth && f[i].aside < f[j].aside
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}

func newCandidate(coset int, tile element) candidate {
	const lean = 0.01 // settles a tie toward the right

	if tile.large != nil {
		return candidate{coset, tile, 1e40 * float64(tile.large.BitLen()), 0}
	}

	a, b, c, d := float64(tile.small[0]), float64(tile.small[1]), float64(tile.small[2]), float64(tile.small[3])
	depth := 9*c*c + d*d // of the image of 3i
	return candidate{coset, tile, depth, math.Abs((9*a*c+b*d)/depth - lean)}
}

// Domain grows a domain from the standard triangle. It always takes the highest
// neighbour that is of a new coset, which keeps the picture compact.
func (g *Group) Domain() *Domain {
	d := &Domain{Group: g, tiles: make([]element, g.Index())}
	taken := make([]bool, g.Index())

	next := frontier{newCandidate(0, identity)}
	for len(next) > 0 {
		best := heap.Pop(&next).(candidate)
		if taken[best.coset] {
			continue
		}

		taken[best.coset], d.tiles[best.coset] = true, best.tile
		d.order = append(d.order, best.coset)

		for _, side := range Sides() {
			if beyond := g.Across(best.coset, side); !taken[beyond] {
				heap.Push(&next, newCandidate(beyond, best.tile.across(side)))
			}
		}
	}
	return d
}

// Order returns the cosets in the order in which the domain first grew. The caller must not change it.
func (d *Domain) Order() []int {
	validate.Must(d.checkTile(0))
	return d.order
}

// Tile returns a coset's representative.
func (d *Domain) Tile(coset int) exact.Matrix {
	validate.Must(d.checkTile(coset))
	return d.tiles[coset].matrix().Normal()
}

// Float returns a coset's representative in floats, unless its entries are beyond 2⁶¹.
func (d *Domain) Float(coset int) (plane.Mobius, bool) {
	validate.Must(d.checkTile(coset))

	tile := d.tiles[coset]
	entry := func(k int) complex128 { return complex(float64(tile.small[k]), 0) }
	return plane.Mobius{A: entry(0), B: entry(1), C: entry(2), D: entry(3)}, tile.large == nil
}

// IsOuter reports whether a side of a coset's triangle lies on the domain's boundary.
func (d *Domain) IsOuter(coset int, s Side) bool {
	validate.Must(d.checkTile(coset))

	return !d.tiles[coset].across(s).equal(d.tiles[d.Across(coset, s)])
}

// Pairing returns the member that takes a side to the one that it is paired with.
func (d *Domain) Pairing(coset int, s Side) exact.Matrix {
	validate.Must(d.checkTile(coset))

	return d.Tile(d.Across(coset, s)).Mul(d.tiles[coset].across(s).matrix().Adjugate()).Normal()
}

// Cusps returns a coset at each cusp: the first that the domain took.
func (d *Domain) Cusps() (cosets []int) {
	validate.Must(d.checkTile(0))

	seen := make([]bool, len(d.cusps.lists))
	for _, coset := range d.order {
		if cusp := d.Cusp(coset); !seen[cusp] {
			seen[cusp] = true
			cosets = append(cosets, coset)
		}
	}
	return cosets
}

// The reasons for which [Domain.Moved] refuses.
var (
	ErrInner = errors.New("that side is inside the domain, and is paired with no other")
	ErrApart = errors.New("moving that triangle would cut the domain in two")
)

// Moved returns the domain in which a coset's triangle has gone across to the
// side that its given side is paired with. Triangles that would be cut off go with it;
// if the first triangle is among them, it is the rest that comes across instead.
func (d *Domain) Moved(coset int, s Side) (*Domain, error) {
	if err := cmp.Or(d.checkTile(coset), s.check()); err != nil {
		return nil, err
	}

	if !d.IsOuter(coset, s) {
		return nil, ErrInner
	}

	partner, moved := d.Across(coset, s), d.clone()
	moved.tiles[coset] = d.tiles[partner].across(s.Opposite())

	settled := make([]bool, d.Index())
	if moved.spread(coset, settled, func(int, Side) {}) == d.Index() {
		return moved, nil
	}
	if partner == coset {
		return nil, ErrApart
	}

	// What was cut off follows the triangle, and then all is laid out again from the first triangle's old place.
	follow := func(to *Domain) func(int, Side) {
		return func(from int, side Side) { to.tiles[d.Across(from, side)] = to.tiles[from].across(side) }
	}
	d.spread(coset, settled, follow(moved))

	steady := d.clone()
	moved.spread(0, make([]bool, d.Index()), follow(steady))
	return steady, nil
}

func (d *Domain) clone() *Domain { return &Domain{d.Group, slices.Clone(d.tiles), d.order} }

// spread crosses inner sides from a coset into those not yet reached, and returns how many it has visited.
func (d *Domain) spread(from int, reached []bool, cross func(from int, side Side)) int {
	queue := []int{from}
	reached[from] = true
	for k := 0; k < len(queue); k++ {
		for _, side := range Sides() {
			if beyond := d.Across(queue[k], side); !reached[beyond] && !d.IsOuter(queue[k], side) {
				reached[beyond] = true
				queue = append(queue, beyond)
				cross(queue[k], side)
			}
		}
	}
	return len(queue)
}
