//go:build !nogui

package window

import (
	"cmp"
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
)

func setVisible(o fyne.CanvasObject, visible bool) {
	if visible && !o.Visible() {
		o.Show()
	} else if !visible && o.Visible() {
		o.Hide()
	}
}

func setEnabled(w fyne.Disableable, enabled bool) {
	if enabled && w.Disabled() {
		w.Enable()
	} else if !enabled && !w.Disabled() {
		w.Disable()
	}
}

func heading(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Importance = widget.LowImportance
	return label
}

func wrapped(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}

// aside is a few small, grey words.
func aside(text string) *widget.Label {
	label := heading(text)
	label.SizeName = theme.SizeNameCaptionText
	return label
}

// reason says beneath a field why its entry was refused.
type reason struct{ *widget.Label }

func newReason() reason {
	r := reason{wrapped("")}
	r.Importance = widget.DangerImportance
	r.Hide()
	return r
}

func (r reason) set(err error) {
	setVisible(r.Label, err != nil)
	if err != nil {
		r.SetText(editor.Reason(err))
	}
}

func advisedButton(text string, tapped func()) *widget.Button {
	return &widget.Button{Text: text, Importance: widget.HighImportance, OnTapped: tapped}
}

// quietButton has no fill, and leaves the keys to the picture.
func (u *ui) quietButton(label string, icon fyne.Resource, action func()) *widget.Button {
	button := widget.NewButtonWithIcon(label, icon, func() {
		u.window.Canvas().Unfocus()
		action()
	})
	button.Importance = widget.LowImportance
	return button
}

func (u *ui) menuButton(label string, icon fyne.Resource, items func() []*fyne.MenuItem) *widget.Button {
	button := widget.NewButtonWithIcon(label+" ▾", icon, nil)
	button.OnTapped = func() { u.popUpBeneath(items(), button) }
	return button
}

func (u *ui) popUp(items []*fyne.MenuItem, at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), u.window.Canvas(), at)
}

func (u *ui) popUpBeneath(items []*fyne.MenuItem, button fyne.CanvasObject) {
	corner := u.app.Driver().AbsolutePositionForObject(button)
	u.popUp(items, corner.AddXY(0, button.Size().Height))
}

// newPopUp returns one that stays open at a click between its controls. Fyne's knows its inside only once resized.
func (u *ui) newPopUp(width float32, content fyne.CanvasObject) *widget.PopUp {
	popUp := widget.NewPopUp(container.New(leastWidth(width), container.NewPadded(content)), u.window.Canvas())
	popUp.Resize(popUp.MinSize())
	return popUp
}

// newWidthSlider runs from a quarter of the usual width to four times it. Its function shows a factor, where 0
// stands for 1.
func newWidthSlider(changed func(factor float64)) (s *slider, show func(factor float64)) {
	s = newSlider(-2, 2)
	s.Step = 0.25
	s.OnChanged = func(power float64) { changed(math.Round(100*math.Exp2(power)) / 100) }

	return s, func(factor float64) { s.SetValue(math.Log2(cmp.Or(factor, 1))) }
}

func straightColor(c color.Color) color.NRGBA { return color.NRGBAModel.Convert(c).(color.NRGBA) }
