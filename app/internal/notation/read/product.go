package read

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
)

// square is the entries of a matrix, row by row, as trees without brackets.
type square [4]node

// known is an entry that has been worked out.
type known struct {
	position
	value exact.Number
}

func squareOf(at node, m exact.Matrix) square {
	entry := func(x exact.Number) node { return known{position: position(at.offset()), value: x} }
	return square{entry(m.A), entry(m.B), entry(m.C), entry(m.D)}
}

// matrixReader multiplies out matrices, their powers and their multiples.
type matrixReader struct {
	wordReader
	hasLetters   bool
	entrywise    bool // the matrices are spelled as in Mathematica or NumPy
	inexactSteps int
}

// Outside Q(λ) a product is written out, and so doubles in length with each step.
const mostInexactSteps = 5

const matrixShape = "a matrix has two rows of two entries, as in [13,5;-8,-3], " +
	"or is a word such as S T^-2 S; decimals take a point"

func isLetterOfWord(n node) bool {
	named, ok := n.(name)
	return ok && len(named.text) == 1 && wordNames[named.text].kind == nameToken
}

// fourEntries returns the entries of a list that is one row of four or two rows of two.
func fourEntries(l list) ([]node, bool) {
	rows := rowsOf(l)
	entries := slices.Concat(rows...)
	return entries, len(entries) == 4 && (len(rows) == 1 || len(rows) == 2 && len(rows[0]) == 2)
}

// isMatrix reports whether a tree is a matrix, and not a number or a row.
func isMatrix(n node) bool {
	switch n := n.(type) {
	case negation, transposition, power:
		return isMatrix(children(n)[0])
	case chain:
		return slices.ContainsFunc(n.operands(), isMatrix)
	case list:
		if item, isSingle := n.only(); isSingle && isMatrix(item) {
			return true
		}

		_, hasFour := fourEntries(n)
		return hasFour && isRow(n)
	}
	return isLetterOfWord(n)
}

func (r *matrixReader) matrix(ctx context.Context, n node) (square, error) {
	if err := ctx.Err(); err != nil {
		return square{}, err
	}

	switch n := n.(type) {
	case list:
		if item, isSingle := n.only(); isSingle && isMatrix(item) {
			return r.matrix(ctx, item)
		}
		return r.entries(n)
	case negation:
		m, err := r.matrix(ctx, n.operand)
		if err != nil {
			return m, err
		}
		return r.eachEntry(ctx, m, func(x node) node { return negation{position: n.position, operand: x} }), nil
	case transposition:
		m, err := r.matrix(ctx, n.operand)
		return square{m[0], m[2], m[1], m[3]}, err
	case power:
		return r.raised(ctx, n)
	case chain:
		return r.factors(ctx, n)
	}

	letter, err := r.product(ctx, n)
	return squareOf(n, letter), err
}

func (r *matrixReader) entries(l list) (square, error) {
	var m square
	entries, hasFour := fourEntries(l)
	if !hasFour {
		return m, r.refuse(matrixShape)
	}

	for k, entry := range entries {
		if contains(entry, isLetterOfWord) {
			return m, r.refuseAt(entry, "an entry is a number, and the letters S, T, R and U are matrices")
		}

		var err error
		m[k], err = r.point(entry)
		if err != nil {
			return m, err
		}
	}
	return m, nil
}

// inField returns a matrix whose entries are all known to be in Q(λ).
func (r *matrixReader) inField(ctx context.Context, m square) (exact.Matrix, bool) {
	var entries [4]exact.Number
	for k, entry := range m {
		x, err := scope{group: r.group}.number(entry).Exact(ctx)
		if err != nil { // a true fault is met again when the entry is used
			return exact.Matrix{}, false
		}
		entries[k] = x
	}
	return exact.Matrix{A: entries[0], B: entries[1], C: entries[2], D: entries[3]}, true
}

// eachEntry changes each entry, and works the result out if it is in Q(λ).
func (r *matrixReader) eachEntry(ctx context.Context, m square, change func(node) node) square {
	for k, entry := range m {
		m[k] = change(entry)
	}

	if value, isExact := r.inField(ctx, m); isExact {
		return squareOf(m[0], value)
	}
	return m
}

// factors multiplies the matrices of a product in order, and then by its numbers.
func (r *matrixReader) factors(ctx context.Context, c chain) (square, error) {
	var product square
	scale := chain{position: c.position, first: whole(c.position, 1)}

	first := link{position: c.position, operator: "*", operand: c.first}
	for _, l := range append([]link{first}, c.links...) {
		var err error
		switch isFactor := isMatrix(l.operand); {
		case l.operator == "+" || l.operator == "-":
			err = r.refuseAt(l, "matrices are read in products, powers and inverses, as in [1,1;0,1]^3 S^-1")
		case !isFactor && isRow(l.operand):
			err = r.refuseAt(l, matrixShape)
		case !isFactor && r.hasLetters && !isOne(l.operand):
			err = r.refuseAt(l, "beside the letters S, T and R = S T a number is not read, and L is one; "+
				"the usual L and R are [1,1;0,1] and [1,0;1,1], or T and T S T")
		case !isFactor:
			scale.links = append(scale.links, l)
		case product[0] == nil:
			product, err = r.factor(ctx, l)
		default:
			product, err = r.timesFactor(ctx, product, l)
		}
		if err != nil {
			return product, err
		}
	}
	return r.scaled(ctx, product, scale)
}

