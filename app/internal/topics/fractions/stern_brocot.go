package fractions

import (
	"context"
	"math/big"

	"horocycle/algorithms/cutting"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/scene"
)

// sternBrocot is the way down the Stern–Brocot tree. Each triangle of the way is a node, named by its new vertex.
// A step to the right keeps the greater parent, which a geodesic has on its left: the letters are those of the
// cutting sequence, swapped.
type sternBrocot struct {
	way
	nodes []node // that are listed
}

// node is the j'th mediant of a run, from 1.
type node struct {
	run   int
	j     *big.Int
	depth *big.Int // the root has 0
}

// listNodes returns the mediants of the listed runs. A run longer than whole keeps only so many at either end.
func (w way) listNodes(whole, atEnds int64) []node {
	var nodes []node
	before := big.NewInt(-1)
	for k, run := range w.Runs[:w.listed] {
		add := func(j *big.Int) { nodes = append(nodes, node{run: k, j: j, depth: new(big.Int).Add(before, j)}) }

		first, last := atEnds, atEnds
		if run.Length.Cmp(big.NewInt(whole)) <= 0 {
			first, last = run.Length.Int64(), 0
		}
		for j := range first {
			add(big.NewInt(j + 1))
		}
		for j := range last {
			add(new(big.Int).Sub(run.Length, big.NewInt(last-1-j)))
		}
		before.Add(before, run.Length)
	}
	return nodes
}

func (w way) mediant(n node) cutting.Vertex { return w.Runs[n.run].Mediant(n.j) }

// isConvergent reports whether a node ends its run.
func (w way) isConvergent(n node) bool { return n.j.Cmp(w.Runs[n.run].Length) == 0 }

func (w way) isNegative() bool { return w.Pivot.P.Sign() < 0 }

func (w way) isZero() bool { return w.isLast(0) && w.Runs[0].Length.Sign() == 0 }

func (r fractionRequest) drawSternBrocot(ctx context.Context, answer *topic.Answer, inRows bool) error {
	const wholeRun, keptAtEnds = 20, 3

	found, err := cutting.FromAxis(ctx, r.x.end(), wayEffort(r.terms, r.limit))
	if err != nil {
		return cfNumber.Blame(err)
	}

	t := &sternBrocot{way: r.newWay(found, r.x)}
	if t.isZero() {
		t.listed = 0
	}
	t.nodes = t.listNodes(wholeRun, keptAtEnds)

	answer.Steps, answer.Step = t.steps(), t.step
	answer.Add(t.facts()...)
	answer.Notes = append(answer.Notes, t.notes()...)

	light := t.light
	answer.Scene, answer.Camera = t.at, t.flight(t.firstView)
	answer.DrawsTree = true
	if inRows {
		rows := newTreeRows(t)
		answer.Stage, light = topic.FlatPlane, rows.light
		answer.Scene, answer.Camera, answer.Click = rows.at, rows.camera, rows.click
	}

	if len(t.nodes) > 0 {
		answer.Tables = []*topic.Table{t.table(light)}
	}
	return nil
}

// turnsOf returns how many steps down a run takes. The last node of a rational number is the number itself.
func (t *sternBrocot) turnsOf(k int) *big.Int {
	if t.isLast(k) {
		return new(big.Int).Sub(t.Runs[k].Length, big.NewInt(1))
	}
	return t.Runs[k].Length
}

// path spells the steps down that the first runs take.
func (t *sternBrocot) path(runs int) turns {
	word := t.word(runs, true)
	if runs > 0 && t.isLast(runs-1) {
		last := len(word.head) - 1
		word.head = append(word.head[:last], power(word.head[last].Name, t.turnsOf(runs-1))...)
	}
	return word
}

func (t *sternBrocot) step(k int) write.Value {
	run := t.Runs[k]
	return write.Record{
		{Key: "run", Value: turns{head: write.Indexed{{Name: letter(run, true), Power: t.turnsOf(k)}}}},
		{Key: "digit", Before: "digit", Value: show.Integer(run.Length)},
		{Key: "convergent", Before: "convergent", Value: show.Inline(cusp(run.Mediant(run.Length)))},
	}
}

