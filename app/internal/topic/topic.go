// Package topic says what a topic is: it declares typed inputs, and turns a question
// into facts, steps and a scene. The window's panel and the command are both made
// from that declaration. The topics themselves are in the packages under topics.
package topic

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
	"horocycle/render"
	"horocycle/render/camera"
)

// Topic is one kind of question.
type Topic struct {
	Name     string   // of the command, and in figure files
	Title    string   // short enough for a button
	Blurb    string   // a few words under the title
	Hint     string   // what to click
	Summary  string   // one line of help
	Help     string   // {this|that} in it is this on the command line, and that in the window
	Usage    string   // the command's arguments, such as "Z"
	Commands []string // example command lines

	Inputs   []Input
	Examples []Example       // the topic opens on the first
	Layers   render.LayerSet // that it opens with

	FramesAnswers bool // its answers choose their own view
	HasCharts     bool
	HasTable      bool
	NoSubgroups   bool // it has no answer for a subgroup
	IgnoresGroup  bool // its answers and pictures need no group but the modular one
	NoSteps       bool // none of its answers can be played, but for a sweep
	StillOnClick  bool // a click does not start the steps playing

	// LayersFor returns the layers that suit some inputs, or false for those that it opens with. It may be nil.
	LayersFor func(Texts) (render.LayerSet, bool)
	// HintFor returns a hint that suits some inputs, or "" for the usual one. It may be nil.
	HintFor func(Question) string
	// Solve is called by [Topic.Ask], which has checked the group and the choices.
	Solve func(context.Context, Question) (*Answer, error)
	// Click returns the inputs that a click or a drag changes, where the answer has no Click of its own.
	Click func(Pointer) Texts
}

// Example is a set of inputs worth trying.
type Example struct {
	Title  string
	Group  string // "" if it suits any
	Inputs Texts
	Model  *camera.Model // nil if it suits any
}

// NewExample returns an example with its main input.
func NewExample(title, group, main string) Example {
	return Example{Title: title, Group: group, Inputs: Texts{MainKey: main}}
}

// With returns the example with one more input.
func (e Example) With(key, text string) Example {
	inputs := Texts{}
	maps.Copy(inputs, e.Inputs)
	inputs[key] = text

	e.Inputs = inputs
	return e
}

// In returns the example as it is seen in one model.
func (e Example) In(m camera.Model) Example {
	e.Model = &m
	return e
}

// Complete returns the given inputs, with all others as they are before they are set. A choice gets its own
// spelling, so that whatever looks at it needs to know no other.
func (t *Topic) Complete(given Texts) Texts {
	texts := Texts{}
	for _, input := range t.Inputs {
		texts[input.Key] = input.Unset()
		if strings.TrimSpace(given[input.Key]) != "" {
			texts[input.Key] = input.standard(given[input.Key])
		}
	}
	return texts
}

// GroupInput returns the input that is the figure's group, if the topic has one.
func (t *Topic) GroupInput() (Input, bool) {
	for _, input := range t.Inputs {
		if input.Type == GroupType {
			return input, true
		}
	}
	return Input{}, false
}

// TakesFormula reports whether one of the topic's inputs is the figure's function.
func (t *Topic) TakesFormula() bool {
	return slices.ContainsFunc(t.Inputs, func(in Input) bool { return in.Type == FormulaType })
}

// Ask answers a question. A fault in an input is an [InputError]. Once the context has ended the error is its own,
// so a topic need not tell that from a refusal.
func (t *Topic) Ask(ctx context.Context, q Question) (*Answer, error) {
	if t.NoSubgroups && q.Named.IsSubgroup() {
		reason := "the command " + t.Name + " is for the modular group and the Hecke groups, not for a subgroup"
		if t.IgnoresGroup {
			reason = "the command " + t.Name + " is for the modular group, not for a subgroup"
		}
		return nil, Blame(GroupKey, read.Refuse(q.Named.String(), reason))
	}

	q.texts = t.Complete(q.texts)
	for _, input := range t.Inputs {
		if err := input.checkChoice(q); err != nil {
			return nil, err
		}
	}

	q.readings = &readingLog{byKey: map[string]read.Reading{}}
	answer, err := t.Solve(ctx, q)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, q.readings.explain(err, t.Inputs)
	}

	if answer.Group.Field == nil {
		answer.Group = q.Group
	}

	if input, isAsked := t.GroupInput(); isAsked || q.Named.IsSubgroup() || !q.Group.IsModular() {
		input.Key = cmp.Or(input.Key, GroupKey)
		answer.Readings = []Reading{{Input: input, Shown: write.Text(q.Named.String())}}
	}
	q.readings.addTo(answer, t.Inputs)
	return answer, nil
}

// Clicked returns the inputs that a click or a drag changes, or nil if it means
// nothing there. The answer may be nil.
func (t *Topic) Clicked(ctx context.Context, answer *Answer, p Pointer) Texts {
	switch {
	case answer != nil && answer.Click != nil:
		return answer.Click(ctx, p)
	case t.Click != nil:
		return t.Click(p)
	}
	return nil
}
