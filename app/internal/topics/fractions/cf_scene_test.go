package fractions_test

import (
	"math/cmplx"
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestTheTravellerStaysInSight(t *testing.T) {
	for x, terms := range map[string]string{"[0;2,10^12,3,294,(1)]": "", "pi": "3000"} {
		a := topictest.Ask(t, "cf", "", x, "terms", terms).Answer()
		for k := range 60 {
			now := topictest.Moment(1.03 + 0.07*float64(k%30) + float64(k/30*(a.Steps-5)))
			now.View = a.Camera(now)
			at, ok := now.View.PixelOf(now.Size, a.Scene(t.Context(), now).Dots[0].Place)
			if !ok || cmplx.Abs(now.Size.Offset(at)) > 600 {
				t.Errorf("%v at %.2f: it is at %v", x, now.Time, at)
			}
		}
	}
}
