package editor

import (
	"strings"
	"testing"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

func TestARefusedExtentLeavesTheFigureAlone(t *testing.T) {
	withUser(t, func(u *user) {
		taken := Bounds{Denominator: "7", From: "1/3", To: "1"}
		expect(u, "the error", u.SetBounds(taken), nil)

		for refused, start := range map[Bounds]string{
			{Denominator: "7.5"}:                   "Denominator: ",
			{Depth: "41"}:                          "Depth: ",
			{Depth: "3", To: "i"}:                  "Cusps to: ",
			{Denominator: "7", From: "1", To: "0"}: "the interval of cusps is empty",
		} {
			if err := u.SetBounds(refused); err == nil || !strings.HasPrefix(Reason(err), start) {
				t.Errorf("%+v gives %v", refused, err)
			}
			expect(u, "the bounds", BoundsOf(u.Figure()), taken)
		}

		expect(u, "the error", u.SetBounds(Bounds{From: "1/3", To: "1"}), nil)
		expect(u, "the extent without a bound", u.Figure().Extent, figure.Extent{})
	})
}

func TestEvenSpacingLastsWhileItSuits(t *testing.T) {
	withUser(t, func(u *user) {
		u.SpaceEvenly(true)
		u.settle()
		expect(u, "the error", u.Figure().Check(t.Context()), nil)
		expect(u, "the spacing", u.Figure().Extent.Spacing, render.EvenSpacing)

		u.SetModel(camera.HalfPlane)
		u.settle()
		expect(u, "the spacing in the half-plane", u.Figure().Extent.Spacing, render.TrueSpacing)
	})
}
