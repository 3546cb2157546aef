package forms

import (
	"cmp"
	"math"
	"slices"

	"horocycle/algorithms/topograph"
)

// longestRow is the most edges of a river that are not cut into rows.
const longestRow = 18

// flatTag is the place beyond the trees at which the solution in a region on a bank is written.
type flatTag struct {
	region flatRegion
	at     complex128
}

// layRows lays out a stretch of river in the number of rows that makes it largest on a page of the usual shape.
// In one row it has trees of some depth, and its page is some edges wide.
func (f flatTopograph) layRows(stretch []topograph.Edge, depth, across int) *flatMap {
	const aspect, bands = 1.9, 2 // the latter is the height of the caption and the note

	if len(stretch) <= longestRow {
		return f.tagged(layRiver(stretch, 0, cmp.Or(f.depth, depth), across, true))
	}

	var best *flatMap
	least := math.Inf(1)
	for rows := 1; ; rows++ {
		m := f.stack(stretch, (len(stretch)+rows-1)/rows)
		box := m.bounds()
		size := box.High - box.Low

		width := max(real(size), aspect*(imag(size)+bands))
		if width >= least {
			return best
		}
		best, least = m, width
	}
}

// stack cuts a stretch into rows of a length. The tree and the two regions at a cut are in both rows.
func (f flatTopograph) stack(stretch []topograph.Edge, length int) *flatMap {
	const gap, across = 0.4, 16

	m := &flatMap{}
	for part := range slices.Chunk(stretch, length) {
		row := f.tagged(layRiver(part, 0, cmp.Or(f.depth, 1), across, false))

		var shift complex128
		if m.rows > 0 {
			shift = complex(0, imag(m.bounds().Low-row.bounds().High)-gap)
		}
		if len(m.lakes) > 0 { // the later rows begin beneath the first lake
			shift += complex(real(m.bounds().Low-row.bounds().Low), 0)
		}
		m.add(row, shift, stretch)
	}
	return m
}

// add moves a row of a stretch into the map.
func (m *flatMap) add(row *flatMap, shift complex128, stretch []topograph.Edge) {
	m.rows++

	for _, e := range row.edges {
		e.from += shift
		e.to += shift
		if e.isStub && slices.ContainsFunc(stretch, e.Same) {
			m.joins = append(m.joins, e)
		} else {
			m.edges = append(m.edges, e)
		}
	}

	for _, r := range row.regions {
		r.at += shift
		m.regions = append(m.regions, r)
	}

	for _, tag := range row.tags {
		tag.at += shift
		tag.region.at += shift
		m.tags = append(m.tags, tag)
	}

	for _, outline := range row.lakes {
		for k := range outline {
			outline[k] += shift
		}
		m.lakes = append(m.lakes, outline)
	}
}

// tagged gives a row the tags of the solutions on its banks.
func (f flatTopograph) tagged(row *flatMap) *flatMap {
	box := row.bounds()

	for _, r := range row.openBanks {
		if f.solved.matchOf(f.land.Value(r.vector)) == noMatch {
			continue
		}

		y := imag(box.High)
		if imag(r.at) < 0 {
			y = imag(box.Low)
		}
		row.tags = append(row.tags, flatTag{r, complex(real(r.at), y)})
	}
	return row
}

// holdSolutions widens a stretch of river to the listed solutions, as long as it keeps to so many edges. Its edges
// are numbered downstream from the base, from low up to but not including high.
func (f flatTopograph) holdSolutions(low, high, most int) (int, int) {
	const mostTried, mostBits = 12, 2000

	if f.solved == nil {
		return low, high
	}

	for _, solution := range f.solved.Orbits[:min(len(f.solved.Orbits), mostTried)] {
		v, times := regionOf(solution)
		if times.Sign() == 0 || v.X.BitLen()+v.Y.BitLen() > mostBits {
			continue
		}

		if k := f.stepsToRegion(v, most); max(high, k+1)-min(low, k) <= most {
			low, high = min(low, k), max(high, k+1)
		}
	}
	return low, high
}

// stepsToRegion counts the edges from the base to the first that touches a region, or else to the tree that holds it.
// They count as negative upstream, and the search ends after so many.
func (f flatTopograph) stepsToRegion(v topograph.Vector, most int) int {
	touches := func(e topograph.Edge) bool { return e.Left.SameRegion(v) || e.Right.SameRegion(v) }

	e, goal, direction := f.land.Base, f.edgeBeside(v), 1
	if !e.LeadsTo(goal) {
		e, direction = e.Reversed(), -1
	}

	steps := 0
	for ; steps < most && !touches(e); steps++ {
		e, _ = e.Onward()
		if !touches(e) && !e.LeadsTo(goal) {
			break
		}
	}
	return direction * steps
}
