package topics_test

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// What is printed is read: each part of each fact, in each dialect, by the reader of its kind.
func TestWhatIsPrintedIsRead(t *testing.T) {
	kinds := map[string]int{}
	for _, c := range copies(t) {
		values := []write.Value{}
		for _, fact := range c.Facts {
			values = append(values, fact.Value)
		}
		for _, reading := range c.Readings {
			values = append(values, reading.Shown)
		}
		for k := 0; c.Step != nil && k < min(c.Steps, 3); k++ {
			values = append(values, c.Step(k))
		}

		back := readBack{ctx: t.Context(), Answer: c.Answer}
		for _, value := range back.parts(values...) {
			for _, d := range []write.Dialect{write.Plain, write.LaTeX, write.GP, write.Sage, write.JSON} {
				text := value.Format(d)
				if text == "null" || strings.Contains(value.Format(write.Plain), "within") {
					continue
				}

				kind, err := back.check(value, text)
				if err != nil {
					t.Errorf("%s, %s: the %T %.150s: %.200v", c.topic, c.title, value, text, err)
				}
				kinds[kind]++
			}
		}
	}

	want := []string{"", "binary form", "form", "formula", "fraction", "matrix", "number", "point of space", "word"}
	if got := slices.Sorted(maps.Keys(kinds)); !slices.Equal(got, want) {
		t.Errorf("the kinds met are %q", got)
	}
	t.Log(kinds)
}

type readBack struct {
	ctx context.Context
	*topic.Answer
}

// parts takes lists and records apart, but for the list that is a binary form.
func (b readBack) parts(values ...write.Value) []write.Value {
	const mostItems = 12

	var parts []write.Value
	for _, value := range values {
		switch v := value.(type) {
		case write.Inline:
			parts = append(parts, b.parts(v.Value)...)
		case write.Record:
			for _, member := range v {
				parts = append(parts, b.parts(member.Value)...)
			}
		case write.List:
			if isBinaryForm(v) {
				parts = append(parts, v)
				continue
			}
			for k := range min(v.Len, mostItems) {
				parts = append(parts, b.parts(v.Item(k))...)
			}
		default:
			parts = append(parts, v)
		}
	}
	return parts
}

func isBinaryForm(l write.List) bool {
	if l.Len < 4 {
		return false
	}

	_, isElement := l.Item(0).(write.Element)
	return isElement
}

// check reads a value's text, and returns the kind of field that took it, or "" if none takes such a value.
func (b readBack) check(value write.Value, text string) (string, error) {
	plain := value.Format(write.Plain)

	switch v := value.(type) {
	case write.Number:
		return "number", b.sameNumber(text, computable.FromExact(v.Number), exactBits)
	case write.Integer, write.Count, write.BigCount, write.Surd, write.Complex, write.Cusp,
		write.Infinity, read.Expression:
		return "number", b.sameAsPlain(text, plain, exactBits)
	case write.Approx, write.Real, write.Ball, write.RealBall, write.FunctionValue:
		return "number", b.sameAsPlain(text, plain, roundedBits)
	case write.Matrix:
		return "matrix", b.sameMatrix(text, v.Matrix, exact.Matrix.Equal)
	case write.Square, read.TypedMatrix:
		return b.checkEntries(text, plain)
	case write.Word:
		return "word", b.sameMatrix(text, b.Group.Product(v.Word), exact.Matrix.EqualUpToSign)
	case write.Signed, write.Phrase:
		return b.checkSigned(text, plain)
	case write.Quadratic:
		form, err := read.QuadraticForm(b.ctx, b.Group, text)
		return "form", same(err, write.Quadratic{Form: form.Value}, v)
	case write.List:
		form, err := read.BinaryForm(b.ctx, b.Ring, text)
		element := func(k int) write.Value { return write.Element{Element: form.Value.Coefficients[k]} }
		return "binary form", same(err, write.List{Len: len(form.Value.Coefficients), Item: element}, v)
	case write.Homogeneous:
		return b.checkPolynomial(v, text)
	case write.Formula:
		if strings.Contains(text, "+...+O(") || strings.Contains(text, `+\cdots+O(`) { // a series that is cut short
			return "", nil
		}

		formula, err := read.Formula(b.ctx, b.Group, text)
		return "formula", same(err, formula.Shown, v)
	case write.Fraction:
		if v.Cut || plain == "[]" { // neither stands for a number
			return "", nil
		}

		fraction, err := read.Fraction(b.ctx, b.Group, v.Kind, text)
		return "fraction", same(err, fraction.Shown, v)
	case write.SpacePoint:
		if v.InPlane && !strings.HasPrefix(text, "[") { // programs are still given three coordinates
			return "number", b.checkPlanePoint(v, text)
		}
		return "point of space", b.checkSpacePoint(v, text)
	}
	return "", nil
}

// Two texts of one number agree to so many bits.
const exactBits, roundedBits = 200, 6

