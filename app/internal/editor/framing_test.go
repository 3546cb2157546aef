package editor

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

func TestANewformIsFramedUnlessTheViewWasChosen(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("eval")
		widthFor := func(formula string) float64 {
			u.Submit(topic.FunctionKey, formula)
			u.settle()
			return u.shownWidth()
		}

		low, high := widthFor("curve(0,-1,1,-10,-20)"), widthFor("curve(0,0,1,-7,6)")
		expect(u, "the views narrow with the level", high < low && low < 1.5, true)
		expect(u, "the width for J", widthFor("J"), 3)

		u.Zoom(100+100i, 0.5)
		u.settle()
		chosen := u.shownWidth()
		expect(u, "the chosen width", widthFor("curve(0,-1,1,-10,-20)"), chosen)
	})
}

func TestTheFactsFollowAPlayingParameter(t *testing.T) {
	withUser(t, func(u *user) {
		shown := func(key string) string {
			facts := u.Facts()
			k := slices.IndexFunc(facts, func(f topic.Fact) bool { return f.Key == key })
			return facts[k].Value.Format(write.Plain)
		}

		u.turnToTopic("eval")
		u.Submit(topic.FunctionKey, "10t")
		u.settle()

		u.Seek(2.5)
		expect(u, "the parameter", shown("t"), "0.25")
		expect(u, "the value on the way", shown("value"), "pause to see it")

		u.wait(time.Second)
		u.settle()
		expect(u, "the value at rest", shown("exact"), "5/2")
	})
}

func TestASeriesFileMayHaveAnyName(t *testing.T) {
	withUser(t, func(u *user) {
		request := u.SeriesRequest()
		request.Folder = t.TempDir()
		if err := os.WriteFile(filepath.Join(request.Folder, "coefficients"), nil, 0o600); err != nil {
			u.Fatal(err)
		}

		expect(u, "the files listed", len(NewChooser(request).Entries()), 1)
		expect(u, "the patterns", request.Patterns(" "), "*")
	})
}

func TestTheGallerysNewformsOpenWithTheirFacts(t *testing.T) {
	withUser(t, func(u *user) {
		for _, entry := range figure.Gallery() {
			if matches, _ := filepath.Match("level-*", entry.Name); matches {
				u.Load(entry.Document, "")
				u.settle()

				isLevel := func(f topic.Fact) bool { return f.Key == "level" }
				expect(u, entry.Name+" tells its level", slices.ContainsFunc(u.Facts(), isLevel), true)
			}
		}
	})
}
