package topic

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
)

// Reader reads an input's text.
type Reader[T any] func(ctx context.Context, q Question, text string) (read.Result[T], error)

// Typed is an input whose text is read as a T.
type Typed[T any] struct {
	Input
	reader Reader[T]
}

// NewTyped returns an input with its own way of being read.
func NewTyped[T any](in Input, reader Reader[T]) Typed[T] { return Typed[T]{Input: in, reader: reader} }

// Read returns the input's value, and keeps how it was read for the answer. An error is laid at the input.
func (in Typed[T]) Read(ctx context.Context, q Question) (T, error) {
	result, err := in.ReadFully(ctx, q)
	return result.Value, err
}

// ReadFully is [Typed.Read] that also returns how the input was read.
func (in Typed[T]) ReadFully(ctx context.Context, q Question) (read.Result[T], error) {
	result, err := in.reader(ctx, q, in.Text(q))
	if err == nil && in.Given(q) {
		q.readings.record(in.Key, result.Reading)
	}
	return result, in.Blame(err)
}

// Number is an input that holds a complex number.
type Number struct{ Typed[read.Expression] }

// NewNumber declares a [Number].
func NewNumber(in Input) Number {
	in.Type = NumberType
	return Number{NewTyped(in, func(_ context.Context, q Question, text string) (read.Result[read.Expression], error) {
		e, err := read.Number(q.Group, text)
		return read.Result[read.Expression]{Value: e, Reading: e.Reading()}, err
	})}
}

// Approximate returns the number with each part to prec bits.
func (in Number) Approximate(ctx context.Context, q Question, prec uint) (precise.Complex, error) {
	number, err := in.Read(ctx, q)
	if err != nil {
		return precise.Complex{}, err
	}

	z, err := number.Approximate(ctx, prec)
	return z, in.Blame(err)
}

// NewMatrix declares an input that holds a matrix, by its entries or as a word.
func NewMatrix(in Input) Typed[read.TypedMatrix] {
	return NewTyped(in, func(ctx context.Context, q Question, text string) (read.Result[read.TypedMatrix], error) {
		m, err := read.Matrix(ctx, q.Group, q.Letters, text)
		return read.Result[read.TypedMatrix]{Value: m, Reading: m.Reading()}, err
	})
}

// NewInteger declares an input that holds a whole number of any size.
func NewInteger(in Input) Typed[*big.Int] {
	in.Type = IntegerType
	return NewTyped(in, func(ctx context.Context, _ Question, text string) (read.Result[*big.Int], error) {
		n, err := read.Integer(ctx, text)
		return read.Result[*big.Int]{Value: n, Reading: read.Reading{Shown: write.Integer{Int: n}}}, err
	})
}

// NewFormula declares an input that holds a function of z.
func NewFormula(in Input) Typed[*read.Function] {
	in.Type = FormulaType
	return NewTyped(in, func(ctx context.Context, q Question, text string) (read.Result[*read.Function], error) {
		return ReadFormula(ctx, q.Cache, q.Group, text)
	})
}

type formulaKey struct {
	group hecke.Group
	text  string
}

// ReadFormula reads a formula once for its answers and all its pictures.
func ReadFormula(ctx context.Context, cache *Cache, g hecke.Group, text string) (read.Result[*read.Function], error) {
	return Remember(cache, formulaKey{group: g, text: text}, func() (read.Result[*read.Function], error) {
		return read.Formula(ctx, g, text)
	})
}

// Count is an input that holds a whole number within a range.
type Count struct {
	Input
	least, most int
}

// NewCount declares a [Count].
func NewCount(in Input, least, most int) Count {
	in.Type = IntegerType
	return Count{Input: in, least: least, most: most}
}

// UpTo returns the input with a range that ends sooner, where that depends on the question.
func (in Count) UpTo(most int) Count {
	in.most = min(in.most, most)
	return in
}

// Read returns the input's value. An error is laid at the input.
func (in Count) Read(ctx context.Context, q Question) (int, error) {
	n, err := read.Count(ctx, in.Text(q), in.least, in.most)
	return n, in.Blame(err)
}

// ReadOr is [Count.Read] with a default that depends on the question.
func (in Count) ReadOr(ctx context.Context, q Question, usual int) (int, error) {
	if !in.Given(q) {
		return usual, nil
	}
	return in.Read(ctx, q)
}

// Choice is an input that holds one of a few values, the first by default.
type Choice[T any] struct {
	Input
	values []T
}

// NewChoice declares a [Choice] among values, each typed as its name.
func NewChoice[T any](in Input, name func(T) string, values ...T) Choice[T] {
	in.Type = ChoiceType
	for _, value := range values {
		in.Choices = append(in.Choices, name(value))
	}

	in.Default = in.Choices[0]
	in.title = func(_ Question, choice string) string { return choice }
	return Choice[T]{Input: in, values: values}
}

// NewWords declares a [Choice] among values that are their own names.
func NewWords[T ~string](in Input, words ...T) Choice[T] {
	return NewChoice(in, func(word T) string { return string(word) }, words...)
}

// Chosen returns the input's value, in a question that [Topic.Ask] has checked.
func (in Choice[T]) Chosen(q Question) T { return in.value(in.Text(q)) }

func (in Choice[T]) value(choice string) T { return in.values[slices.Index(in.Choices, choice)] }
