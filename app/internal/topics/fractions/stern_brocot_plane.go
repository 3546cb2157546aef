package fractions

import (
	"context"
	"math"
	"math/big"
	"sort"

	"horocycle/algorithms/cutting"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// firstView holds the start of the way, and its first turn too unless that is far off.
func (t *sternBrocot) firstView(size camera.Size) camera.View {
	const farthest = 8

	if len(t.Runs) > 0 && t.Runs[0].Length.Cmp(big.NewInt(farthest)) > 0 {
		return viewOfSpan(precise.Real{}, precise.FromFloat(float64(4*t.Pivot.P.Sign()), 64), 0.5, size)
	}
	return t.viewFromAxis(size)
}

// entrySum grows along a way, and a mediant's is the sum of its parents'.
func entrySum(v cutting.Vertex) *big.Int {
	sum := new(big.Int).Abs(v.P)
	return sum.Add(sum, new(big.Int).Abs(v.Q))
}

// find returns the node of the way that a vertex is, if it is one. The bounds 0 and ∞ are none.
func (w way) find(v cutting.Vertex) (node, bool) {
	wanted := entrySum(v)
	k := sort.Search(len(w.Runs), func(k int) bool {
		run := w.Runs[k]
		return run.Length.Sign() > 0 && entrySum(run.Mediant(run.Length)).Cmp(wanted) >= 0
	})
	if k == len(w.Runs) {
		return node{}, false
	}

	run := w.Runs[k]
	j := new(big.Int).Sub(wanted, entrySum(run.Other))
	j.Quo(j, entrySum(run.Pivot))
	return node{run: k, j: j}, j.Sign() > 0 && run.Mediant(j).Cross(v).Sign() == 0
}

func (t *sternBrocot) region(v scene.Vector) scene.Region {
	region := scene.Region{Text: fractionTeX(cutting.Vertex(v)), Role: scene.Text}

	n, onWay := t.find(cutting.Vertex(v))
	isFirstConvergent := v.P.Sign() == 0 && len(t.Runs) > 0 && t.Runs[0].Length.Sign() == 0
	switch {
	case isFirstConvergent || onWay && t.isConvergent(n):
		region.Boxed, region.Tint, region.Fill, region.Grey = true, scene.Highlight, 0.3, 0.16
	case onWay:
		region.Tint, region.Fill, region.Grey = scene.Structure, 0.12, 0.06
	}
	return region
}

// edge lights the steps of the way. The edge between two regions leads down from the node that names the newer.
func (t *sternBrocot) edge(e, f scene.Vector) scene.Edge {
	older, newer := cutting.Vertex(e), cutting.Vertex(f)
	if entrySum(older).Cmp(entrySum(newer)) > 0 {
		older, newer = newer, older
	}

	n, onWay := t.find(newer)
	if !onWay {
		return scene.Edge{}
	}

	// From every node of a run, its last too, the way goes on between that node and the pivot.
	run := t.Runs[n.run]
	if run.Pivot.Cross(older).Sign() != 0 || t.isLast(n.run) && t.isConvergent(n) {
		return scene.Edge{}
	}
	return scene.Edge{Text: letter(run, true), Width: 3.2, Role: scene.Accent}
}

func (t *sternBrocot) at(ctx context.Context, now topic.Moment) scene.Scene {
	s := scene.Scene{Caption: t.caption(), Tree: &scene.Tree{Region: t.region, Edge: t.edge}}
	if t.steps() > 0 {
		s.Dots = append(s.Dots, t.traveller(now))
	}

	s.Dots = append(s.Dots, t.end.dot(ctx, now.View.Prec()+64, "x"))
	return s
}

// traveller goes from node to node. In a fan the nodes lie at n + ½, and the edges are arcs of unit circles.
func (t *sternBrocot) traveller(now topic.Moment) scene.Dot {
	k, triangles, share := t.position(now)
	if triangles.Cmp(t.turnsOf(k)) >= 0 {
		triangles, share = t.turnsOf(k), 0
	}

	// A run ends with the edge across its last line, which leads into the first triangle of the next.
	run := t.Runs[k]
	f := fanAt(run, triangles, now.View)
	along := 0.5 + share
	at := f.place(along, math.Sqrt(1-(along-1)*(along-1)))

	dot := scene.Dot{Place: at, Role: scene.Accent, Radius: 5.5, Hollow: true, Marker: `\text{way}`}
	return dot.Watched(scene.Moving)
}

func (t *sternBrocot) light(n node, now topic.Moment) scene.Scene {
	return scene.Scene{Dots: litVertex(t.Runs[n.run], n.j, now.View)}
}
