package subgroup

import (
	"math/big"
	"slices"

	"horocycle/algorithms/internal/arith"
)

// permutation acts from the right, as matrices do on cosets.
type permutation []int32

// product returns the permutation that applies each in turn.
func product(first permutation, others ...permutation) permutation {
	p := slices.Clone(first)
	for _, next := range others {
		for k := range p {
			p[k] = next[p[k]]
		}
	}
	return p
}

// cycles lets a permutation take any number of steps at once.
type cycles struct {
	lists       [][]int32
	list, place []int32 // of each point
}

func (p permutation) cycles() cycles {
	c := cycles{list: slices.Repeat([]int32{-1}, len(p)), place: make([]int32, len(p))}

	all := make([]int32, 0, len(p))
	for first := range int32(len(p)) {
		start := len(all)
		for k := first; c.list[k] < 0; k = p[k] {
			c.list[k], c.place[k] = int32(len(c.lists)), int32(len(all)-start)
			all = append(all, k)
		}

		if len(all) > start {
			c.lists = append(c.lists, all[start:])
		}
	}
	return c
}

func (c cycles) of(point int) []int32 { return c.lists[c.list[point]] }

func (c cycles) step(point int, n int64) int {
	list := c.of(point)
	length := int64(len(list))
	return int(list[(int64(c.place[point])+n%length+length)%length])
}

func (p permutation) to(n int64) permutation { return p.power(big.NewInt(n)) }

func (p permutation) power(n *big.Int) permutation {
	result := slices.Repeat(permutation{-1}, len(p))

	cycle := make([]int32, 0, len(p))
	for first := range int32(len(p)) {
		if result[first] >= 0 {
			continue
		}

		cycle = append(cycle[:0], first)
		for k := p[first]; k != first; k = p[k] {
			cycle = append(cycle, k)
		}

		to := arith.Residue(n, len(cycle))
		for _, point := range cycle {
			result[point] = cycle[to]

			to++
			if to == len(cycle) {
				to = 0
			}
		}
	}
	return result
}
