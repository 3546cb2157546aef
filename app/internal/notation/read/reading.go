package read

import (
	"fmt"
	"slices"

	"horocycle/app/internal/notation/write"
)

// Reading says how an input was read.
type Reading struct {
	Shown write.Value // the input as mathematics
	Notes []string    // where it has a second fair reading, and how to type that
}

// Result is a value with the way in which it was read.
type Result[T any] struct {
	Value T
	Reading
}

// source is an input that is being read.
type source struct {
	input string
	notes []string
}

func (s *source) note(format string, arguments ...any) {
	const mostNotes = 4
	if len(s.notes) == mostNotes {
		return
	}

	if note := fmt.Sprintf(format, arguments...); !slices.Contains(s.notes, note) {
		s.notes = append(s.notes, note)
	}
}

func (s *source) reading(shown write.Value) Reading { return Reading{Shown: shown, Notes: s.notes} }

func (s *source) refuse(reason string) error { return Refuse(s.input, reason) }

func (s *source) refuseAt(n node, reason string) error { return refuseAt(s.input, n.offset(), reason) }

// blame lays an error of the library, if there is one, at a part of the input.
func (s *source) blame(n node, err error) error {
	if err == nil || isCancellation(err) {
		return err
	}
	return s.refuseAt(n, err.Error())
}
