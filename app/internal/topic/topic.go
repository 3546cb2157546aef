// Package topic holds the things that the program can work out. A topic
// declares its inputs and turns them into facts, steps and a scene; the
// window's panel and the command are both made from that declaration.
package topic

import (
	"context"

	"horocycle/algorithms/hecke"
	"horocycle/algorithms/precise"
	"horocycle/app/internal/notation"
	"horocycle/render"
)

// Input is one field of a topic, and one argument of its command. One has the key "input".
type Input struct {
	Key, Label, Placeholder string
}

// Example is a set of inputs worth trying.
type Example struct {
	Title  string
	Group  string // "" if it suits any
	Inputs map[string]string
}

// Topic is one kind of question.
type Topic struct {
	Name     string // of the command, and in figure files
	Title    string
	Hint     string // what to click
	Summary  string // one line of help
	Help     string
	Usage    string   // the command's arguments, such as "Z"
	Commands []string // example command lines
	Inputs   []Input
	Examples []Example       // the topic opens on the first
	Layers   render.LayerSet // that it opens with

	Solve func(context.Context, Request) (*Answer, error)
	// Click returns the inputs after a click or a drag to z, which is known to
	// some decimal places.
	Click func(z precise.Complex, places int) map[string]string
}

var all = []*Topic{reduceTopic(), evalTopic()}

// All returns the topics in the order in which they are offered. The caller
// must not change them.
func All() []*Topic { return all }

// Find returns the topic with a name.
func Find(name string) (*Topic, bool) {
	for _, t := range all {
		if t.Name == name {
			return t, true
		}
	}
	return nil, false
}

// Request is a question put to a topic.
type Request struct {
	Group   hecke.Group
	Inputs  map[string]string
	Letters notation.Letters
}

// InputError is bad input, or a passed limit, in the field Key.
type InputError struct {
	Key string
	Err error
}

func (e *InputError) Error() string { return e.Err.Error() }

// Unwrap returns the cause.
func (e *InputError) Unwrap() error { return e.Err }
