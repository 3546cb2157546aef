//go:build !nogui

// Package window is the desktop window. It edits a figure and shows its picture
// and answer; it computes nothing itself.
//
// Everything here runs on Fyne's goroutine, except the jobs given to a worker.
package window

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/assets"
)

const appID = "org.horocycle.Horocycle"

type ui struct {
	app    fyne.App
	window fyne.Window

	figure  figure.Figure
	answer  *topic.Answer // nil if there is no topic, or no answer to it
	history history
	saved   figure.Figure
	path    string // of the figure's own file, if it has one
	solver  worker
	asked   int // counts questions, so that a late answer to an old one is dropped

	picture     *picture
	controls    *controls
	panel       *panel
	transport   *transport
	status      *widget.Label
	left, right fyne.CanvasObject
	root        *fyne.Container
	look        look
	dialogs     []dialog.Dialog // those that are open, the top one last
}

var errNoDisplay = errors.New("there is no display to open the window on; set DISPLAY, or use a command such as render (see horocycle --help)")

// Show opens the window on a figure, and returns when it closes or ctx ends.
func Show(ctx context.Context, f figure.Figure, path string) (err error) {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errNoDisplay
	}
	started := false
	defer func() {
		if !started { // Fyne panics, or just returns, if the display will not open
			_ = recover()
			err = fmt.Errorf("the display %q could not be opened with OpenGL; commands such as render need none", os.Getenv("DISPLAY"))
		}
	}()
	// A plain build does not embed FyneApp.toml.
	app.SetMetadata(fyne.AppMetadata{ID: appID, Name: "Horocycle", Migrations: map[string]bool{"fyneDo": true}})
	a := app.NewWithID(appID)
	a.SetIcon(fyne.NewStaticResource("icon.png", assets.Icon))
	a.Lifecycle().SetOnStarted(func() { started = true })
	u := newUI(a)
	u.load(f, path)
	defer context.AfterFunc(ctx, func() { fyne.Do(a.Quit) })()
	u.window.ShowAndRun()
	return nil
}

func newUI(a fyne.App) *ui {
	u := &ui{app: a, status: widget.NewLabel(""), solver: worker{patience: solvePatience}}
	a.Settings().SetTheme(u.look)
	u.window = a.NewWindow("Horocycle")
	u.status.Truncation = fyne.TextTruncateEllipsis
	u.picture, u.controls, u.panel, u.transport = newPicture(u), newControls(u), newPanel(u), newTransport(u)
	u.left = container.NewBorder(nil, nil, nil, widget.NewSeparator(), column(controlsWidth, u.controls.content))
	u.right = container.NewBorder(nil, nil, widget.NewSeparator(), nil, column(panelWidth, u.panel.content))
	u.root = container.NewBorder(nil, container.NewVBox(widget.NewSeparator(), u.status), u.left, u.right,
		container.NewBorder(nil, u.transport.content, nil, nil, u.picture))
	u.window.SetContent(u.root)
	u.window.SetPadded(false)
	u.window.SetMainMenu(u.menu())
	u.window.Canvas().SetOnTypedKey(u.typedKey)
	u.window.Canvas().SetOnTypedRune(u.typedRune)
	u.window.SetCloseIntercept(u.quit)
	u.window.SetMaster()
	u.window.Resize(fyne.NewSize(1280, 720))
	return u
}

// fold hides a side panel, or brings it back.
func (u *ui) fold(side fyne.CanvasObject) {
	setVisible(side, !side.Visible())
	u.root.Refresh()
}

func setVisible(o fyne.CanvasObject, visible bool) {
	if visible && !o.Visible() {
		o.Show()
	} else if !visible && o.Visible() {
		o.Hide()
	}
}

// fixedWidth lays out a side panel, whose width does not follow its contents.
type fixedWidth float32

func column(width float32, content fyne.CanvasObject) fyne.CanvasObject {
	return container.New(fixedWidth(width), container.NewPadded(content))
}

func (w fixedWidth) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(float32(w), 0) }

func (fixedWidth) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func heading(text string) fyne.CanvasObject {
	label := widget.NewLabel(text)
	label.Importance = widget.LowImportance
	return label
}

func wrapped(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}
