package editor

import (
	"strings"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
	"horocycle/render/camera"
)

// Topics returns the topics in the order in which they are offered.
func Topics() []*topic.Topic { return topics.All() }

// Subjects returns the topics in their named groups.
func Subjects() []topics.Subject { return topics.Subjects() }

// findTopic returns the topic with a name, or nil.
func findTopic(name string) *topic.Topic {
	t, _ := topics.Find(name)
	return t
}

// Topic returns the figure's topic, or nil if it has none.
func (e *Editor) Topic() *topic.Topic { return findTopic(e.figure.Topic.Name) }

// TurnTo opens a topic as it was left, or at first on its first example.
func (e *Editor) TurnTo(t *topic.Topic) {
	last, wasOpen := e.lastOfTopic[t.Name]
	switch {
	case t.Name == e.figure.Topic.Name:
	case wasOpen:
		e.returnTo(last)
	default:
		e.turnTo(t, func(*figure.Figure) {})
	}
}

// DropTopic turns to a figure without a topic: the last one, or at first the present plane with its marks.
func (e *Editor) DropTopic() {
	last, wasOpen := e.lastOfTopic[""]
	switch {
	case e.Topic() == nil:
	case wasOpen:
		e.returnTo(last)
	default:
		e.Edit(func(f *figure.Figure) {
			if isFlat(e.answer) {
				f.View, f.Layers = figure.Default().View, figure.Default().Layers
			} else if f.View.IsFree() && e.picture.shown.hasView() {
				e.storeView(f, e.picture.shown.View)
			}
			f.Topic = figure.Topic{Time: restingTime}
			f.SetPanels(nil)
		})
	}
}

// returnTo takes from a figure all that a topic keeps for itself.
func (e *Editor) returnTo(last figure.Figure) {
	e.editAloud(single, func(f *figure.Figure) {
		f.Topic, f.Layers, f.View, f.Marks = last.Topic, last.Layers, last.View, last.Marks
		f.Group, f.Moves, f.Function = last.Group, last.Moves, last.Function
		f.Extent, f.Panels, f.Layout = last.Extent, last.Panels, last.Layout
	})
}

func (e *Editor) rememberTopic(f figure.Figure) {
	if e.lastOfTopic == nil {
		e.lastOfTopic = map[string]figure.Figure{}
	}
	e.lastOfTopic[f.Topic.Name] = timeless(f)
}

// editAloud is an edit that says so if it changes the group or the model, or leaves marks behind.
func (e *Editor) editAloud(g gesture, change func(*figure.Figure)) {
	before := e.figure
	e.edit(g, change)

	var words []string
	if e.figure.Group != before.Group {
		words = append(words, "The group is now "+e.figure.Group+".")
	}
	if e.figure.View.Model != before.View.Model {
		words = append(words, "The model is now the "+e.figure.View.Model.String()+".")
	}
	if left := findTopic(before.Topic.Name); left != nil && left != e.Topic() && len(before.Marks) > 0 {
		words = append(words, "Your marks stay in “"+left.Title+"”.")
	}
	if before.IsSheet() && !e.figure.IsSheet() {
		words = append(words, "The panels stay with the topic that you left.")
	}
	e.announce(strings.Join(words, " "))
}

// FollowLink turns to the question that a link of the answer names, in the same group, or shows its domain.
func (e *Editor) FollowLink(link topic.Link) {
	t := findTopic(link.Topic)
	if link.Domain != "" {
		e.editAloud(single, func(f *figure.Figure) {
			f.Group, f.Moves = link.Domain, ""
			f.Layers = f.Layers.With(render.Domain, true)
		})
		return
	}

	group := e.figure.Group

	e.turnTo(t, func(f *figure.Figure) {
		f.Group = group
		f.ChangeInputs(t.Complete(link.Inputs))
	})
}

// ChooseExample asks one of the topic's examples, and plays its answer.
func (e *Editor) ChooseExample(example topic.Example) {
	inputs := e.Topic().Complete(example.Inputs)

	// The group and the model are of one gesture with the inputs, so that one undo takes back all.
	e.editAloud(typing, func(f *figure.Figure) { f.Stage(example) })
	e.fillFields(inputs)
	e.ask(question{inputs: inputs, gesture: typing, play: true})
}

// turnTo changes the topic. One that frames its answers is left to do so, and leaves the first view behind.
func (e *Editor) turnTo(t *topic.Topic, adjust func(*figure.Figure)) {
	wasFramed := choosesView(e.answer)

	e.editAloud(single, func(f *figure.Figure) {
		// Marks belong to their topic. Those of a figure without one go along where the plane stays in view.
		if f.Topic.Name != t.Name && (f.Topic.Name != "" || t.FramesAnswers) {
			f.Marks = e.lastOfTopic[t.Name].Marks
		}

		if f.Topic.Name != t.Name { // so do panels, which may set its inputs
			f.SetPanels(nil)
		}

		// A subgroup that was the last topic's question is no setting for the next.
		if left := findTopic(f.Topic.Name); left != nil && left != t {
			if _, wasAsked := left.GroupInput(); wasAsked {
				f.Group, f.Moves = figure.Default().Group, ""
			}
		}

		f.SetTopic(t)
		f.Extent = figure.Extent{} // which belongs with the layers
		adjust(f)

		if t.FramesAnswers {
			f.Free()
		} else if (wasFramed || f.View.IsFree()) && e.picture.size.W > 0 {
			e.storeView(f, camera.Fit(f.View.Model, e.picture.size))
		}
	})
}
