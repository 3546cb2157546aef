package forms

import "horocycle/algorithms/topograph"

// layRiver lays out a stretch of river from left to right, with the middle of its first edge at x. Either end has
// its lake if it is the river's. The page is some edges wide.
func layRiver(stretch []topograph.Edge, x float64, depth, across int, mayTier bool) *flatMap {
	m := &flatMap{}
	g := newGrove(depth, across, mayTier && across<<depth > 72)
	first, last := stretch[0].Reversed(), stretch[len(stretch)-1]
	left, right := x-0.5, x+float64(len(stretch))-0.5

	// An edge that ends in a lake is longer, which keeps the river's trees from the shore's.
	ends := []float64{left, right}
	shoreTrees := newGrove(depth, min(across, 13), false)
	for k, e := range []topograph.Edge{first, last} {
		outward := float64(2*k - 1)
		next, goesOn := e.Onward()
		if goesOn {
			m.stub(next, complex(ends[k], 0), complex(outward, 0))
			continue
		}

		ends[k] += outward * (0.7*shoreTrees.lift - 0.2 + 0.5*min(1, g.tiered))
		m.mouth(shoreTrees, e, complex(ends[k], 0), 90-90*outward)
	}

	banks := riverBanks{flatMap: m, grove: g, since: [2]float64{left, left}}
	banks.pass(first, left)
	for k, e := range stretch {
		from, to := x+float64(k)-0.5, x+float64(k)+0.5
		if k == 0 {
			from = ends[0]
		}
		if k == len(stretch)-1 {
			to = ends[1]
		}

		m.waterline(e, complex(from, 0), complex(to, 0), 1)
		banks.pass(e, to)
	}

	banks.end(above, last.Left, right)
	banks.end(below, last.Right, right)
	return m
}

// The sides of a river.
const above, below = 0, 1

// riverBanks plants the trees along a river from left to right, and writes each value midway between two.
type riverBanks struct {
	*flatMap
	grove grove
	since [2]float64 // where the present region begins
	isLow [2]bool    // the tree there is of the lower tier
}

// pass plants the tree at the x where an edge of the river ends, unless that is at a lake.
func (b *riverBanks) pass(e topograph.Edge, x float64) {
	_, ahead := e.Ahead()
	if ahead.Sign() == 0 {
		return
	}

	// The tree grows on the side of the new value's sign, and ends the region that was there.
	trunk, other := e.Branches()
	passed := e.Left
	if trunk.IsRiver() {
		trunk, passed = other, e.Right
	}

	side := above
	if ahead.Sign() < 0 {
		side = below
	}

	extra := 0.0
	if b.isLow[side] && x-b.since[side] < 1.5 {
		extra = b.grove.tiered
	}
	b.isLow[side] = extra == 0

	b.end(side, passed, x)
	b.plant(b.grove, trunk, complex(x, 0), complex(0, float64(1-2*side)), extra)
}

// end writes the value of the region on one side, which ends at x.
func (b *riverBanks) end(side int, v topograph.Vector, x float64) {
	if width := x - b.since[side]; width > 0.5 {
		b.bank(b.grove, v, complex(x-width/2, 0), complex(0, float64(1-2*side)), width)
		if b.grove.tiered == 0 {
			b.openBanks = append(b.openBanks, b.regions[len(b.regions)-1])
		}
	}
	b.since[side] = x
}
