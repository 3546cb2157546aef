//go:build !nogui

// Package window is the desktop window. It shows an [editor.Editor] and passes the user's actions on to it, and has no
// state but that of its widgets. Everything here runs on Fyne's goroutine.
package window

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
	"horocycle/assets"
)

const appID = "org.horocycle.Horocycle"

// ui is the window's widgets, and the editor's display.
type ui struct {
	app    fyne.App
	window fyne.Window
	editor *editor.Editor

	systemDialog *editor.SystemDialog // nil if files are chosen in our own

	picture    *picture
	welcome    fyne.CanvasObject
	lessonBar  *lessonBar
	sheetBar   *sheetBar
	presentBar *presentBar
	toolMenu   *dropDown
	controls   *controls
	panel      *panel
	transport  *transport
	status     *widget.Label
	markCard   *markCard
	style      *stylePopUp // nil until it is opened

	root          *fyne.Container
	right, footer fyne.CanvasObject
	folded        []fyne.CanvasObject // for presenting
	look          look
	conditions    []condition     // of the menus' items
	dialogs       []dialog.Dialog // those that are open, the top one last
}

var errNoDisplay = errors.New(
	"there is no display to open the window on; set DISPLAY, or use a command such as render (see horocycle --help)")

// Show opens the window on a figure, and returns when it closes or ctx ends.
func Show(ctx context.Context, d figure.Document, path string) (err error) {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errNoDisplay
	}

	started := false
	defer func() {
		if !started { // Fyne panics, or just returns, if the display will not open
			_ = recover()
			err = fmt.Errorf("the display %q could not be opened with OpenGL; commands such as render need none",
				os.Getenv("DISPLAY"))
		}
	}()

	debug.SetGCPercent(40) // the heap is mostly pixels, which cost the collector nothing

	// A plain build does not embed FyneApp.toml.
	app.SetMetadata(fyne.AppMetadata{
		ID:         appID,
		Name:       "Horocycle",
		Version:    assets.Version,
		Migrations: map[string]bool{"fyneDo": true},
	})

	a := app.NewWithID(appID)
	a.SetIcon(fyne.NewStaticResource("icon.png", assets.Icon))

	// Whatever is still being computed ends with the window.
	editing, stopEditing := context.WithCancel(ctx)
	defer stopEditing()

	u := newUI(editing, a, fyne.Do, recoveryFolder())
	u.systemDialog = editor.FindSystemDialog()
	u.editor.Start(d, path)
	a.Lifecycle().SetOnStarted(func() {
		started = true
		releaseConsole()
		a.Settings().SetTheme(u.look) // Fyne repaints for a theme only once it runs
		u.editor.OfferRecovered()
	})

	defer context.AfterFunc(ctx, func() { fyne.Do(a.Quit) })()
	u.window.ShowAndRun()
	return nil
}

// recoveryFolder returns "" if the user has no configuration folder.
func recoveryFolder() string {
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "horocycle")
}

func newUI(ctx context.Context, a fyne.App, dispatch func(func()), recoveryFolder string) *ui {
	u := &ui{app: a}
	u.editor = editor.New(ctx, editor.Options{
		Display:        u,
		Preferences:    a.Preferences(),
		Dispatch:       dispatch,
		RecoveryFolder: recoveryFolder,
	})

	a.Settings().SetTheme(u.look)
	u.window = a.NewWindow("Horocycle")
	u.window.SetContent(u.layOut())
	u.window.SetPadded(false)
	u.showMenu()

	u.window.Canvas().SetOnTypedKey(u.typedKey)
	u.window.Canvas().SetOnTypedRune(u.typedRune)
	u.window.SetOnDropped(u.dropped)
	u.window.SetCloseIntercept(u.quit)
	u.window.SetMaster()
	u.restoreSize()

	return u
}

// layOut makes the widgets, and returns their root.
func (u *ui) layOut() fyne.CanvasObject {
	u.status = widget.NewLabel("")
	u.status.Truncation = fyne.TextTruncateEllipsis
	u.welcome = newWelcome(u)
	u.lessonBar = newLessonBar(u.editor)
	u.sheetBar = newSheetBar(u)
	u.toolMenu = newToolMenu(u.editor)
	u.picture = newPicture(u)
	u.markCard = newMarkCard(u)
	u.controls = newControls(u)
	u.panel = newPanel(u)
	u.transport = newTransport(u)
	u.presentBar = newPresentBar(u)

	u.footer = container.NewVBox(widget.NewSeparator(), u.status)
	u.right = container.NewBorder(nil, nil, widget.NewSeparator(), nil, column(panelWidth, u.panel.content))
	beneath := container.NewVBox(u.transport.content, u.presentBar.content)
	above := container.NewVBox(u.welcome, u.lessonBar.content, u.sheetBar.content)
	middle := container.NewBorder(above, beneath, nil, nil, u.markCard.over(u.picture))
	u.root = container.NewBorder(u.controls.content, u.footer, nil, u.right, middle)

	return u.root
}

func (u *ui) quit() {
	u.rememberSize()
	u.editor.Quit(u.app.Quit)
}

// fold hides a side panel, or brings it back.
func (u *ui) fold(side fyne.CanvasObject) {
	setVisible(side, !side.Visible())
	u.root.Refresh()
}
