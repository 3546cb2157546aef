package topic

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"horocycle/app/internal/notation/read"
)

// InputKind says how an input is given.
type InputKind uint8

// The kinds of input. All but Gesture have a field in the window.
const (
	Argument InputKind = iota
	Optional           // an argument that may be left out
	Flag               // --key on the command line
	Gesture            // a flag that the window sets by clicks and drags, or not at all
)

// InputType says what an input holds.
type InputType uint8

// The types of input.
const (
	TextType InputType = iota // a matrix, a form, or whatever else only its topic reads
	NumberType
	IntegerType
	FormulaType
	GroupType // the figure's group itself
	ChoiceType
)

// Input is one field of a topic, and one argument or flag of its command.
type Input struct {
	Key         string
	Label       string
	Kind        InputKind
	Default     string // what an empty text stands for
	Placeholder string // shown in an empty field, in place of the default
	Help        string // of a flag; {default} in it stands for the default

	Rare    bool                // its field waits behind "More options" until it is set
	Applies func(Question) bool // whether it has an effect, given the group and the other inputs; nil if always

	// These are set by the functions that make a typed input.
	Type    InputType
	Choices []string // the first is the default

	title  func(q Question, choice string) string
	offers func(q Question, choice string) bool // nil if all are offered
}

// Unset returns the text that the input has until it is set: its first choice, or nothing.
func (in Input) Unset() string {
	if in.Type == ChoiceType {
		return in.Default
	}
	return ""
}

// Prompt returns what an empty field shows.
func (in Input) Prompt() string { return cmp.Or(in.Placeholder, in.Default) }

// FlagHelp returns the line of help for the input's flag.
func (in Input) FlagHelp() string { return strings.ReplaceAll(in.Help, "{default}", in.Default) }

// Given reports whether the question has a text for the input.
func (in Input) Given(q Question) bool { return q.texts[in.Key] != "" }

// Text returns the input as it was typed, or else its default.
func (in Input) Text(q Question) string { return cmp.Or(q.texts[in.Key], in.Default) }

// Set returns the change that gives the input a text.
func (in Input) Set(text string) Texts { return Texts{in.Key: text} }

// Blame lays an error, if there is one, at the input.
func (in Input) Blame(err error) error { return Blame(in.Key, err) }

// Refuse returns the error for an input that is wrong as a whole.
func (in Input) Refuse(q Question, reason string) error {
	return in.Blame(read.Refuse(in.Text(q), reason))
}

// standard returns a choice in its own spelling, and any other text as it is.
func (in Input) standard(text string) string {
	for _, choice := range in.Choices {
		if strings.EqualFold(choice, strings.TrimSpace(text)) {
			return choice
		}
	}
	return text
}

func (in Input) checkChoice(q Question) error {
	if in.Type != ChoiceType || slices.Contains(in.Choices, in.Text(q)) {
		return nil
	}
	return in.Refuse(q, fmt.Sprintf("the choice for --%s must be one of %s", in.Key, strings.Join(in.Choices, ", ")))
}
