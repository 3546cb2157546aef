package read

import (
	"context"
	"slices"
	"strings"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// TypedMatrix is a matrix as it was typed: by its entries, or as a word.
type TypedMatrix struct {
	input   string
	entries [4]Expression // row by row
	notes   []string
}

// Matrix reads a matrix by its entries, as any system prints it, or a word in the given letters, or a product of
// powers of those and of numbers.
func Matrix(ctx context.Context, g hecke.Group, letters write.Letters, text string) (TypedMatrix, error) {
	s := &source{input: text}
	tree, err := s.parseUnclosed(matrixNames)
	if err != nil {
		return TypedMatrix{}, err
	}

	words, err := s.wordReader(g, letters, tree)
	if err != nil {
		return TypedMatrix{}, err
	}

	reader := matrixReader{
		wordReader: words,
		hasLetters: contains(tree, isLetterOfWord),
		entrywise:  strings.Contains(text, "{{") || strings.Contains(text, "array("),
	}

	entries, err := reader.whole(ctx, tree)
	if err != nil {
		return TypedMatrix{}, err
	}

	m := TypedMatrix{input: text, notes: s.notes}
	for k, entry := range entries {
		m.entries[k] = s.expression(g, entry)
	}
	return m, nil
}

func (r *matrixReader) whole(ctx context.Context, tree list) (square, error) {
	unit, identity := unwrap(tree), r.group.Identity()
	if negative, isNegative := unit.(negation); isNegative {
		unit, identity = unwrap(negative.operand), identity.Neg()
	}
	if n, _ := smallInteger(unit); n == 1 || isName(unit, "i") && strings.Contains(r.input, "I") {
		return squareOf(tree, identity), nil
	}

	if !isWord(tree) {
		return r.matrix(ctx, tree)
	}

	word, err := r.scalar(tree)
	if err != nil {
		return square{}, err
	}

	product, err := r.product(ctx, word)
	return squareOf(tree, product), err
}

// isWord reports whether a tree has letters, and no numbers but in its exponents.
func isWord(n node) bool {
	switch n := n.(type) {
	case power:
		return isWord(n.base)
	case negation, chain:
		return !slices.ContainsFunc(children(n), func(part node) bool { return !isWord(part) })
	case list:
		item, isSingle := n.only()
		return isSingle && isWord(item)
	}
	return isLetterOfWord(n)
}

// Reading says how the matrix was read.
func (m TypedMatrix) Reading() Reading { return Reading{Shown: m, Notes: m.notes} }

// Format implements [write.Value].
func (m TypedMatrix) Format(d write.Dialect) string {
	return write.Square{m.entries[0], m.entries[1], m.entries[2], m.entries[3]}.Format(d)
}

// Exact returns the entries in Q(λ). It wraps [ErrOutsideField] if one is known not to be.
func (m TypedMatrix) Exact(ctx context.Context) (exact.Matrix, error) {
	var entries [4]exact.Number
	for k, e := range m.entries {
		x, err := e.Exact(ctx)
		if err != nil {
			return exact.Matrix{}, err
		}
		entries[k] = x
	}
	return exact.Matrix{A: entries[0], B: entries[1], C: entries[2], D: entries[3]}, nil
}

func (m TypedMatrix) value() computable.Matrix {
	e := m.entries
	return computable.Matrix{A: e[0].value, B: e[1].value, C: e[2].value, D: e[3].value}
}

// derived makes the errors of a number that is put together from the entries quote the whole input.
func (m TypedMatrix) derived(x computable.Number) Expression {
	return Expression{input: m.input, value: x}
}

// CheckUnimodular refuses a determinant that is not proved to be 1.
func (m TypedMatrix) CheckUnimodular(ctx context.Context) error {
	// The products in a determinant may pass the limit on digits, though no entry does.
	if known, err := m.Exact(ctx); err == nil && known.Det().Is(1) {
		return nil
	}
	if err := m.checkEntries(ctx); err != nil {
		return err
	}

	det := m.value().Det()
	excess := det.Sub(computable.FromExact(det.Field().Int(1)))

	isOne, err := excess.IsZero(ctx)
	if err != nil || isOne {
		return m.derived(det).explain(err)
	}

	isSingular, err := det.IsZero(ctx)
	if err != nil {
		return m.derived(det).explain(err)
	}
	if isSingular {
		return Refuse(m.input, "the matrix is singular: its determinant is 0, and must be 1")
	}
	return m.refuseDeterminant(ctx, det, excess)
}

// refuseDeterminant says what is known of a determinant that is not proved to be 0 or 1.
func (m TypedMatrix) refuseDeterminant(ctx context.Context, det, excess computable.Number) error {
	const prec = 64

	// A 0 from either of these says only that no precision tells the number from 0.
	nearExcess, err := m.derived(excess).Approximate(ctx, prec)
	if err != nil {
		return err
	}

	nearDet, err := m.derived(det).Approximate(ctx, prec)
	if err != nil {
		return err
	}

	switch {
	case nearExcess.IsZero():
		return Refuse(m.input, "cannot tell whether the determinant is 1; write the entries in an exact form")
	case nearDet.IsZero():
		return Refuse(m.input, "the determinant cannot be told from 0, and must be 1")
	}

	shown := write.Approx{Z: nearDet, Digits: 10}.Format(write.Plain)
	if shown == "1" {
		shown = "1 + " + write.Approx{Z: nearExcess, Digits: 3}.Format(write.Plain)
	}
	return Refuse(m.input, "the determinant is "+shown+", and must be 1")
}

// checkEntries finds a fault where it can still be pointed at.
func (m TypedMatrix) checkEntries(ctx context.Context) error {
	const prec = 8
	for _, e := range m.entries {
		if _, err := e.Approximate(ctx, prec); err != nil {
			return err
		}
	}
	return nil
}

// Value returns the matrix itself. It refuses an entry that cannot be worked out.
func (m TypedMatrix) Value(ctx context.Context) (computable.Matrix, error) {
	return m.value(), m.checkEntries(ctx)
}
