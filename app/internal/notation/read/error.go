package read

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"unicode/utf8"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/app/internal/notation/write"
)

// The limits on typed input, besides those of package computable.
const (
	maxNesting = 200
	maxLength  = 1 << 20
)

// longInput is the length beyond which an error quotes only what is near its place.
const longInput = 1000

// widePattern is white space such as a comment leaves.
var widePattern = regexp.MustCompile(`\s{12,}`)

var tooManyDigits = computable.ErrTooLong.Error()

// Error says why an input was refused.
type Error struct {
	Input  string
	Offset int // in bytes; negative if the input is wrong as a whole
	Reason string
}

// Error quotes the input and counts the place in characters, from 1.
func (e *Error) Error() string {
	input := write.Excerpt(widePattern.ReplaceAllString(e.Input, " "))
	switch {
	case e.Input == "":
		return e.Reason
	case e.Offset < 0:
		return fmt.Sprintf("%s: %s", input, e.Reason)
	case e.Offset >= len(e.Input):
		return fmt.Sprintf("%s, at the end: %s", input, e.Reason)
	}

	character := utf8.RuneCountInString(e.Input[:e.Offset]) + 1
	if before, after := e.around(); len(e.Input) > longInput {
		return fmt.Sprintf("at character %d, in %q: %s", character, before+after, e.Reason)
	}
	return fmt.Sprintf("%s, at character %d: %s", input, character, e.Reason)
}

// Pointed is for showing beside the input: the text around the fault with ▶ at its place, and on a second line the
// reason.
func (e *Error) Pointed() string {
	if e.Offset < 0 || e.Input == "" {
		return e.Reason
	}

	before, after := e.around()
	return before + "▶" + after + "\n" + e.Reason
}

// around returns a little of the input on each side of the fault.
func (e *Error) around() (before, after string) {
	const kept = 12

	at := min(e.Offset, len(e.Input))
	left, right := []rune(e.Input[:at]), []rune(e.Input[at:])
	return string(left[max(0, len(left)-kept):]), string(right[:min(len(right), kept)])
}

// WithNotes returns the error with the first note on how the input was read, as that may be its cause.
func (e *Error) WithNotes(notes []string) *Error {
	if len(notes) == 0 {
		return e
	}
	return &Error{Input: e.Input, Offset: e.Offset, Reason: e.Reason + ". " + notes[0]}
}

// Refuse returns the error for an input that is wrong as a whole.
func Refuse(input, reason string) error { return refuseAt(input, -1, reason) }

func refuseAt(input string, offset int, reason string) error {
	return &Error{Input: input, Offset: offset, Reason: reason}
}

func checkLength(input string) error {
	if len(input) > maxLength {
		return Refuse(input, "the input is longer than the limit of 1 MB")
	}
	return nil
}

// ErrOutsideField says that a number is certainly not in Q(λ).
var ErrOutsideField = computable.ErrOutsideField

// outsideFieldError is a refusal that is also an [ErrOutsideField].
type outsideFieldError struct{ error }

func (e outsideFieldError) Unwrap() []error { return []error{e.error, ErrOutsideField} }

// elementOf names an element of a field, with its article.
func elementOf(field *exact.Field) string {
	if field.Degree() == 1 {
		return "a rational number"
	}
	return "an element of Q(λ)"
}

// isCancellation reports whether an error says nothing about the input, only that its reader was stopped.
func isCancellation(err error) bool {
	return errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded)
}

// explain turns an error of package computable into a refusal of the input. It returns any other as it is.
func explain(input string, field *exact.Field, err error) error {
	if failed, ok := errors.AsType[*computable.OperationError](err); ok {
		return refuseAt(input, failed.Label, failed.Error())
	}

	switch err {
	case computable.ErrCancellation:
		return Refuse(input, err.Error())
	case computable.ErrOutsideField:
		return outsideFieldError{Refuse(input, "this is not "+elementOf(field))}
	case computable.ErrInexact:
		return Refuse(input, "this must be exact; write it with integers, and L for λ")
	case computable.ErrNotReal:
		return Refuse(input, "this number is not real, and only a real one has a continued fraction")
	case computable.ErrBelowAxis:
		return Refuse(input, "the point is below the real axis; its imaginary part must be positive or 0")
	case computable.ErrNearAxis:
		return Refuse(input, "cannot tell whether the point is above the real axis; write it in an exact form")
	case computable.ErrInexactReal:
		return Refuse(input, "of the real points only cusps can be reduced, and this one is not written as "+
			elementOf(field)+"; add an imaginary part such as 1e-30i")
	case computable.ErrUndecided:
		return Refuse(input, "no precision within the limit tells which tile the point is in; "+
			"if it is on an edge, write it exactly, with sqrt, L or rho (the left corner)")
	}
	return err
}
