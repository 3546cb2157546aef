package forms

import (
	"cmp"
	"context"

	"horocycle/algorithms/classes"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/show"
	"horocycle/render/scene"
)

func classTable(q topic.Question, list classList) *topic.Table {
	cell := func(value func(classRow) write.Value) func(int) write.Value {
		return func(k int) write.Value { return value(list.row(k)) }
	}
	by := func(key func(classes.Class) float64) func(a, b int) int {
		return func(a, b int) int {
			if list.found == nil {
				return a - b
			}
			return cmp.Compare(key(list.found[a]), key(list.found[b]))
		}
	}

	columns := []topic.Column{
		{
			Title:   "blocks",
			Share:   0.42,
			Cell:    cell(func(r classRow) write.Value { return r.blocks(q) }),
			Compare: by(func(c classes.Class) float64 { return float64(len(c.Runs)) }),
		},
		{Title: "word", Cell: cell(func(r classRow) write.Value { return r.signedWord(q) })},
		{Title: "matrix", Cell: cell(func(r classRow) write.Value { return show.Matrix(r.matrix) })},
		{Title: "form", Cell: cell(func(r classRow) write.Value { return show.Form(r.form()) })},
		{Title: "discriminant", Cell: cell(func(r classRow) write.Value { return show.Number(r.form().Disc()) })},
		{
			Title:   "length",
			Share:   0.34,
			Cell:    cell(func(r classRow) write.Value { return show.Float(r.class.Length(), 8) }),
			Compare: by(func(c classes.Class) float64 { return c.Trace }),
		},
		{
			Title:   "level",
			Share:   0.24,
			Cell:    cell(func(r classRow) write.Value { return write.Count(r.class.Level) }),
			Compare: by(func(c classes.Class) float64 { return float64(c.Level) }),
		},
	}

	return &topic.Table{
		Title:   "Classes",
		Item:    func(k int) write.Value { return list.row(k).record(q) },
		Rows:    list.size(),
		Columns: columns,
	}
}

func (r classRow) form() quadform.Form { return quadform.Of(r.matrix) }

// primitiveLength returns the length of once round a hyperbolic class's geodesic.
func (r classRow) primitiveLength() float64 { return r.class.Length() / float64(r.class.Level) }

func (r classRow) record(q topic.Question) write.Value {
	const lengthDigits = 7

	word := r.signedWord(q)
	return write.Record{
		{Key: "blocks", Value: r.blocks(q)},
		{Key: "word", Before: " word", Value: word},
		{Key: "sign", Value: word.Sign(), OnlyJSON: true},
		{Key: "matrix", Before: " matrix", Value: show.Matrix(r.matrix)},
		{Key: "form", Before: " form", Value: show.Form(r.form())},
		{Key: "length", Before: " length", Value: show.Float(r.class.Length(), lengthDigits)},
		{Key: "level", Before: " level", Value: write.Count(r.class.Level)},
	}
}

func (r classRow) signedWord(q topic.Question) write.Signed {
	return show.SignedWord(q, r.word, r.matrix)
}

// blocks gives a class in short: Fine's block lengths, or the letters g_k that reduce its forms.
func (r classRow) blocks(q topic.Question) write.Value {
	runs := r.class.Runs
	switch {
	case runs == nil:
		return r.signedWord(q)
	case !q.Group.IsModular():
		return show.Branches(r.class.Branches())
	case len(runs) == 1: // the other block is missing
		counts := []int{0, 0}
		counts[runs[0].K-1] = int(runs[0].Count)
		return write.ListOf(counts, show.Count)
	}
	return blockLengths(runs)
}

// lightClasses ties each class to its closed geodesic, or else to its fixed point. The pointer finds the drawn one.
func lightClasses(table *topic.Table, g hecke.Group, list classList) {
	const mostCrossings = 300

	// A class that cannot be folded has no light, and choosing it says why.
	crossingsOf := func(ctx context.Context, row classRow) foldedGeodesic {
		crossings, _ := quadform.Fold(ctx, g, fixedForm(row.matrix), row.primitiveLength(), mostCrossings)
		return crossings
	}

	table.Light = func(ctx context.Context, k int, now topic.Moment) scene.Scene {
		row := list.row(k)
		if !row.isHyperbolic() {
			return litZeros(row.form(), now.View.Prec())
		}

		crossings := crossingsOf(ctx, row)
		style := scene.Shape{Role: scene.Highlight, Width: max(1, 4/(1+float64(len(crossings))/40))}
		return scene.Scene{Shapes: crossings.shapes(style)}
	}

	table.RowAt = func(ctx context.Context, p topic.Pointer) (int, bool) {
		row := list.row(table.Chosen)
		if !row.isHyperbolic() {
			return table.Chosen, gapToZeros(row.form(), p) <= 1
		}
		return table.Chosen, crossingsOf(ctx, row).gapTo(p) <= 1
	}
}
