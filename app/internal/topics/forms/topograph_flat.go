package forms

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/cmplx"
	"slices"

	"horocycle/algorithms/topograph"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
)

// The numbers of edges of a river in a flat picture.
const (
	fittedEdges     = 40  // a river with no more is shown whole
	mostEdges       = 240 // and one with no more than this, if its periods are asked for
	longRiverAcross = 12  // of a longer one at first, if its values are short
)

// flatTopograph draws a walk as the books do.
type flatTopograph struct {
	topographWalk
	depth int      // 0 leaves it to the room
	whole *flatMap // nil for a long river, of which the stretch in view is laid out for each picture
}

// drawFlat gives an answer the topograph on the flat stage.
func (w topographWalk) drawFlat(ctx context.Context, answer *topic.Answer, q topic.Question) error {
	periods, err := topographPeriods.Read(ctx, q)
	if err != nil {
		return err
	}

	f := flatTopograph{topographWalk: w}
	f.depth, err = topographDepth.ReadOr(ctx, q, 0)
	if err != nil {
		return err
	}

	most := fittedEdges
	if topographPeriods.Given(q) {
		most = mostEdges
	}
	f.whole = f.layWhole(periods, most)

	answer.Stage = topic.FlatPlane
	answer.Scene = f.at
	answer.Camera = f.camera
	w.lightCycle(answer, f.glow)
	w.answerPointer(answer, f.regionAt)
	w.lightRows(answer, f.litRegion, f.regionAt)
	return nil
}

// layWhole lays out the landmark with its trees, or returns nil if that takes more than so many edges of a river.
func (f flatTopograph) layWhole(periods, most int) *flatMap {
	const besideLakes = 7 // the width of the two

	switch f.land.Kind {
	case topograph.SimpleWell:
		return layWell(f.land, f.wellDepth(4))
	case topograph.DoubleWell:
		return layWell(f.land, f.wellDepth(3))
	case topograph.Lake:
		return layLake(f.land, cmp.Or(f.depth, 2))
	case topograph.Weir:
		return layWeir(f.land, cmp.Or(f.depth, 2))
	}

	if f.length == nil || f.length.Cmp(big.NewInt(int64(most))) > 0 {
		return nil
	}

	length := int(f.length.Int64())
	if f.land.Kind == topograph.TwoLakes {
		return f.layRows(riverFrom(f.land.Base, length), 2, length+besideLakes)
	}
	if periods*length > most {
		return nil
	}

	// The stretch begins where the walker comes to the river, and holds the period that is walked from the base.
	_, entry := nearestOnRiver(f.land.Base, f.edgeAfter(0), length)
	low := min(entry, 0)
	high := max(low+periods*length, length) + 1
	low, high = f.holdSolutions(low, high, max(high-low, most+most/2))

	first := riverFrom(f.land.Base.Reversed(), 1-low)[-low].Downstream()
	stretch := riverFrom(first, high-low)
	m := f.layRows(stretch, depthFor(len(stretch)), len(stretch))
	for k := range periods + 1 {
		e, _ := m.find(stretch[k*length])
		m.periods = append(m.periods, e)
	}
	return m
}

// depthFor returns the depth of the trees whose values can be read beside so many edges of a river.
func depthFor(edges int) int {
	if edges <= 8 {
		return 3
	}
	return 2
}

// riverFrom returns so many edges of a river from one on, or fewer if it ends.
func riverFrom(e topograph.Edge, count int) []topograph.Edge {
	var stretch []topograph.Edge
	for goesOn := true; goesOn && len(stretch) < count; e, goesOn = e.Onward() {
		stretch = append(stretch, e)
	}
	return stretch
}

