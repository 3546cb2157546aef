package editor

import (
	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/palette"
)

// paletteChoice is who decides the palette. The editor does, for each typed function, until the user or a file has.
type paletteChoice struct {
	chosen bool            // by the user or a file
	picked palette.Palette // the last that the editor put in place of the default
}

// picksPalette reports whether the editor is to find a palette for a figure that is being tried.
func (e *Editor) picksPalette(tried figure.Figure) bool {
	return tried.Function != e.figure.Function && tried.Layers.Has(render.Function) && e.paletteIsOpen()
}

func (e *Editor) paletteIsOpen() bool {
	present := e.figure.Coding.Palette
	return !e.palette.chosen && (present == palette.Ponweiser || present == e.palette.picked)
}

// pickPalette turns to a palette that suits the function, and says so. Dusk shows any function, so it is not left
// for the default.
func (e *Editor) pickPalette(suited palette.Palette) {
	present := e.figure.Coding.Palette
	if suited == present || !e.paletteIsOpen() || present == palette.Dusk && suited == palette.Ponweiser {
		return
	}

	e.figure.Coding.Palette = suited
	if suited == palette.Ponweiser {
		e.SetStatus("The palette is Vivid again, which suits this function.")
		return
	}

	e.palette.picked = suited
	if suited == palette.Relief {
		e.SetStatus("The palette is now Relief, since this function is positive. “Layers and colours” has others.")
		return
	}
	e.SetStatus("The palette is now Dusk, which shows values of any size. “Layers and colours” has others.")
}

// SetRatio changes the ratio of |f| from one step of brightness to the next, unless its text is refused.
// With no text it suits the function by itself.
func (e *Editor) SetRatio(text string) (err error) {
	e.Edit(func(f *figure.Figure) { err = f.Set("ratio", text) })
	return err
}
