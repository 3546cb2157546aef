package editor

import (
	"maps"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
)

// Edit changes the figure, as one step to undo.
func (e *Editor) Edit(change func(*figure.Figure)) { e.edit(single, change) }

// Slide changes the figure as a slider does: changes in quick succession are undone together.
func (e *Editor) Slide(change func(*figure.Figure)) { e.edit(sliding, change) }

// SetGroup changes the group, unless its name is refused. An entry that had no answer in the last group is tried anew.
func (e *Editor) SetGroup(name string) (err error) {
	before, unanswered := e.figure.Group, e.unansweredTexts()
	e.Edit(func(f *figure.Figure) { err = f.Set("group", name) })

	if e.figure.Group != before && len(unanswered) > 0 && e.OffersGroup() {
		e.fillFields(unanswered)
		e.ask(question{inputs: e.typedInputs(), gesture: typing})
	}
	return err
}

// SwitchLetters changes between the letters S, T and Schoeneberg's T, U.
func (e *Editor) SwitchLetters() {
	e.Edit(func(f *figure.Figure) {
		if f.Letters == write.Standard {
			f.Letters = write.Schoeneberg
		} else {
			f.Letters = write.Standard
		}
	})
}

// Undo takes back the last edit or gesture.
func (e *Editor) Undo() { e.setFigure(e.history.undo(e.figure)) }

// Redo takes back an undo.
func (e *Editor) Redo() { e.setFigure(e.history.redo(e.figure)) }

func (e *Editor) edit(g gesture, change func(*figure.Figure)) {
	edited := e.figure
	change(&edited)
	endEvenSpacing(e.figure, &edited)
	if edited.Equal(e.figure) {
		return
	}

	// A sheet with such a panel could be saved, but not opened again.
	for k, panel := range edited.Panels {
		if _, err := edited.PanelFigure(panel); err != nil {
			e.SetStatus("That does not suit panel " + figure.PanelLetter(k) + ": " + err.Error())
			e.refresh()
			return
		}
	}

	if edited.Coding.Palette != e.figure.Coding.Palette {
		e.palette.chosen = true
	}

	if e.Playing() && !sameQuestion(e.figure, edited) { // or the new answer would stand where the old had got to
		edited.Topic.Time = restingTime
	}

	e.rememberScheme(edited)
	e.history.record(e.figure, g, time.Now())
	e.setFigure(edited)
}

// setFigure shows a figure, and asks its question if that is new.
func (e *Editor) setFigure(f figure.Figure) {
	old := e.figure
	e.figure = f

	if old.Topic.Name != f.Topic.Name { // each topic has its own marks
		e.rememberTopic(old)
		e.tools.points = nil
		e.dropMarkChanges()
	}

	if !sameQuestion(old, f) {
		e.sight.following = false
		e.Pause()
		e.setAnswer(nil)
		e.fillFields(f.Inputs())
		e.solveFigure()
	}

	e.refresh()
}

func sameQuestion(a, b figure.Figure) bool {
	return a.Group == b.Group &&
		a.Letters == b.Letters &&
		a.Topic.Name == b.Topic.Name &&
		maps.Equal(a.Inputs(), b.Inputs())
}
