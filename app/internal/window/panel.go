//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

const (
	panelWidth = 320
	labelWidth = 96
	textWidth  = panelWidth - 28
)

// panel is the right panel, made from the topic's declaration: its inputs, its
// answer and its steps.
type panel struct {
	ui      *ui
	content *fyne.Container
	topic   *topic.Topic // that the fields were made for

	question    *fyne.Container
	hint        *widget.Label
	facts       *factTable
	upper       *container.Scroll
	fields      map[string]*field
	more        *widget.Button
	unfolded    bool // the rare fields are shown
	terms       *termLine
	other       reason // for an error that belongs to no field
	details     *details
	copy, links *widget.Button
	following   bool
}

func newPanel(u *ui) *panel {
	p := &panel{
		ui:       u,
		question: container.New(layout.NewCustomPaddedVBoxLayout(2)),
		facts:    newFactTable(u),
		terms:    newTermLine(u),
		other:    newReason(),
		details:  newDetails(u),
	}
	p.more = u.quietButton("", nil, p.toggleMore)
	p.copy = u.menuButton("Copy as", theme.ContentCopyIcon(), u.copyItems)
	p.links = u.menuButton("See also", nil, p.linkItems)

	p.upper = container.NewVScroll(container.NewVBox(p.question, p.other.Label, widget.NewSeparator(), p.facts.content))
	answer := container.New(answerLayout{p}, p.upper, p.details.tabs, p.details.veil)
	buttons := container.NewGridWithRows(1, p.copy, p.links)
	foot := container.New(layout.NewCustomPaddedVBoxLayout(0), p.terms.content, buttons)

	p.content = container.NewBorder(nil, foot, nil, nil, answer)
	p.makeFields()
	return p
}

// makeFields makes the fields of the editor's topic, or of none.
func (p *panel) makeFields() {
	p.topic = p.ui.editor.Topic()
	p.fields = map[string]*field{}
	p.unfolded = false
	p.question.RemoveAll()
	p.upper.ScrollToTop()

	p.hint = wrapped(p.ui.editor.Hint())
	p.question.Add(p.hint)
	if p.topic == nil {
		return
	}

	for _, input := range p.ui.editor.Fields() {
		p.fields[input.Key] = p.newField(input)
		p.question.Add(p.fields[input.Key].content)
	}

	examples := p.ui.menuButton("Examples", nil, p.exampleItems)
	help := p.ui.quietButton("", theme.HelpIcon(), p.ui.showTopicHelp)
	p.question.Add(container.NewHBox(examples, p.more, layout.NewSpacer(), help))
}

// toggleMore shows the rare fields, or puts them away.
func (p *panel) toggleMore() {
	p.unfolded = !p.unfolded
	p.showApplicable()
}

// showApplicable shows the fields and the terms that apply. It lays out only a change, since it runs for each move of
// a drag.
func (p *panel) showApplicable() {
	e := p.ui.editor
	if e.Topic() != p.topic {
		return
	}

	changed, anySpare := false, false
	for _, f := range p.fields {
		use := e.FieldUse(f.input)
		anySpare = anySpare || use == editor.Spare

		// A field does not vanish from under the cursor, as it would when its text is deleted.
		wanted := use == editor.Used || use == editor.Spare && p.unfolded || f.hasCursor(p.ui.window.Canvas())
		changed = changed || wanted != f.content.Visible()
		setVisible(f.content, wanted)
		f.showOptions(e)
	}

	if hint := e.Hint(); hint != p.hint.Text {
		p.hint.SetText(hint)
		changed = true
	}

	title := "More options"
	if p.unfolded {
		title = "Fewer options"
	}
	if p.more.Text != title || p.more.Visible() != anySpare {
		p.more.SetText(title)
		setVisible(p.more, anySpare)
		changed = true
	}

	newTerms := p.terms.show(e.Terms())
	if newTerms || changed {
		p.relayout()
	}
}

func (p *panel) exampleItems() (items []*fyne.MenuItem) {
	for _, example := range p.topic.Examples {
		items = append(items, fyne.NewMenuItem(example.Title, func() { p.ui.editor.ChooseExample(example) }))
	}
	return items
}

func (p *panel) showFields() {
	if p.ui.editor.Topic() != p.topic {
		p.makeFields()
	}

	p.following = true
	for key, f := range p.fields {
		if f.entry != nil {
			f.entry.setWholeText(p.ui.editor.FieldText(key))
		}
	}
	p.following = false
	p.showApplicable()
}

func (p *panel) showErrors() {
	for key, f := range p.fields {
		f.reason.set(p.ui.editor.FieldError(key))
	}
	p.other.set(p.ui.editor.GeneralError())
	p.facts.grey()
	p.details.grey()
	p.showApplicable()
	p.showReadings()
	p.relayout()
}

func (p *panel) showReadings() {
	for key, f := range p.fields {
		reading := p.ui.editor.FieldReading(key)
		if reading != nil {
			f.reading.setBriefly(reading.Format(write.Display))
		}
		setVisible(f.row, reading != nil)
	}
}

func (p *panel) relayout() {
	p.upper.Content.Refresh()
	p.content.Refresh()
}

func (p *panel) showAnswer() {
	answer := p.ui.editor.Answer()
	setVisible(p.copy, answer != nil)
	setVisible(p.links, answer != nil && len(answer.Links) > 0)

	p.facts.show(answer)
	p.showReadings()
	p.details.showAnswer()
	p.showApplicable()
	p.relayout()
}

// followSweep keeps the panel in step with the picture while the play bar moves an input.
func (p *panel) followSweep() {
	if answer := p.ui.editor.Answer(); answer == nil || answer.Playback != topic.Sweep {
		return
	}

	moved, passing := p.facts.follow(), p.ui.editor.PassingInputs()
	p.following = true
	for key, f := range p.fields {
		text, passes := passing[key]
		if passes && f.row.Visible() { // the reading is of the value that has been left
			f.row.Hide()
			moved = true
		}

		if !passes && f.passing {
			text = p.ui.editor.FieldText(key)
		}
		if (passes || f.passing) && !f.hasCursor(p.ui.window.Canvas()) {
			f.entry.setWholeText(text)
		}
		f.passing = passes
	}
	p.following = false

	if moved {
		p.relayout()
	}
}

func (p *panel) linkItems() (items []*fyne.MenuItem) {
	for _, link := range p.ui.editor.Answer().Links {
		items = append(items, fyne.NewMenuItem(link.Title, func() { p.ui.editor.FollowLink(link) }))
	}
	return items
}
