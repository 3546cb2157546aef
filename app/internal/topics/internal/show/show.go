// Package show makes the library's results into values that can be written in every dialect.
package show

import (
	"math/big"

	"horocycle/algorithms/ball"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/algorithms/quadform"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// The significant digits of a reduced point, and of the points on its way.
const ImageDigits, StepDigits = 10, 4

// CertainDigits is the most significant digits that are printed: those that programs get for a float64.
const CertainDigits = 17

// Count returns a count or an index.
func Count(n int) write.Value { return write.Count(n) }

// Integer returns an exact whole number.
func Integer(n *big.Int) write.Value { return write.Integer{Int: n} }

// Integers returns a list of exact whole numbers.
func Integers(list []*big.Int) write.Value { return write.ListOf(list, Integer) }

// Number returns an element of Q(λ).
func Number(x exact.Number) write.Value { return write.Number{Number: x} }

// Matrix returns a matrix over Q(λ).
func Matrix(m exact.Matrix) write.Value { return write.Matrix{Matrix: m} }

// Cusp returns the image of ∞ under a matrix.
func Cusp(m exact.Matrix) write.Value { return write.Cusp{Matrix: m} }

// Form returns a quadratic form.
func Form(f quadform.Form) write.Value { return write.Quadratic{Form: f} }

// Word returns a word in the letters that a question asks for.
func Word(q topic.Question, w hecke.Word) write.Value { return write.Word{Word: w, Letters: q.Letters} }

// SignedWord returns a word for ±m, with the sign that makes it m.
func SignedWord(q topic.Question, w hecke.Word, m exact.Matrix) write.Signed {
	return write.Signed{Negative: !q.Group.Product(w).Equal(m), Word: Word(q, w)}
}

// Branch returns a power of one of Pohl and Spratte's letters g_k.
func Branch(b hecke.Branch) write.IndexedLetter {
	return write.IndexedLetter{Name: "g", Index: b.K, Power: b.Count}
}

// Branches returns a word in Pohl and Spratte's letters.
func Branches(branches []hecke.Branch) write.Indexed {
	var word write.Indexed
	for _, b := range branches {
		word = append(word, Branch(b))
	}
	return word
}

// Float returns an approximate real number.
func Float(x float64, digits int) write.Value {
	return write.Real{X: precise.FromFloat(x, 64), Digits: digits}
}

// Point returns a point of the closed half-plane approximately.
func Point(p exact.Point, digits int) write.Value {
	if p.IsInfinity() {
		return write.Infinity{}
	}
	return write.Approx{Z: p.Approx(128), Digits: digits}
}

// Bound writes a bound on an error, rounded up, for a note.
func Bound(x precise.Real) string {
	return write.Ball{Z: ball.Complex{Re: ball.Exactly(x)}}.Radius(write.Plain)
}

// List returns a list of values.
func List(values ...write.Value) write.Value {
	return write.List{Len: len(values), Item: func(k int) write.Value { return values[k] }}
}

// Inline returns a value that must fit on one line of the window.
func Inline(v write.Value) write.Value { return write.Inline{Value: v} }

// Move returns a step: its move, and under a key what that leads to.
func Move(move write.Value, key string, result write.Value) write.Value {
	return write.Record{{Key: "move", Value: move}, {Key: key, Before: "↦", Value: result}}
}

// Typed writes a value as an input.
func Typed(v write.Value) string { return v.Format(write.Plain) }

// TeX writes a value for a label or a caption.
func TeX(v write.Value) string { return v.Format(write.Display) }