func (r *matrixReader) scaled(ctx context.Context, m square, scale chain) (square, error) {
	if len(scale.links) == 0 {
		return m, nil
	}
	if first := scale.links[0]; first.operator == "*" && !r.lacksOperator(first) {
		scale.first, scale.links = first.operand, scale.links[1:]
	}

	number, err := r.scalar(scale.simplest())
	if err != nil {
		return m, err
	}
	if contains(number, isLetterOfWord) {
		return m, r.refuseAt(number, "a matrix cannot be an exponent or the argument of a function")
	}
	return r.eachEntry(ctx, m, func(x node) node { return combine(scale.position, number, "*", x) }), nil
}

func isOne(n node) bool {
	value, _ := smallInteger(n)
	return value == 1
}

// factor returns a link's matrix, or the inverse of one that divides.
func (r *matrixReader) factor(ctx context.Context, l link) (square, error) {
	m, err := r.matrix(ctx, l.operand)
	if err != nil || l.operator != "/" {
		return m, err
	}
	return r.inverse(ctx, l.position, m)
}

// noteEntrywise tells of a * or a ^ that the system in whose spelling the matrix stands would apply to each entry.
func (r *matrixReader) noteEntrywise(at position) {
	if operator := r.input[at]; r.entrywise && (operator == '*' || operator == '^') {
		r.note("Products and powers are those of matrices. " +
			"They are not taken entry by entry, as in Mathematica and NumPy.")
	}
}

func (r *matrixReader) timesFactor(ctx context.Context, m square, l link) (square, error) {
	r.noteEntrywise(l.position)
	factor, err := r.factor(ctx, l)
	if err != nil {
		return m, err
	}
	return r.times(ctx, l.position, m, factor)
}

func (r *matrixReader) times(ctx context.Context, at position, m, n square) (square, error) {
	left, leftIsExact := r.inField(ctx, m)
	right, rightIsExact := r.inField(ctx, n)
	if leftIsExact && rightIsExact {
		product := left.Mul(right)
		if product.BitLen() > computable.MaxBits {
			return m, r.refuseAt(at, tooManyDigits)
		}
		return squareOf(at, product), nil
	}

	entry := func(row, column int) node {
		return combine(at, combine(at, m[2*row], "*", n[column]), "+", combine(at, m[2*row+1], "*", n[2+column]))
	}
	return square{entry(0, 0), entry(0, 1), entry(1, 0), entry(1, 1)}, r.takeInexactStep(ctx, at)
}

func (r *matrixReader) takeInexactStep(ctx context.Context, at position) error {
	r.inexactSteps++
	if r.inexactSteps <= mostInexactSteps || ctx.Err() != nil {
		return ctx.Err()
	}

	return r.refuseAt(at, fmt.Sprintf("where an entry is not %s, the limit is %d products and inverses; "+
		"the command power takes any exponent", elementOf(r.group.Field), mostInexactSteps))
}

// raised squares and multiplies.
func (r *matrixReader) raised(ctx context.Context, n power) (square, error) {
	base, err := r.matrix(ctx, n.base)
	if err != nil {
		return base, err
	}

	n.exponent, err = r.scalar(n.exponent)
	if err != nil {
		return base, err
	}
	if isName(n.exponent, "T") {
		return square{base[0], base[2], base[1], base[3]}, nil
	}
	r.noteEntrywise(n.position)

	exponent, err := r.exponent(ctx, n)
	if err == nil && exponent.Sign() < 0 {
		base, err = r.inverse(ctx, n.position, base)
	}
	if err != nil || exponent.Sign() == 0 {
		return squareOf(n, r.group.Identity()), err
	}

	size := new(big.Int).Abs(exponent)
	result := base
	for bit := size.BitLen() - 2; bit >= 0 && err == nil; bit-- {
		result, err = r.times(ctx, n.position, result, result)
		if err == nil && size.Bit(bit) == 1 {
			result, err = r.times(ctx, n.position, result, base)
		}
	}
	return result, err
}

func (r *matrixReader) inverse(ctx context.Context, at position, m square) (square, error) {
	if value, isExact := r.inField(ctx, m); !isExact {
		if err := r.takeInexactStep(ctx, at); err != nil {
			return m, err
		}
	} else if value.Det().IsZero() {
		return m, r.refuseAt(at, "the matrix is singular, and has no inverse")
	}

	det := combine(at, combine(at, m[0], "*", m[3]), "-", combine(at, m[1], "*", m[2]))
	adjugate := square{m[3], negation{position: at, operand: m[1]}, negation{position: at, operand: m[2]}, m[0]}
	return r.eachEntry(ctx, adjugate, func(x node) node { return combine(at, x, "/", det) }), nil
}