// omitted returns how many mediants of the listed runs are not listed.
func (t *sternBrocot) omitted() *big.Int {
	if len(t.nodes) == 0 {
		return new(big.Int)
	}
	return new(big.Int).Sub(t.nodes[len(t.nodes)-1].depth, big.NewInt(int64(len(t.nodes)-1)))
}

func (t *sternBrocot) facts() []topic.Fact {
	mediants := topic.Data("mediants", write.List{Len: len(t.nodes), Item: t.record})
	omitted := topic.Data("mediants_omitted", show.Integer(t.omitted()))
	if t.isZero() {
		return []topic.Fact{topic.Data("stern_brocot", write.Nothing{}), mediants, omitted}
	}

	fractions := write.ListOf(t.nodes, func(n node) write.Value { return cusp(t.mediant(n)) })
	return []topic.Fact{
		topic.Result("stern_brocot", "Way down the tree", t.path(t.listed)),
		topic.Result("run_digits", "Its runs give", t.forwardDigits(t.listed)),
		topic.Result("mediants", "Mediants", fractions).For(topic.Text | topic.Programs),
		mediants, omitted,
	}
}

func (t *sternBrocot) notes() []string {
	if t.isZero() {
		return []string{"0 is no node of the tree: 0/1 and 1/0 are the bounds whose mediant is the root."}
	}

	notes := []string{"L steps down to the smaller child and R to the greater. " +
		"The last mediant of each run is a convergent, and the others are intermediate fractions."}
	if t.isNegative() {
		notes = append(notes, "A negative number lies in the mirror image of the tree, with the root −1/1. "+
			"So the digits are those of −x, and the convergents are those of −x with their signs changed.")
	}
	if t.isWhole() {
		notes = append(notes, "The way stops at x, so its last run is one shorter than the last digit.")
	}
	if t.omitted().Sign() > 0 {
		notes = append(notes, "Of a run of more than 20 mediants only the first three and the last three are listed.")
	}
	return notes
}

func (t *sternBrocot) record(row int) write.Value {
	n := t.nodes[row]
	return write.Record{
		{Key: "fraction", Value: cusp(t.mediant(n))},
		{Key: "depth", Before: "at depth", Value: show.Integer(n.depth)},
		{Key: "convergent", Value: write.Truth(t.isConvergent(n)), OnlyJSON: true},
	}
}

func (t *sternBrocot) table(light func(node, topic.Moment) scene.Scene) *topic.Table {
	kind := func(row int) write.Value {
		if t.isConvergent(t.nodes[row]) {
			return write.Text("convergent")
		}
		return write.Text("intermediate")
	}

	return &topic.Table{
		Title: "Mediants",
		Rows:  len(t.nodes),
		Columns: []topic.Column{
			{Title: "depth", Share: 0.2, Cell: func(row int) write.Value { return show.Integer(t.nodes[row].depth) }},
			{Title: "mediant", Share: 0.42, Cell: func(row int) write.Value { return cusp(t.mediant(t.nodes[row])) }},
			{Title: "kind", Share: 0.38, Cell: kind},
		},
		Item: t.record,
		Light: func(_ context.Context, row int, now topic.Moment) scene.Scene {
			return light(t.nodes[row], now)
		},
	}
}

func (t *sternBrocot) caption() string {
	const room = 18

	if t.listed == 0 {
		return ""
	}

	runs := t.captionRuns(room)
	return show.TeX(t.path(runs)) + `\qquad ` + show.TeX(t.forwardDigits(runs))
}

// fractionTeX writes a vertex as the tree's books do, with 1/0 and whole numbers as fractions too.
func fractionTeX(v cutting.Vertex) string {
	tex := `\frac{` + show.TeX(show.Integer(new(big.Int).Abs(v.P))) + "}{" + show.TeX(show.Integer(v.Q)) + "}"
	if v.P.Sign() < 0 {
		return "-" + tex
	}
	return tex
}
