//go:build !nogui

package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render/camera"
)

const topicWidth, groupWidth, menuWidth = 235, 130, 115

// controls is the bar above the picture: topic, group, model, layers, drawing, undo and export.
type controls struct {
	ui      *ui
	content *fyne.Container
	topic   *widget.Button
	layers  *fyne.Container // in the pop-up
	popUp   *widget.PopUp   // nil until it is opened
	followers
}

// followers are widgets that follow the figure. While they do, they make no edits.
type followers struct {
	updates   []func(figure.Figure)
	following bool
}

func (w *followers) show(f figure.Figure) {
	w.following = true
	for _, update := range w.updates {
		update(f)
	}
	w.following = false
}

func newControls(u *ui) *controls {
	c := &controls{ui: u}
	c.topic = c.topicButton()
	c.layers = c.layerChoices()
	group, reason := c.group()

	choices := container.NewHBox(
		container.New(leastWidth(topicWidth), c.topic),
		group,
		c.models(),
		c.layersButton(),
		container.NewCenter(heading("Draw")),
		container.New(leastWidth(menuWidth), u.toolMenu))

	undo := c.ui.quietButton("", theme.ContentUndoIcon(), u.editor.Undo)
	redo := c.ui.quietButton("", theme.ContentRedoIcon(), u.editor.Redo)
	actions := container.NewHBox(undo, redo, c.ui.quietButton("Export…", nil, u.exportPicture))

	c.updates = append(c.updates, func(figure.Figure) {
		setEnabled(undo, u.editor.CanUndo())
		setEnabled(redo, u.editor.CanRedo())
		u.toolMenu.Options = titlesOf(u.editor.OfferedTools(), toolTitles)
	})

	bar := container.NewPadded(container.NewBorder(nil, nil, choices, actions))
	c.content = container.New(layout.NewCustomPaddedVBoxLayout(0), bar, reason.Label, widget.NewSeparator())
	return c
}

func (c *controls) topicButton() *widget.Button {
	button := widget.NewButton("", c.ui.chooseTopic)
	button.Importance = widget.HighImportance

	c.updates = append(c.updates, func(figure.Figure) {
		title := noTopic
		if t := c.ui.editor.Topic(); t != nil {
			title = t.Title
		}

		title += " ▾"
		if button.Text != title {
			button.SetText(title)
		}
	})
	return button
}

// models is shown only for the hyperbolic plane.
func (c *controls) models() fyne.CanvasObject {
	e := c.ui.editor
	menu := c.selector(titlesOf(camera.Models(), modelTitles),
		func(f figure.Figure) int { return int(f.View.Model) },
		func(k int) { e.SetModel(camera.Models()[k]) })

	sized := container.New(leastWidth(menuWidth), menu)
	c.showWhile(sized, e.ShowsHyperbolicPlane)
	return sized
}

// showWhile shows a control only while it applies.
func (c *controls) showWhile(control fyne.CanvasObject, applies func() bool) {
	c.updates = append(c.updates, func(figure.Figure) {
		if applies() != control.Visible() {
			setVisible(control, applies())
			c.content.Refresh()
		}
	})
}

func (c *controls) edit(change func(*figure.Figure)) {
	if !c.following {
		c.ui.editor.Edit(change)
	}
}

func (c *controls) selector(options []string, current func(figure.Figure) int, choose func(int)) *dropDown {
	s := newDropDown(options, func(option string) {
		k := slices.Index(options, option)
		if !c.following && k != current(c.ui.editor.Figure()) {
			choose(k)
		}
	})
	c.updates = append(c.updates, func(f figure.Figure) {
		if k := current(f); k != s.SelectedIndex() {
			s.SetSelectedIndex(k)
		}
	})
	return s
}

// choice edits a field of the figure that has one of a few values.
func choice[T comparable](c *controls, values []T, titles map[T]string, field func(*figure.Figure) *T) *dropDown {
	return c.selector(titlesOf(values, titles), func(f figure.Figure) int { return slices.Index(values, *field(&f)) },
		func(k int) { c.edit(func(f *figure.Figure) { *field(f) = values[k] }) })
}

// group is a field with a menu of the common groups; any other can be typed.
func (c *controls) group() (fyne.CanvasObject, reason) {
	common := c.ui.editor.CommonGroups()
	entry := newMenuEntry(common)
	reason := newReason()

	entry.OnSubmitted = func(text string) {
		reason.set(c.ui.editor.SetGroup(text))
		c.ui.root.Refresh()
	}
	entry.OnChanged = func(text string) {
		if slices.Contains(common, text) && !c.following {
			entry.OnSubmitted(text)
		}
	}

	shown := ""
	c.updates = append(c.updates, func(f figure.Figure) {
		if suited := c.ui.editor.CommonGroups(); !slices.Equal(suited, common) {
			common = suited
			entry.SetOptions(common)
		}

		if f.Group != shown {
			shown = f.Group
			if entry.Text != shown {
				entry.SetText(shown)
			}
			reason.set(nil)
		}
	})

	field := container.NewHBox(container.NewCenter(heading("Group")), container.New(leastWidth(groupWidth), entry))
	c.showWhile(field, c.ui.editor.OffersGroup)
	return field, reason
}
