//go:build !nogui

package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
)

// Fyne gives every key to the control that has the focus, and a click focuses a control.
// Ours pass on the window's own keys, and a click leaves no focus on a menu, a box or a slider.

var windowKeys = []fyne.KeyName{fyne.KeyEscape, fyne.KeyF1, fyne.KeyF5, fyne.KeyPageUp, fyne.KeyPageDown}

// typeInto gives a key to a control, or to the window if it is one of the window's.
func typeInto(control fyne.CanvasObject, typed func(*fyne.KeyEvent), key *fyne.KeyEvent) {
	c := fyne.CurrentApp().Driver().CanvasForObject(control)
	if c != nil && slices.Contains(windowKeys, key.Name) {
		c.Unfocus()
		c.OnTypedKey()(key)
	} else {
		typed(key)
	}
}

// tapOnly taps a control, which does not ask for the focus while it believes that it has it.
func tapOnly(control interface {
	fyne.Focusable
	fyne.Tappable
}, e *fyne.PointEvent) {
	control.FocusGained()
	control.Tapped(e)
	control.FocusLost()
}

type dropDown struct{ widget.Select }

func newDropDown(options []string, changed func(string)) *dropDown {
	d := &dropDown{widget.Select{Options: options, OnChanged: changed, PlaceHolder: " "}}
	d.ExtendBaseWidget(d)
	return d
}

func (d *dropDown) Tapped(e *fyne.PointEvent)   { tapOnly(&d.Select, e) }
func (d *dropDown) TypedKey(key *fyne.KeyEvent) { typeInto(d, d.Select.TypedKey, key) }

type checkBox struct{ widget.Check }

func newCheckBox(label string, checked bool, changed func(bool)) *checkBox {
	c := &checkBox{widget.Check{Text: label, Checked: checked, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

func (c *checkBox) Tapped(e *fyne.PointEvent)   { tapOnly(&c.Check, e) }
func (c *checkBox) TypedKey(key *fyne.KeyEvent) { typeInto(c, c.Check.TypedKey, key) }

type slider struct{ widget.Slider }

func newSlider(least, most float64) *slider {
	s := &slider{widget.Slider{Min: least, Max: most, Step: 1}}
	s.ExtendBaseWidget(s)
	return s
}

func (s *slider) Tapped(e *fyne.PointEvent)   { tapOnly(&s.Slider, e) }
func (s *slider) TypedKey(key *fyne.KeyEvent) { typeInto(s, s.Slider.TypedKey, key) }

type rowList struct{ widget.List }

func newList(length func() int, create func() fyne.CanvasObject, update func(int, fyne.CanvasObject)) *rowList {
	l := &rowList{widget.List{Length: length, CreateItem: create, UpdateItem: update}}
	l.ExtendBaseWidget(l)
	return l
}

func (l *rowList) TypedKey(key *fyne.KeyEvent) { typeInto(l, l.List.TypedKey, key) }

// menuEntry is a text field with a menu of common texts.
type menuEntry struct{ widget.SelectEntry }

func newMenuEntry(options []string) *menuEntry {
	e := &menuEntry{}
	e.ExtendBaseWidget(e)
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.TextStyle = fieldStyle
	e.SetOptions(options)
	return e
}

func (e *menuEntry) TypedKey(key *fyne.KeyEvent) { typeInto(e, e.SelectEntry.TypedKey, key) }

type entry struct {
	widget.Entry
	folds  *editor.Editor      // keeps the long texts of a topic's input; nil in other fields
	pasted func(string) string // what such an input takes in for a pasted text
}

func entryWith(text string) *entry {
	e := &entry{}
	e.ExtendBaseWidget(e)
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.TextStyle = fieldStyle
	e.SetText(text)
	return e
}

func paragraphEntry(text string) *entry {
	e := entryWith(text)
	e.MultiLine, e.Wrapping = true, fyne.TextWrapWord
	e.TextStyle = fyne.TextStyle{}
	e.SetMinRowsVisible(5)
	return e
}

func (e *entry) TypedKey(key *fyne.KeyEvent) { typeInto(e, e.Entry.TypedKey, key) }

// focus puts the cursor in a field, with its text selected.
func (u *ui) focus(e *entry) {
	u.window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}
