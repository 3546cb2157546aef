package editor

import (
	"slices"

	"horocycle/app/internal/topic"
	"horocycle/render"
)

// The window shows only the controls that apply. These say which those are.

// stage returns the space of the answer's picture, or of the last one's while it is awaited.
func (e *Editor) stage() topic.Stage {
	if e.Topic() == nil {
		return topic.HyperbolicPlane
	}
	return e.lastStage
}

// noteStage takes a new answer's stage, and puts down a tool that is of no use there.
func (e *Editor) noteStage(answer *topic.Answer) {
	if answer == nil {
		return
	}

	e.lastStage = answer.Stage
	e.lastSwept = isSweep(answer)
	if !slices.Contains(e.OfferedTools(), e.Tool()) {
		e.ChooseTool(NoTool)
	}
}

// ShowsHyperbolicPlane reports whether the picture has models and layers.
func (e *Editor) ShowsHyperbolicPlane() bool { return e.stage() == topic.HyperbolicPlane }

// OffersLayer reports whether turning a layer on or off would change the picture.
func (e *Editor) OffersLayer(l render.Layer) bool {
	return e.ShowsHyperbolicPlane() && e.figure.Offers(l) && !e.answerDraws(l)
}

// answerDraws reports whether the answer's scene has what a layer shows.
func (e *Editor) answerDraws(l render.Layer) bool {
	switch {
	case e.answer == nil:
		return false
	case l == render.Domain: // a subgroup's is another
		return e.answer.DrawsDomain && !e.typedQuestion().Named.IsSubgroup()
	}
	return l == render.Tree && e.answer.DrawsTree
}

// OfferedTools returns the tools whose marks mean something in the picture.
func (e *Editor) OfferedTools() []Tool {
	switch e.stage() {
	case topic.FlatPlane:
		return []Tool{NoTool, PointTool, LabelTool, Eraser}
	case topic.Space:
		return []Tool{NoTool, LabelTool, Eraser}
	}
	return Tools()
}

// OffersGroup reports whether the bar has the group. It has if that is one which the topic does not expect.
func (e *Editor) OffersGroup() bool {
	t := e.Topic()
	if t == nil {
		return true
	}
	if _, hasField := t.GroupInput(); hasField {
		return false
	}

	q := e.typedQuestion()
	return !t.IgnoresGroup || q.Named.IsSubgroup() || !q.Group.IsModular()
}

var (
	heckeGroups = []string{
		"modular", "hecke(4)", "hecke(5)", "hecke(6)", "hecke(7)", "hecke(8)", "hecke(12)", "hecke(24)",
	}
	subgroups = []string{"gamma(2)", "gamma0(11)", "gamma1(5)"}
)

// CommonGroups returns some groups that suit the topic.
func (e *Editor) CommonGroups() []string {
	if t := e.Topic(); t != nil && t.NoSubgroups {
		return heckeGroups
	}
	return slices.Concat(heckeGroups, subgroups)
}

// OffersPlayback reports whether the topic's answers can have steps, or its formula has a parameter. It depends on
// nothing else in the answer, since the picture must keep its size under a drag.
func (e *Editor) OffersPlayback() bool {
	return e.Topic() != nil && (!e.Topic().NoSteps || e.lastSwept)
}

// CanUndo reports whether there is an edit to take back.
func (e *Editor) CanUndo() bool { return len(e.history.past) > 0 }

// CanRedo reports whether there is an undo to take back.
func (e *Editor) CanRedo() bool { return len(e.history.future) > 0 }
