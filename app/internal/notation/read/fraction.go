package read

import (
	"context"
	"math/big"
	"slices"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
)

// Shape is a way to give a real number.
type Shape uint8

// The shapes.
const (
	AsNumber Shape = iota
	AsFraction
	AsMatrix // by its attracting fixed point
)

// ShapeOf tells a number, a continued fraction and a matrix apart. Its notes are for a text that could be two of them.
func ShapeOf(text string) (Shape, []string, error) {
	s := &source{input: text}
	tree, err := s.parseUnclosed(matrixNames)
	if err != nil {
		return AsNumber, nil, err
	}

	if preperiod, period, isFraction := fractionParts(tree); isFraction {
		if len(preperiod)+len(period) == 4 && min(len(preperiod), len(period)) == 0 && len(digitList(tree).rows) == 1 {
			const note = "Four entries in a row are read as a fraction. For a matrix, write [a,b;c,d]."
			return AsFraction, []string{note}, nil
		}
		return AsFraction, nil, nil
	}

	l := digitList(tree)
	_, hasFour := fourEntries(tree)
	isBare := l.opening == "" || l.opening == "("
	isBareRow := isBare && isRow(l) && len(rowsOf(l)) == 1 && !slices.ContainsFunc(rowsOf(l)[0], isMatrix)

	switch {
	case isBareRow || isBare && l.parting != 0 && !hasFour:
		return AsNumber, nil, s.refuse("several numbers need square brackets, as in the fraction [3;7,16]; " +
			"a decimal comma is not read, so write 0.5, and nothing between thousands")
	case hasFour && len(l.rows) == 1 && len(l.rows[0]) == 2 && l.opening != matrixOpening:
		return AsMatrix, []string{"[[a,b],[c,d]] is read as a matrix, which stands for its attracting fixed point. " +
			"For the fraction with the period c, d, write [a;b,(c,d)]."}, nil
	case hasFour && len(rowsOf(tree)) == 2 || isMatrix(tree) || isRow(l) && !isBare:
		return AsMatrix, nil, nil
	}
	return AsNumber, nil, nil
}

// digitList returns the outermost list that does more than wrap another. A column of digits counts as a row.
func digitList(l list) list {
	item, _ := l.only()
	if turned, isTurned := item.(transposition); isTurned {
		if column, isList := turned.operand.(list); isList && len(rowsOf(column)) == 1 {
			item = column
		}
	}

	if inner, isList := item.(list); isList && (l.opening == "" || l.opening == "(") {
		return digitList(inner)
	}
	return l
}

// fractionParts cuts [b0; b1, …] or [b0, b1, …] in any brackets. A last item in brackets of its own is the period.
func fractionParts(tree list) (preperiod, period []node, isFraction bool) {
	l := digitList(tree)
	isBracketed := l.opening == "[" || (l.opening == "{" || l.opening == "<") && isRow(l) || isNestedBraces(l)
	isTuple := l.opening == "(" && len(l.rows) == 1 && len(l.rows[0]) > 2
	if !isBracketed && !isTuple || isMatrix(unwrap(l)) && !isRow(unwrap(l)) {
		return nil, nil, false
	}

	for k, row := range l.rows {
		if k > 1 || k == 1 && len(preperiod) > 1 {
			return nil, nil, false
		}
		preperiod = append(preperiod, entriesOf(row)...)
	}

	if last, isList := preperiod[len(preperiod)-1].(list); isList {
		rows := entriesOfList(last)
		if len(rows) > 1 || last.opening == matrixOpening {
			return nil, nil, false
		}
		preperiod, period = preperiod[:len(preperiod)-1], rows[0]
	}
	return preperiod, period, !slices.ContainsFunc(slices.Concat(preperiod, period), isRow)
}

// isNestedBraces reports whether a list is Mathematica's {1, {2}} at its shortest, {{2}}.
func isNestedBraces(l list) bool {
	item, _ := l.only()
	inner, isList := item.(list)
	_, isDigit := smallInteger(item)
	return isList && l.opening == "{" && inner.opening == "{" && isDigit
}

// Fraction reads a continued fraction.
func Fraction(ctx context.Context, g hecke.Group, kind contfrac.Kind, text string) (Result[contfrac.Fraction], error) {
	r := digitReader{source: &source{input: text}}
	tree, err := r.parse(numberNames)
	if err != nil {
		return Result[contfrac.Fraction]{}, err
	}

	preperiod, period, isFraction := fractionParts(tree)
	if !isFraction {
		return Result[contfrac.Fraction]{}, r.refuse("a continued fraction is written as [3;7,16] or [1;(1,2)]")
	}

	fraction := contfrac.Fraction{Group: g, Kind: kind}
	fraction.Preperiod, err = r.digits(ctx, preperiod)
	if err == nil {
		fraction.Period, err = r.digits(ctx, period)
	}
	return Result[contfrac.Fraction]{Value: fraction, Reading: r.reading(write.Fraction{Fraction: fraction})}, err
}

// digitReader holds all the digits of a fraction together to the limit for one number.
type digitReader struct {
	*source
	bits int
}

func (r *digitReader) digits(ctx context.Context, items []node) ([]*big.Int, error) {
	var digits []*big.Int
	for _, item := range items {
		digit, err := r.wholeItem(ctx, item, "each digit of a continued fraction")
		if err != nil {
			return nil, err
		}

		r.bits += digit.BitLen()
		if r.bits > computable.MaxBits {
			return nil, r.refuse(tooManyDigits)
		}
		digits = append(digits, digit)
	}
	return digits, nil
}
