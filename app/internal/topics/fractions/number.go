package fractions

import (
	"context"
	"sync"

	"horocycle/algorithms/contfrac"
	"horocycle/algorithms/cutting"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/scene"
)

// realNumber is a real number as it was typed.
type realNumber struct {
	exact      contfrac.Value // nil if it is not exact
	expression read.Expression
	shown      write.Value
}

func (x realNumber) isExact() bool { return x.exact != nil }

func (x realNumber) approx(ctx context.Context, prec uint) precise.Real {
	if x.isExact() {
		return x.exact.Approx(prec)
	}

	z, _ := x.expression.Approximate(ctx, prec) // one that fails has no digits to draw
	return z.Re
}

// expand follows an exact number up to the limit, and finds so many certain terms of any other.
func (x realNumber) expand(
	ctx context.Context, g hecke.Group, kind contfrac.Kind, terms, limit int,
) (contfrac.Expansion, error) {
	if x.isExact() {
		return contfrac.Expand(ctx, g, kind, x.exact, max(limit, terms))
	}
	return contfrac.CertainDigits(ctx, g, kind, x.expression, terms)
}

// readRealNumber reads a number, a continued fraction, or a matrix for its attracting fixed point.
func readRealNumber(ctx context.Context, q topic.Question, text string) (read.Result[realNumber], error) {
	shape, notes, err := read.ShapeOf(text)
	if err != nil {
		return read.Result[realNumber]{}, err
	}
	if shape == read.AsNumber {
		return readExpression(ctx, q, text)
	}

	readExact := readFraction
	if shape == read.AsMatrix {
		readExact = readFixedPoint
	}

	value, reading, err := readExact(ctx, q, text)
	if err != nil {
		return read.Result[realNumber]{}, err
	}

	reading.Notes = append(notes, reading.Notes...)
	x := realNumber{exact: value, shown: write.Surd{Surd: value.Surd()}}
	return read.Result[realNumber]{Value: x, Reading: reading}, nil
}

func readExpression(ctx context.Context, q topic.Question, text string) (read.Result[realNumber], error) {
	expression, err := read.Number(q.Group, text)
	if err != nil {
		return read.Result[realNumber]{}, err
	}

	value, err := expression.RealValue(ctx)
	x := realNumber{exact: value, expression: expression, shown: expression}
	return read.Result[realNumber]{Value: x, Reading: expression.Reading()}, err
}

func readFraction(ctx context.Context, q topic.Question, text string) (contfrac.Value, read.Reading, error) {
	kind, err := readKind(q)
	if err != nil {
		return nil, read.Reading{}, err
	}

	fraction, err := read.Fraction(ctx, q.Group, kind, text)
	if err != nil {
		return nil, read.Reading{}, err
	}

	value, err := fraction.Value.Value()
	if err != nil {
		return nil, read.Reading{}, read.Refuse(text, err.Error())
	}
	return value, fraction.Reading, nil
}

func readFixedPoint(ctx context.Context, q topic.Question, text string) (contfrac.Value, read.Reading, error) {
	typed, err := read.Matrix(ctx, q.Group, q.Letters, text)
	if err != nil {
		return nil, read.Reading{}, err
	}

	m, err := typed.Exact(ctx)
	if err != nil {
		return nil, read.Reading{}, err
	}

	value, attracts := contfrac.Attracting(m)
	toInfinity := m.C.IsZero() && m.A.Abs().Cmp(m.D.Abs()) >= 0
	if !attracts || m.Det().IsZero() || toInfinity {
		return nil, read.Reading{}, read.Refuse(text, "this matrix attracts to no real number")
	}

	reading := typed.Reading()
	reading.Shown = write.Record{{Before: "the attracting fixed point of", Value: typed}}
	return value, reading, nil
}

// boundaryPoint is a number that is drawn on the boundary, or ∞.
type boundaryPoint struct {
	number   realNumber
	infinite bool

	mu    sync.Mutex
	known precise.Real // as precisely as it has been needed
}

func (b *boundaryPoint) end() cutting.End {
	switch {
	case b.infinite:
		return cutting.End{}
	case b.number.isExact():
		return cutting.End{Exact: b.number.exact}
	}
	return cutting.End{Bounds: b.number.expression}
}

func (b *boundaryPoint) approx(ctx context.Context, prec uint) precise.Real {
	b.mu.Lock()
	defer b.mu.Unlock()

	if b.known.Prec() < prec {
		b.known = b.number.approx(ctx, 2*prec)
	}
	return b.known.WithPrec(prec)
}

// dot marks a finite end.
func (b *boundaryPoint) dot(ctx context.Context, prec uint, name string) scene.Dot {
	at := scene.At(precise.Complex{Re: b.approx(ctx, prec)})
	return scene.Dot{Place: at, Role: scene.Accent, Radius: 3.5, Label: name, Watch: scene.Standing}
}
