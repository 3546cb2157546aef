package notation

import (
	"fmt"
	"unicode/utf8"
)

// The limits on typed input.
const (
	maxDigits  = 20_000
	maxBits    = 66_439 // the length of 10^maxDigits
	maxNesting = 200
	maxLength  = 1 << 20
)

const (
	tooManyDigits = "a number here would pass the limit of 20,000 digits"
	tooLongInput  = "the input is longer than the limit of 1 MB"
)

// Error says why an input was refused.
type Error struct {
	Input  string
	Offset int // in bytes; negative if the input is wrong as a whole
	Reason string
}

// Error quotes the input and counts the place in characters, from 1.
func (e *Error) Error() string {
	switch {
	case e.Input == "":
		return e.Reason
	case e.Offset < 0:
		return fmt.Sprintf("%s: %s", excerpt(e.Input), e.Reason)
	case e.Offset >= len(e.Input):
		return fmt.Sprintf("%s, at the end: %s", excerpt(e.Input), e.Reason)
	}
	return fmt.Sprintf("%s, at character %d: %s", excerpt(e.Input), utf8.RuneCountInString(e.Input[:e.Offset])+1, e.Reason)
}

// Pointed is for showing beside the input: the text around the fault with ▶ at
// its place, and on a second line the reason.
func (e *Error) Pointed() string {
	const around = 12
	if e.Offset < 0 || e.Input == "" {
		return e.Reason
	}
	at := min(e.Offset, len(e.Input))
	before, after := []rune(e.Input[:at]), []rune(e.Input[at:])
	return string(before[max(0, len(before)-around):]) + "▶" + string(after[:min(len(after), around)]) + "\n" + e.Reason
}

// Refuse returns the error for an input that is wrong as a whole.
func Refuse(input, reason string) error { return &Error{input, -1, reason} }
