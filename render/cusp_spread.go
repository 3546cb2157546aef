package render

import (
	"math"
	"slices"
)

// slot is the place of a name in a row, or of its leader on the way through.
type slot struct {
	name   *cuspName
	leader bool
	wanted float64
	gap    float64 // the least distance from the slot before
	shift  *float64
}

// spread finds the shifts in both rows, and reports whether none is greater than allowed and no names meet.
func (r rows) spread(allowed float64) bool {
	for row := 1; row <= 2; row++ {
		var slots []slot
		for _, n := range r.names {
			if n.row == row {
				slots = append(slots, slot{name: n, wanted: n.along + real(n.center), shift: &n.shift[row-1]})
			} else if n.row > row {
				slots = append(slots, slot{name: n, leader: true, wanted: n.along, shift: &n.shift[row-1]})
			}
		}

		closed := r.closed(slots)
		for k := 1; k < len(closed); k++ {
			closed[k].gap = r.gap(closed[k-1], closed[k], row)
		}
		if separate(closed) > float64(row)*allowed+1e-6 {
			return false
		}

		// The gaps take the boundary to be straight.
		for k, s := range slots {
			next := slots[(k+1)%len(slots)]
			twoNames := s.name != next.name && !s.leader && !next.leader
			if twoNames && r.placed(s.name).meets(r.placed(next.name).rectangle) {
				return false
			}
		}
	}
	return true
}

// gap returns the least distance along a row between two neighbours in it.
func (r rows) gap(a, b slot, row int) float64 {
	between := namesApart * r.em

	shadows := between
	for _, s := range []slot{a, b} {
		if !s.leader {
			shadows += s.name.reachToward(s.name.forward)
		}
	}
	if a.leader || b.leader {
		return shadows
	}

	// On a slant, upright boxes are clear of each other sooner: once either their widths or their heights are.
	out := func(n *cuspName) float64 { return r.top(n, row) + r.reach(n) }
	forward := unit(a.name.forward + b.name.forward)
	step, need := forward*1i*complex(out(b.name)-out(a.name), 0), a.name.half+b.name.half+complex(between, between)
	along := func(need, step, forward float64) float64 {
		return (need - step*math.Copysign(1, forward)) / math.Abs(forward)
	}
	return min(shadows, along(real(need), real(step), real(forward)), along(imag(need), imag(step), imag(forward)))
}

// closed returns the slots of a row that goes right round with its ends repeated, so that those keep clear too.
func (r rows) closed(slots []slot) []slot {
	const repeated = 6

	if r.round == 0 {
		return slots
	}

	count := min(repeated, len(slots))
	moved := func(slots []slot, by float64) (copies []slot) {
		for _, s := range slots {
			s.wanted, s.shift = s.wanted+by, new(float64)
			copies = append(copies, s)
		}
		return copies
	}
	return slices.Concat(moved(slots[len(slots)-count:], -r.round), slots, moved(slots[:count], r.round))
}

// separate shifts slots until none overlap, with the least sum of squares, and returns the greatest shift. It pools
// adjacent violators: slots that touch move as one block, to the mean of where each would have it.
func separate(slots []slot) (greatest float64) {
	type block struct{ sum, count float64 }

	starts := make([]float64, len(slots)) // where each would have the row start, if all were packed
	var blocks []block
	packed := 0.0
	for k, s := range slots {
		packed += s.gap
		starts[k] = s.wanted - packed

		b := block{starts[k], 1}
		for len(blocks) > 0 {
			last := blocks[len(blocks)-1]
			if last.sum/last.count <= b.sum/b.count {
				break
			}
			b, blocks = block{b.sum + last.sum, b.count + last.count}, blocks[:len(blocks)-1]
		}
		blocks = append(blocks, b)
	}

	k := 0
	for _, b := range blocks {
		for range int(b.count) {
			*slots[k].shift = b.sum/b.count - starts[k]
			greatest = max(greatest, math.Abs(*slots[k].shift))
			k++
		}
	}
	return greatest
}
