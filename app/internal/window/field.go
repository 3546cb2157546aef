//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/topic"
)

// field is an input's label with its entry or its menu of choices, and beneath them its reading or its error.
type field struct {
	input   topic.Input
	content *fyne.Container

	entry   *entry    // nil for a choice
	menu    *dropDown // nil for a text
	options []topic.Option
	passing bool // it shows the value that the play bar has reached

	reason  reason
	reading *formula        // the input as it was understood
	row     *fyne.Container // that holds the reading
}

func (p *panel) newField(input topic.Input) *field {
	f := &field{input: input, reason: newReason(), reading: newFormula(stepType, anyLines)}
	f.row = container.New(readingLayout{}, f.reading)
	f.row.Hide()

	e := p.ui.editor
	var control fyne.CanvasObject
	if input.Type == topic.ChoiceType {
		f.menu = newDropDown(nil, func(string) { e.Submit(input.Key, f.options[f.menu.SelectedIndex()].Word) })
		control = f.menu
	} else {
		f.entry = entryWith("")
		f.entry.folds, f.entry.pasted = e, e.Pasted
		f.entry.PlaceHolder = input.Prompt()
		f.entry.OnSubmitted = func(string) { e.Submit(input.Key, f.entry.wholeText()) }
		f.entry.OnChanged = func(string) {
			if !p.following {
				e.Type(input.Key, f.entry.wholeText())
			}
		}
		control = f.entry
	}

	if input.Type == topic.FormulaType {
		f.entry.pasted = e.PastedFormula
		load := p.ui.quietButton("", theme.FolderOpenIcon(), p.ui.chooseSeries)
		control = container.NewBorder(nil, nil, nil, load, f.entry)
	}

	top := labelled(input.Label, control)
	f.content = container.New(layout.NewCustomPaddedVBoxLayout(0), top, f.row, f.reason.Label)
	return f
}

func (f *field) hasCursor(c fyne.Canvas) bool { return f.entry != nil && c.Focused() == f.entry }

// showOptions fills a menu with the choices that now suit.
func (f *field) showOptions(e *editor.Editor) {
	if f.menu == nil {
		return
	}

	options, chosen := e.FieldOptions(f.input)
	f.options = options
	f.menu.Options = nil
	for _, option := range options {
		f.menu.Options = append(f.menu.Options, option.Title)
	}

	if f.menu.Selected != chosen {
		f.menu.Selected = chosen // SetSelected would choose it again
		f.menu.Refresh()
	}
}
