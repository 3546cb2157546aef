package topic

import "horocycle/app/internal/notation/write"

// Audience is the set of places in which a fact appears.
type Audience uint8

// The places.
const (
	JSON     Audience = 1 << iota // under its key
	Text                          // plain text and LaTeX, with its label
	Window                        // the answer's rows, with its label
	Programs                      // GP and Sage, as its variable
	LaTeX                         // LaTeX alone, for what plain text has among its steps

	People   = Text | Window
	Machines = JSON | Programs
	Everyone = People | Machines
)

// Fact is one part of an answer.
type Fact struct {
	Audience Audience
	Key      string
	Label    string
	Variable string // the key, unless one such as "matrix" is taken in GP or Sage
	Value    write.Value
}

// Result returns a fact for everyone.
func Result(key, label string, v write.Value) Fact {
	return Fact{Audience: Everyone, Key: key, Label: label, Variable: key, Value: v}
}

// Data returns a fact for JSON alone.
func Data(key string, v write.Value) Fact {
	return Fact{Audience: JSON, Key: key, Variable: key, Value: v}
}

// Aside returns a fact for the window alone.
func Aside(label string, v write.Value) Fact {
	return Fact{Audience: Window, Label: label, Value: v}
}

// Row returns a fact for people alone, where machines are given its values in another way.
func Row(label string, v write.Value) Fact {
	return Fact{Audience: People, Label: label, Value: v}
}

// Assignment returns a fact for GP and Sage alone.
func Assignment(variable string, v write.Value) Fact {
	return Fact{Audience: Programs, Variable: variable, Value: v}
}

// Truncated returns the fact that says whether a limit has cut the answer short.
func Truncated(cut bool) Fact { return Data("truncated", write.Truth(cut)) }

// Remark returns a few words that run on from their label.
func Remark(label, text string) Fact { return Result("note", label, write.Text(text)) }

// For returns the fact with another audience.
func (f Fact) For(audience Audience) Fact {
	f.Audience = audience
	return f
}

// Named returns the fact with another variable.
func (f Fact) Named(variable string) Fact {
	f.Variable = variable
	return f
}
