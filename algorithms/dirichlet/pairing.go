package dirichlet

import (
	"context"
	"math"
	"slices"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/progress"
)

// mate returns the vertex that a side's pairing should take its first end (0) or its second (1) to, or nil.
func (h *hull) mate(s *site, end int) *vertex {
	if !h.has(s.inverse) {
		return nil
	}
	return h.vertex(s.inverse.place + 1 - end)
}

// close takes in the sites that have been offered, and then those that cut off vertices, until it finds no more.
func (h *hull) close(ctx context.Context, o *orbit) error {
	for {
		if err := h.rebuild(ctx); err != nil {
			return err
		}

		// A polygon has about as many sides as there are cosets.
		progress.Report(ctx, 0.2+0.7*min(1, float64(len(h.corners))/float64(o.cosets.Index())))

		if err := h.cut(ctx, o); err != nil || len(h.offered) == 0 {
			return err
		}
	}
}

// cut offers sites that cut off vertices.
func (h *hull) cut(ctx context.Context, o *orbit) error {
	const round = 1 << 12 // sides at a time, since a side that pairs off spares the look at its partner

	for corners := range slices.Chunk(h.corners, round) {
		found := make([]finding, len(corners))
		err := inParallel(ctx, len(found), func(k int) {
			if !corners[k].paired {
				found[k] = h.examine(ctx, corners[k], o)
			}
		})
		if err != nil {
			return err
		}

		for k, f := range found {
			if f.pairedEnds == 2 {
				corners[k].paired, corners[k].inverse.paired = true, true
			}
			for _, member := range f.cutters {
				h.offer(member)
			}
		}
	}
	return nil
}

// finding is what a look at a side shows.
type finding struct {
	pairedEnds int            // that its pairing takes to its partner's other end
	cutters    []exact.Matrix // members whose sites cut off an end
}

// examine finds where a side's pairing takes its ends.
func (h *hull) examine(ctx context.Context, s *site, o *orbit) (f finding) {
	if !s.isReal() {
		return f
	}

	if !h.vertex(s.place).inside {
		if member, ok := h.closeGap(ctx, s.place, o); ok {
			f.cutters = append(f.cutters, member)
		}
	}

	for end := range 2 {
		v := h.vertex(s.place + end)
		if !v.inside {
			continue
		}

		image := s.inverse.member.Apply(v.Point)
		if mate := h.mate(s, end); mate != nil && mate.inside && image.Equal(mate.Point) {
			f.pairedEnds++
		} else if cutter := h.cutter(image); cutter != nil {
			f.cutters = append(f.cutters, s.member.Mul(cutter.member))
		}
	}
	return f
}

// pairsOff reports whether each side is the image of another, or of itself.
func (h *hull) pairsOff() bool {
	return !slices.ContainsFunc(h.corners, func(s *site) bool { return !s.paired })
}

// sides returns sides that pair off, beginning at ∞ if that is a vertex.
func (h *hull) sides() []Side {
	n := len(h.corners)
	first := max(0, slices.IndexFunc(h.vertices, func(v *vertex) bool { return v.IsInfinity() }))

	sides := make([]Side, n)
	for k := range sides {
		s, v := h.corner(first+k), h.vertex(first+k)
		sides[k] = Side{Vertex: v.Point, Neighbour: s.member, Partner: (s.inverse.place - first + n) % n}
	}
	return sides
}

// area is Gauss and Bonnet's, from the angles between the sides' normals.
func (h *hull) area(ctx context.Context) (float64, error) {
	const stretch = 16 // sides in a row, each of whose normals serves twice

	angles := make([]float64, len(h.corners))
	err := inParallel(ctx, (len(angles)+stretch-1)/stretch, func(n int) {
		before := h.normal(h.corner(n*stretch - 1))
		beforeSquared := before.dot(before)

		for k := n * stretch; k < min((n+1)*stretch, len(angles)); k++ {
			after := h.normal(h.corner(k))
			afterSquared, cos := after.dot(after), before.dot(after)
			sin := minor(beforeSquared, cos, cos, afterSquared).Approx(64).Sqrt()

			angles[k] = precise.Complex{Re: cos.Approx(64), Im: sin}.Phase()
			before, beforeSquared = after, afterSquared
		}
	})

	area := -2 * math.Pi
	for _, angle := range angles {
		area += math.Pi - angle
	}
	return area, err
}