// nearestOnRiver goes along the river from an edge towards any other, for at most so many steps. It returns where
// it comes to, and the steps, which count as negative upstream.
func nearestOnRiver(e, goal topograph.Edge, most int) (topograph.Edge, int) {
	direction := 1
	if !e.LeadsTo(goal) {
		e, direction = e.Reversed(), -1
	}

	steps := 0
	for ; steps < most; steps++ {
		next, goesOn := e.Onward()
		if !goesOn || !next.LeadsTo(goal) {
			break
		}
		e = next
	}
	return e.Downstream(), direction * steps
}

// mapAt returns what is laid out at a moment. A long river flows past the walker, who stays at the origin.
func (f flatTopograph) mapAt(now topic.Moment) *flatMap {
	const farthest = 2000 // edges from the walker

	if f.whole != nil {
		return f.whole
	}

	anchor, x := f.anchorAt(now)
	center := max(-farthest, min(real(now.View.Center.Float()), farthest))
	half := max(1, min(now.View.Width.Float(), mostEdges)/2-1.2)
	low, high := int(math.Ceil(center-half-x)), int(math.Floor(center+half-x))

	// Go to the first edge in view, or to the river's end if that comes sooner.
	way := riverFrom(anchor, low+1)
	first := len(way) - 1
	if low < 0 {
		way = riverFrom(anchor.Reversed(), 1-low)
		first = 1 - len(way)
	}

	stretch := riverFrom(way[len(way)-1].Downstream(), max(1, high-first+1))
	return layRiver(stretch, x+float64(first), cmp.Or(f.depth, 2), longRiverAcross, false)
}

// anchorAt returns the edge of a long river that the walker is on or near, and the x of its middle.
func (f flatTopograph) anchorAt(now topic.Moment) (topograph.Edge, float64) {
	from, to, part := f.walker(now)
	switch {
	case from.IsRiver() && !to.IsRiver():
		return from.Downstream(), 0
	case from.IsRiver() && from.Downstream().LeadsTo(to):
		return from.Downstream(), -part
	case from.IsRiver():
		return from.Downstream(), part
	}

	anchor, _ := nearestOnRiver(f.land.Base, from, mostEdges)
	return anchor, 0
}

func (f flatTopograph) camera(now topic.Moment) camera.View {
	m := f.whole
	if m == nil {
		// Values by the river are about as large as the discriminant at most, and long ones need wide regions.
		half := max(4, min(longRiverAcross/2, 110/float64(f.form.Disc().BitLen())))
		high := 2.6
		if f.land.Kind == topograph.TwoLakes { // whose shores have trees further out
			high = 3.4
		}
		return camera.Around(complex(-half, -3.2), complex(half, high), now.Size)
	}

	// The caption has a band above, and the periods' mark one below.
	box := m.bounds()
	for _, outline := range m.lakes {
		box = box.With(outline...)
	}

	size := box.High - box.Low
	band := complex(0, 0.07*max(imag(size), real(size)*float64(now.Size.H)/float64(now.Size.W)))
	if m.rows > 1 && m.periods != nil {
		box.Low -= 0.5 * band
	} else if m.periods != nil {
		box.Low -= 1.4 * band
	}

	inset := complex(0.02*real(size), 0) // Around's margin is more than a river can spare
	return camera.Around(box.Low+inset, box.High+band-inset, now.Size)
}

// regionAt returns the region whose value is under the pointer, or else the one on its side of the nearest edge.
func (f flatTopograph) regionAt(_ context.Context, p topic.Pointer) (topograph.Vector, bool) {
	m := f.mapAt(topic.Moment{Time: p.Time, View: p.View})
	z := p.Z.Float()

	if k := slices.IndexFunc(m.regions, func(r flatRegion) bool { return cmplx.Abs(z-r.at) <= r.room }); k >= 0 {
		return m.regions[k].vector, true
	}

	// Past the tip of a branch lie regions that are not drawn.
	nearest := m.nearestEdge(z)
	if nearest.isOutward && real(nearest.seen(z)) > 1 || !(nearest.gapTo(z) < 2) {
		return topograph.Vector{}, false
	}
	return nearest.regionToward(z), true
}
