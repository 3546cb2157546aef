package editor

import (
	"slices"
	"strconv"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// The keys of the preferences. What is read under them may be missing or damaged.
const (
	recentKey  = "recent"
	folderKey  = "folder"
	schemeKey  = "scheme"
	windowKey  = "window"
	exportKey  = "export"
	startedKey = "started"
	followKey  = "follow the steps"
)

// NewFigure returns the figure to start from, in the colour scheme that the user last chose.
func (e *Editor) NewFigure() figure.Figure {
	f := figure.Default()

	for _, scheme := range render.Schemes() {
		if slices.Contains(e.preferences.StringList(schemeKey), scheme.String()) {
			f.Style.Scheme = scheme
		}
	}
	return f
}

// Start is [Editor.Load] for the first document of a run. If none was named it shows a new figure, and the first time
// that this happens it welcomes the user.
func (e *Editor) Start(d figure.Document, path string) {
	if path != "" || d.IsLesson() || !d.Figure.Equal(figure.Default()) {
		e.Load(d, path)
		return
	}

	e.Load(figure.Document{Figure: e.NewFigure()}, "")

	if len(e.preferences.StringList(startedKey)) == 0 {
		e.preferences.SetStringList(startedKey, []string{"yes"})
		e.welcoming = true
		e.display.Changed(LessonPart)
	}
}

// Welcoming reports whether the first lesson and the gallery are on offer. A lesson takes the offer's place.
func (e *Editor) Welcoming() bool { return e.welcoming && !e.LessonOpen() && !e.Presenting() }

// EndWelcome withdraws the offer.
func (e *Editor) EndWelcome() {
	e.welcoming = false
	e.display.Changed(LessonPart)
}

// rememberScheme notes the scheme that an edit chooses. One that only comes with a file is not the user's choice.
func (e *Editor) rememberScheme(edited figure.Figure) {
	if edited.Style.Scheme != e.figure.Style.Scheme {
		e.preferences.SetStringList(schemeKey, []string{edited.Style.Scheme.String()})
	}
}

// WindowSize is in device-independent pixels.
type WindowSize struct{ Width, Height int }

func (s WindowSize) usable() bool {
	const leastSide, greatestSide = 300, 8192
	return min(s.Width, s.Height) >= leastSide && max(s.Width, s.Height) <= greatestSide
}

// WindowSize returns the size that the window last had, or the usual one.
func (e *Editor) WindowSize() WindowSize {
	var size WindowSize
	if sides := e.preferences.StringList(windowKey); len(sides) == 2 {
		size.Width, _ = strconv.Atoi(sides[0]) // 0 is not usable
		size.Height, _ = strconv.Atoi(sides[1])
	}

	if !size.usable() {
		return WindowSize{Width: 1280, Height: 720}
	}
	return size
}

// RememberWindowSize keeps a size for the end of presenting, and for the next run.
func (e *Editor) RememberWindowSize(size WindowSize) {
	e.preferences.SetStringList(windowKey, []string{strconv.Itoa(size.Width), strconv.Itoa(size.Height)})
}

// ExportSettings is what the user chose for a picture's export, as it was typed. The height is not among them, since
// it follows the picture's shape.
type ExportSettings struct {
	Ending      string // of the format
	Unit        string
	Width       string
	DPI         string
	Transparent bool
}

// ExportSettings returns those of the last export, and whether there was one.
func (e *Editor) ExportSettings() (ExportSettings, bool) {
	kept := e.preferences.StringList(exportKey)
	if len(kept) != 5 {
		return ExportSettings{}, false
	}

	transparent := kept[4] == "true"
	return ExportSettings{Ending: kept[0], Unit: kept[1], Width: kept[2], DPI: kept[3], Transparent: transparent}, true
}

// RememberExportSettings keeps settings for the next export.
func (e *Editor) RememberExportSettings(s ExportSettings) {
	kept := []string{s.Ending, s.Unit, s.Width, s.DPI, strconv.FormatBool(s.Transparent)}
	e.preferences.SetStringList(exportKey, kept)
}
