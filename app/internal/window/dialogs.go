//go:build !nogui

package window

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// present shows a dialog, at least so wide.
func (u *ui) present(d dialog.Dialog, width float32) {
	u.dialogs = append(u.dialogs, d)
	d.SetOnClosed(func() {
		u.dialogs = slices.DeleteFunc(u.dialogs, func(open dialog.Dialog) bool { return open == d })
	})

	d.Show()
	d.Resize(fyne.NewSize(width, 0))
}

// dialogButtons returns two buttons that close a dialog and then act. The second is the one advised.
func dialogButtons(d dialog.Dialog, other string, otherwise func(), advised string, then func()) []fyne.CanvasObject {
	closing := func(action func()) func() {
		return func() {
			d.Hide()
			action()
		}
	}
	return []fyne.CanvasObject{widget.NewButton(other, closing(otherwise)), advisedButton(advised, closing(then))}
}

// Complain tells the user of a failure.
func (u *ui) Complain(title string, err error) {
	u.present(dialog.NewCustom(title, "Close", wrapped(err.Error()), u.window), 480)
}

// form shows labelled fields with a button. The dialog stays, with the reason,
// for as long as accept refuses; then what accept returned is done.
func (u *ui) form(
	title, verb string, accept func() (then func(), err error), fields ...fyne.CanvasObject,
) (submit func(string)) {
	var d dialog.Dialog

	closing := func() error {
		then, err := accept()
		if err != nil {
			return err
		}

		d.Hide()
		then()
		return nil
	}

	d, submit = u.stayingForm(title, verb, closing, fields...)
	return submit
}

// stayingForm is a form that its button does not close. It shows the reason for which act refuses.
func (u *ui) stayingForm(
	title, verb string, act func() error, fields ...fyne.CanvasObject,
) (_ dialog.Dialog, submit func(string)) {
	reason := newReason()
	content := container.NewVBox(container.New(layout.NewFormLayout(), fields...), reason.Label)
	d := dialog.NewCustomWithoutButtons(title, content, u.window)

	submit = func(string) {
		err := act()
		reason.set(err)
		if err != nil {
			d.Resize(fyne.NewSize(formWidth, 0))
		}
	}

	d.SetButtons([]fyne.CanvasObject{widget.NewButton("Cancel", d.Hide), advisedButton(verb, func() { submit("") })})
	u.present(d, formWidth)
	return d, submit
}

const formWidth = 560

// askForColor offers any colour, starting from one.
func (u *ui) askForColor(title string, offered color.Color, use func(color.NRGBA)) {
	picker := dialog.NewColorPicker(title, "", func(c color.Color) { use(straightColor(c)) }, u.window)
	picker.Advanced = true

	u.present(picker, 0)
	picker.SetColor(offered)
}
