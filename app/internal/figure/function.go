package figure

import (
	"context"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/app/internal/topics/functions"
	"horocycle/render"
)

// instantKey names a function at one value of t. The renderer keeps its colour table for as long as it is handed the
// very same formula.
type instantKey struct {
	function *read.Function
	t        string
}

// typicalKey is an [instantKey] that the cache keeps apart.
type typicalKey instantKey

func (f Figure) function(ctx context.Context, cache *Cache, g hecke.Group) (read.Result[*read.Function], error) {
	function, err := topic.ReadFormula(ctx, cache, g, f.Function)
	return function, topic.Blame(topic.FunctionKey, err)
}

// AsksValue reports whether the topic is the one that evaluates the function, and so sets its parameter.
func (f Figure) AsksValue() bool {
	t, ok := topics.Find(f.Topic.Name)
	return ok && t.TakesFormula()
}

// formula returns the function at the figure's time. In other topics than eval, t goes from 0 to 1 along the steps of
// the answer, which may be nil.
func (f Figure) formula(ctx context.Context, cache *Cache, g hecke.Group, answer *topic.Answer) (*modfunc.Expr, error) {
	return formulaAt[instantKey](ctx, f, cache, g, func(parameter functions.Parameter) string {
		switch {
		case f.AsksValue() && f.Topic.Time >= 0:
			return parameter.At(f.Topic.Time)
		case !f.AsksValue() && answer != nil && answer.Steps > 0:
			return parameter.At(functions.ParameterSteps * f.Topic.Clock(answer) / float64(answer.Steps))
		}
		return parameter.Still.Text
	})
}

// typicalFormula returns the function at a value of t that stands for all. That keeps off the ends and the middle of
// the range, where a formula is often constant.
func (f Figure) typicalFormula(ctx context.Context, cache *Cache, g hecke.Group) (*modfunc.Expr, error) {
	const share = 0.62 // of the range

	return formulaAt[typicalKey](ctx, f, cache, g, func(parameter functions.Parameter) string {
		return parameter.At(share * functions.ParameterSteps)
	})
}

// formulaAt returns a figure's function at the value of t that is chosen for it, and keeps that under a kind of key.
func formulaAt[K instantKey | typicalKey](
	ctx context.Context, f Figure, cache *Cache, g hecke.Group, choose func(functions.Parameter) string,
) (*modfunc.Expr, error) {
	function, err := f.function(ctx, cache, g)
	if err != nil {
		return nil, err
	}
	if !function.Value.Varies() {
		return function.Value.Fixed(), nil
	}

	var texts topic.Texts
	if f.AsksValue() {
		texts = f.Inputs()
	}

	parameter, err := functions.ReadParameter(ctx, topic.NewQuestion(read.NamedGroup{Hecke: g}, texts))
	if err != nil {
		return nil, err
	}

	text := choose(parameter)
	return topic.Remember(cache, K(instantKey{function: function.Value, t: text}), func() (*modfunc.Expr, error) {
		t, err := read.Number(g, text)
		if err != nil {
			return nil, err
		}
		return function.Value.At(ctx, t.Value())
	})
}

// portrait returns what the layer of the function shows.
func (f Figure) portrait(
	ctx context.Context, cache *Cache, g hecke.Group, answer *topic.Answer,
) (render.Portrait, error) {
	if cache == nil { // the formula is read once all the same
		cache = new(Cache)
	}

	formula, err := f.formula(ctx, cache, g, answer)
	if err != nil {
		return render.Portrait{Coding: f.Coding}, err
	}

	typical, err := f.typicalFormula(ctx, cache, g)
	return render.Portrait{Formula: formula, Coding: f.Coding, Typical: typical}, err
}

// HasClassicFunction reports whether the first release could read the function.
func (f Figure) HasClassicFunction(ctx context.Context, cache *Cache) bool {
	g, err := f.HeckeGroup()
	if err != nil {
		return false
	}

	function, err := f.function(ctx, cache, g)
	return err == nil && function.Value.IsClassic
}

// FunctionNotes says how the series in the figure's portraits were read and what is assumed of them, which explains
// their grey parts. A formula that cannot be read has none.
func (f Figure) FunctionNotes(ctx context.Context, cache *Cache) (notes []string) {
	for _, shown := range f.shown() {
		for _, note := range shown.ownFunctionNotes(ctx, cache) {
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

func (f Figure) ownFunctionNotes(ctx context.Context, cache *Cache) []string {
	g, err := f.HeckeGroup()
	if err != nil || !f.Layers.Has(render.Function) {
		return nil
	}

	function, err := f.function(ctx, cache, g)
	if err != nil || !function.Value.HasExpansions {
		return nil
	}

	formula, err := f.formula(ctx, cache, g, nil)
	if err != nil {
		return nil
	}
	return slices.Concat(function.Notes, functions.AssumptionNotes(function.Value, formula))
}