func same(err error, got, want write.Value) error {
	if err == nil && got.Format(write.GP) != want.Format(write.GP) {
		return fmt.Errorf("read as %s", got.Format(write.GP))
	}
	return err
}

func near(got, want precise.Complex, bits int) error {
	if gap := got.Sub(want); !gap.IsZero() && gap.Exponent() > want.Exponent()-bits {
		return fmt.Errorf("read as %v, not %v", got.Float(), want.Float())
	}
	return nil
}

func (b readBack) sameAsPlain(text, plain string, bits int) error {
	want, err := read.Number(b.Group, plain)
	if err != nil {
		return err
	}
	if !want.IsInfinity() {
		return b.sameNumber(text, want.Value(), bits)
	}

	got, err := read.Number(b.Group, text)
	return same(err, got, want)
}

func (b readBack) sameNumber(text string, want computable.Number, bits int) error {
	got, err := read.Number(b.Group, text)
	if err != nil {
		return err
	}
	return b.sameValue(got.Value(), want, bits)
}

func (b readBack) sameValue(got, want computable.Number, bits int) error {
	x, err := got.Approximate(b.ctx, 2*exactBits)
	if err != nil {
		return err
	}

	y, err := want.Approximate(b.ctx, 2*exactBits)
	if err != nil {
		return err
	}
	return near(x, y, bits)
}

func (b readBack) matrix(text string) (exact.Matrix, error) {
	typed, err := read.Matrix(b.ctx, b.Group, write.Standard, text)
	if err != nil {
		return exact.Matrix{}, err
	}
	return typed.Exact(b.ctx)
}

func (b readBack) sameMatrix(text string, want exact.Matrix, equal func(m, n exact.Matrix) bool) error {
	got, err := b.matrix(text)
	if err == nil && !equal(got, want) {
		return fmt.Errorf("read as %v", got)
	}
	return err
}

// checkSigned passes over words in a subgroup's numbered generators. JSON has the sign under a key of its own.
func (b readBack) checkSigned(text, plain string) (string, error) {
	if strings.ContainsAny(plain, "gVE") { // no field takes words in these generators
		return "", nil
	}

	want, err := b.matrix(plain)
	if err != nil {
		return "word", err
	}
	if strings.HasPrefix(text, `"`) {
		return "word", b.sameMatrix(text, want, exact.Matrix.EqualUpToSign)
	}
	return "word", b.sameMatrix(text, want, exact.Matrix.Equal)
}

// checkEntries passes over a matrix over an imaginary ring, which no field takes.
func (b readBack) checkEntries(text, plain string) (string, error) {
	if strings.Contains(plain, "w") {
		return "", nil
	}

	var entries [2][]computable.Number
	for k, typed := range []string{text, plain} {
		m, err := read.Matrix(b.ctx, b.Group, write.Standard, typed)
		if err != nil {
			return "matrix", err
		}

		value, err := m.Value(b.ctx)
		if err != nil {
			return "matrix", err
		}
		entries[k] = []computable.Number{value.A, value.B, value.C, value.D}
	}

	for k, got := range entries[0] {
		if err := b.sameValue(got, entries[1][k], roundedBits); err != nil {
			return "matrix", err
		}
	}
	return "matrix", nil
}

func (b readBack) checkPolynomial(want write.Homogeneous, text string) (string, error) {
	if _, isBinary := want[0].(write.Element); isBinary {
		form, err := read.BinaryForm(b.ctx, b.Ring, text)
		return "binary form", same(err, form.Shown, want)
	}

	if _, isRounded := want[0].(write.Ball); isRounded { // its decimals are read as the fractions that they are
		form, err := read.GeneralForm(b.ctx, b.Ring, text)
		if err != nil {
			return "binary form", err
		}

		for k, got := range form.Reading.Shown.(write.Homogeneous) {
			err = cmp.Or(err, b.sameAsPlain(got.Format(write.Plain), want[k].Format(write.Plain), roundedBits))
		}
		return "binary form", err
	}

	form, err := read.QuadraticForm(b.ctx, b.Group, text)
	return "form", same(err, form.Shown, want)
}

func (b readBack) checkPlanePoint(want write.SpacePoint, text string) error {
	got, err := read.Approximate(b.ctx, b.Group, text, exactBits)
	if err != nil {
		return err
	}
	return near(got, precise.Complex{Re: want.Z.Re, Im: want.H}, roundedBits)
}

// checkSpacePoint reads a point over Z[i] where the ring is Z.
func (b readBack) checkSpacePoint(want write.SpacePoint, text string) error {
	point, err := read.SpacePoint(b.ctx, min(b.Ring, -4), text)
	if err != nil {
		return err
	}

	got := point.Value.Approx()
	if err := near(got.Z, want.Z, roundedBits); err != nil {
		return err
	}
	return near(precise.Complex{Re: got.H}, precise.Complex{Re: want.H}, roundedBits)
}
