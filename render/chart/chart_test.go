package chart

import (
	"bytes"
	"errors"
	"math"
	"strings"
	"testing"

	"horocycle/render"
	"horocycle/render/camera"
)

var page = Page{Size: camera.Size{W: 300, H: 200}, Scale: 1}

func TestExtremesAreDrawnInTheSchemesColours(t *testing.T) {
	dark := page
	dark.Style.Scheme = render.Dark

	for _, points := range [][]Point{
		nil,
		{{0, math.Inf(-1)}},
		{{0, -0.3}, {1, -2000}, {2, math.NaN()}, {3, math.Inf(-1)}},
		{{1e17, 1e17}}, // where adding 1 changes nothing
	} {
		c := Chart{Y: Axis{Logarithmic: true}, Series: []Series{{Points: points, Dots: true, Joined: true}}}

		var svg, pdf bytes.Buffer
		if err := errors.Join(c.SVG(&svg, dark), c.PDF(&pdf, dark)); err != nil {
			t.Fatalf("%v: %v", points, err)
		}
		if strings.Contains(svg.String(), "NaN") || strings.Contains(svg.String(), "Inf") {
			t.Fatalf("%v: %.300s", points, svg.String())
		}
		if r, _, _, _ := c.Image(dark).At(1, 1).RGBA(); uint8(r>>8) != render.Dark.Color(render.BackgroundPart).R {
			t.Errorf("the background has the red %d", r>>8)
		}
	}
}

func TestTicksAreWrittenInTeX(t *testing.T) {
	ticks := Axis{Logarithmic: true}.ticks(-2500, 100, true)
	if ticks[0].Label != "0" || ticks[1].Label != "10^{-2000}" {
		t.Error(ticks)
	}

	ticks = Axis{}.ticks(-1, 2.4e9, false)
	if ticks[0].Label != "0" || ticks[3].Label != `1.5{\cdot}10^{9}` {
		t.Error(ticks)
	}
}
