package editor

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
)

const traces = "# Trace form for 11.2.a.a, downloaded on a Monday.\n\n" +
	"[0, 1, -2, -1, 2, 1, 2, -2, 0, -2, -2, 1, -2, 4, 4, -1, -4, -2, 4, 0, 2, 2, -2, -1, 0, -4, -8, 5, -4, " +
	"0, 2, 7, 8, " +
	"-1, 4, -2, -4, 3, 0, -4, 0, -8, -4, -6, 2, -2, 2, 8, 4, -3, 8]\n"

func TestADroppedFileOfTracesLeadsToItsNewformAndDomain(t *testing.T) {
	path := filepath.Join(t.TempDir(), "11.2.a.a.traces.txt")
	if err := os.WriteFile(path, []byte(traces), 0o600); err != nil {
		t.Fatal(err)
	}

	withUser(t, func(u *user) {
		u.Drop(path)
		u.settle()
		if f := u.Figure(); f.Topic.Name != "eval" || f.Function != strings.TrimSpace(traces) {
			u.Fatalf("the topic %s has the function %s", f.Topic.Name, f.Function)
		}

		for range 2 {
			u.FollowLink(u.Answer().Links[0])
			u.settle()
		}

		f := u.Figure()
		isNewform := strings.HasPrefix(f.Function, "newform(11, 2, ")
		if !isNewform || f.Group != "gamma0(11)" || !f.Layers.Has(render.Domain) {
			u.Errorf("the links lead to %s in %s", f.Function, f.Group)
		}

		u.Drop(path + ".gone")
		u.settle()
		if len(u.screen.complaints) != 1 || !u.Figure().Equal(f) {
			u.Errorf("a missing file gives the complaints %q", u.screen.complaints)
		}
	})
}

func TestASeriesIsDrawnThoughThePointIsTooLow(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		u.Type(topic.MainKey, "0.3+0.0001i")
		u.Submit(topic.FunctionKey, "[1,-2,-1,2]")
		u.settle()

		if u.Figure().Function != "[1,-2,-1,2]" || u.Answer().Lack == nil {
			u.Errorf("the function is %s, and the refusal %v", u.Figure().Function, u.FieldError(topic.FunctionKey))
		}
	})
}

func TestALongTextIsFoldedAndCanBeTypedRound(t *testing.T) {
	withUser(t, func(u *user) {
		list := "[" + strings.Repeat("−12,", 100_000) + "1]"
		for _, text := range []string{traces, list, strings.Repeat("τ", 999), "j\n"} {
			shown := u.Folded(text)
			fits := len(shown) <= 120 && !strings.ContainsAny(shown, "\n#")
			if !fits || u.Unfolded("abs("+shown+")") != "abs("+text+")" {
				u.Errorf("%.20q is folded to %q", text, shown)
			}
		}
	})
}

func TestTheParameterStaysWhereThePlayBarStops(t *testing.T) {
	withUser(t, func(u *user) {
		u.Resize(testSize, 1)
		u.turnToTopic("eval")
		u.Edit(func(f *figure.Figure) { f.Layers = render.NewLayerSet(render.Axes) })
		if u.OffersPlayback() {
			u.Error("J has a play bar")
		}

		u.Type("range", "2, 4")
		u.Submit(topic.FunctionKey, "z - t")
		u.settle()
		if !u.OffersPlayback() || !u.Playing() {
			u.Fatal("a formula in t does not play")
		}

		u.Seek(2.5)
		u.wait(time.Second)
		if got := u.Figure().Topic.Inputs["t"]; got != "2.5" || u.FieldText("t") != got || u.Time() != 2.5 {
			u.Errorf("a quarter of the way t is %q, at the time %v", got, u.Time())
		}

		u.Seek(5)
		u.ask(question{inputs: topic.Texts{topic.MainKey: "2i"}, pointed: true})
		u.settle()
		if got := u.Figure().Topic.Inputs["t"]; got != "3" {
			u.Errorf("after a click halfway t is %q", got)
		}

		u.Submit("t", "pi")
		u.wait(time.Second)
		if got := u.Figure().Topic.Inputs["t"]; got != "pi" || u.Playing() {
			u.Errorf("a typed t has become %q", got)
		}
	})
}
