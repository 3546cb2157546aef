// Package validate tests the arguments of exported functions, so that all packages refuse the
// same things in the same words.
//
// A rational number serves in any field. The functions that take a field return their argument
// as an element of it, because [exact.Number.TimesLambda] takes its λ from the number.
package validate

import (
	"errors"
	"fmt"

	"horocycle/algorithms/exact"
)

// Must panics with an error. It is for functions that cannot return one.
func Must(err error) {
	if err != nil {
		panic(err)
	}
}

// Range refuses an n outside [least, most].
func Range(name string, n, least, most int) error {
	if n < least || n > most {
		return fmt.Errorf("the %s %d is out of range: it must be from %d to %d", name, n, least, most)
	}
	return nil
}

// Count refuses a negative n.
func Count(name string, n int) error {
	if n < 0 {
		return fmt.Errorf("the %s is %d, and must not be negative", name, n)
	}
	return nil
}

// Given refuses an argument that is nil.
func Given(name string, given bool) error {
	if !given {
		return fmt.Errorf("the %s is nil", name)
	}
	return nil
}

// Group refuses the field of the zero hecke.Group.
func Group(f *exact.Field) error {
	if f == nil {
		return errors.New("there is no group; use hecke.Modular or hecke.New")
	}
	return nil
}

// NotInGroup returns the error for a matrix that should have been a member.
func NotInGroup(group fmt.Stringer, m exact.Matrix) error {
	return fmt.Errorf("the matrix %.80v is not in the group %v", m, group)
}

// Numbers moves numbers into a group's field, in place.
func Numbers(f *exact.Field, numbers ...*exact.Number) error {
	if err := Group(f); err != nil {
		return err
	}

	for _, x := range numbers {
		if x.Field() == f {
			continue
		}

		rational, ok := x.Rat()
		if !ok {
			return fmt.Errorf("the number %.80v belongs to %v, and must lie in %v", *x, x.Field(), f)
		}
		*x = f.Rat(rational)
	}
	return nil
}

// Matrix returns m over a group's field.
func Matrix(f *exact.Field, m exact.Matrix) (exact.Matrix, error) {
	err := Numbers(f, &m.A, &m.B, &m.C, &m.D)
	return m, err
}

// Unimodular is [Matrix] for a matrix that must have the determinant 1.
func Unimodular(f *exact.Field, m exact.Matrix) (exact.Matrix, error) {
	m, err := Matrix(f, m)
	if err != nil {
		return m, err
	}

	if det := m.Det(); !det.Is(1) {
		return m, fmt.Errorf("the determinant of %.80v is %.80v, and must be 1", m, det)
	}
	return m, nil
}

// Modular returns m over Q, and refuses it unless it is in SL₂(Z).
func Modular(m exact.Matrix) (exact.Matrix, error) {
	m, err := Unimodular(exact.Rationals(), m)
	if err == nil && !m.IsIntegral() {
		err = fmt.Errorf("the entries of %.80v must be whole numbers", m)
	}
	return m, err
}

// Point returns p over a group's field.
func Point(f *exact.Field, p exact.Point) (exact.Point, error) {
	n, x, w := p.Ratios()
	if err := Numbers(f, &n, &x, &w); err != nil {
		return p, fmt.Errorf("the point %.80v: %w", p, err)
	}

	p, ok := exact.FromRatios(n, x, w)
	if !ok {
		return p, errors.New("the ratios are those of no point of the closed upper half-plane")
	}
	return p, nil
}
