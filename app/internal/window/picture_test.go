package window

import (
	"testing"

	"fyne.io/fyne/v2"
)

// The picture's height rounds to 300 each time, but its rounded edges are not always so far apart.
func TestThePictureHasAPixelForEachThatItFills(t *testing.T) {
	u := newUser(t)
	u.settle()

	p, heights := u.picture, map[int]bool{}
	p.Resize(fyne.NewSize(400, 300.4))
	for tenths := range 10 {
		p.Move(fyne.NewPos(0, float32(tenths)/10))
		p.raster.Generator(400, 300)
		heights[u.editor.Size().H] = true
	}

	if len(heights) != 2 || !heights[300] || !heights[301] {
		t.Errorf("the heights are %v, want 300 and 301", heights)
	}
}
