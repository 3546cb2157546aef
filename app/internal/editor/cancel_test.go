package editor

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/scene"
)

// escapeTime is how soon Esc must end a computation.
const escapeTime = 200 * time.Millisecond

func TestEscapeStopsASlowPicture(t *testing.T) {
	withUser(t, func(u *user) {
		quick := u.Answer().Scene
		u.Answer().Scene = func(ctx context.Context, _ topic.Moment) scene.Scene {
			<-ctx.Done()
			return scene.Scene{}
		}

		u.PlayOrPause()
		u.CopyPicture(func([]byte) error { panic("the picture was copied") })
		u.wait(time.Second)
		u.Escape()
		u.wait(escapeTime)

		_, drawing := u.picture.worker.busyFor()
		_, copying := u.copier.busyFor()
		if drawing || copying || u.Playing() || !strings.Contains(u.Status(), "stopped") {
			u.Fatalf("drawing %v, copying %v, playing %v, with the status %q",
				drawing, copying, u.Playing(), u.Status())
		}

		frames := u.screen.changes[FramePart]
		u.Answer().Scene = quick
		u.Pan(10)
		u.Escape()
		u.wait(escapeTime)
		if u.screen.changes[FramePart] == frames || u.Status() != "" || len(u.screen.complaints) > 0 {
			u.Errorf("a quick picture did not outlast Esc: %q, %q", u.Status(), u.screen.complaints)
		}
	})
}

func TestASlowPictureIsToldOfUntilItComes(t *testing.T) {
	withUser(t, func(u *user) {
		quick := u.Answer().Scene
		u.Answer().Scene = func(ctx context.Context, now topic.Moment) scene.Scene {
			time.Sleep(3 * slowFrame)
			return quick(ctx, now)
		}

		u.redraw()
		u.wait(slowFrame / 2)
		expect(u, "the status at first", u.Status(), "")

		u.wait(slowFrame)
		expect(u, "the status meanwhile", u.Status(), drawingNotice)

		u.wait(time.Minute)
		expect(u, "the status afterwards", u.Status(), "")
	})
}

func TestAStoppedPictureIsDrawnAgainEvenIfItCannotMove(t *testing.T) {
	moves := map[string]func(*user){
		"drag": func(u *user) { u.Pan(10) },
		"home": func(u *user) { u.Home() },
	}

	for name, move := range moves {
		for _, isSheet := range []bool{false, true} {
			t.Run(fmt.Sprintf("%s, sheet %t", name, isSheet), func(t *testing.T) {
				withUser(t, func(u *user) {
					if isSheet {
						expect(u, "making panels", u.MakePanelsOfTimes(2), nil)
					} else {
						u.Home()
					}
					u.wait(time.Second)

					u.picture.worker.submit(u.ctx, func(ctx context.Context) { <-ctx.Done() })
					u.Edit(func(f *figure.Figure) { f.Style.Scheme = render.Dark })
					u.Escape()
					u.wait(escapeTime)
					expect(u, "the drawing was stopped", strings.Contains(u.Status(), "stopped"), true)

					move(u)
					u.wait(time.Second)
					u.expectFreshPicture()
					expect(u, "the status", u.Status(), "")
				})
			})
		}
	}
}

func TestEscapeStopsFurtherFacts(t *testing.T) {
	withUser(t, func(u *user) {
		stopped := make(chan bool, 2)
		u.setAnswer(&topic.Answer{Further: func(ctx context.Context) ([]topic.Fact, error) {
			<-ctx.Done()
			stopped <- true
			return nil, ctx.Err()
		}})
		u.FormatAnswer(write.Plain, func(string) { u.Error("the answer was copied") })

		u.Escape()
		u.wait(escapeTime)
		if len(stopped) != 2 {
			u.Errorf("%d of 2 searches have stopped", len(stopped))
		}
	})
}

func TestASlowDiskLeavesTheWindowFree(t *testing.T) {
	slowly := func(string) error {
		time.Sleep(time.Minute)
		return nil
	}

	for meanwhile, want := range map[string]struct{ saved, wentOn bool }{
		"nothing": {saved: true, wentOn: true},
		"escape":  {saved: true},
		"edit":    {},
	} {
		withUser(t, func(u *user) {
			u.Edit(func(f *figure.Figure) { f.Title = "first" })

			start, wentOn := time.Now(), false
			u.saveBy(slowly, FigureKind, "a.toml", func() { wentOn = true })
			if time.Since(start) > escapeTime || !u.Unsaved(FigureKind) {
				u.Errorf("saving held the window for %v, or was called done", time.Since(start))
			}

			switch meanwhile {
			case "escape":
				u.Escape()
			case "edit":
				u.Edit(func(f *figure.Figure) { f.Title = "second" })
			}

			u.wait(time.Minute)
			if u.Unsaved(FigureKind) == want.saved || wentOn != want.wentOn {
				u.Errorf("after %s: unsaved %v, went on %v", meanwhile, u.Unsaved(FigureKind), wentOn)
			}
		})
	}
}
