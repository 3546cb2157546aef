package editor

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
)

func withRecovery(t *testing.T, test func(u *user)) {
	synctest.Test(t, func(t *testing.T) { test(newUser(t, filepath.Join(t.TempDir(), "horocycle"))) })
}

// restart ends an editor without a word, and starts another.
func (u *user) restart() *user {
	u.crash()

	next := newUser(u.T, u.recovery.folder)
	next.OfferRecovered()
	return next
}

func (u *user) recoveryFiles() int {
	entries, _ := os.ReadDir(u.recovery.folder)
	return len(entries)
}

func TestAnUnsavedFigureComesBackAfterACrash(t *testing.T) {
	withRecovery(t, func(crashed *user) {
		crashed.retitle("unsaved")
		crashed.wait(recoveryDelay)

		u := crashed.restart()
		u.asked("recover figure").yes()
		u.askedNothing()
		expect(u, "the figure is the same", u.Figure().Equal(crashed.Figure()), true)
		expect(u, "unsaved", u.Unsaved(FigureKind), true)

		u.restart().asked("recover figure")
	})
}

func TestAnUnsavedLessonComesBackAfterACrash(t *testing.T) {
	withRecovery(t, func(crashed *user) {
		crashed.AddPage("A page", "Its text")
		crashed.wait(recoveryDelay)

		u := crashed.restart()
		u.asked("recover lesson").yes()
		u.askedNothing()
		expect(u, "the lesson is the same", u.Lesson().Equal(crashed.Lesson()), true)
		expect(u, "unsaved", u.Unsaved(LessonKind), true)
	})
}

func TestDiscardedWorkIsNotOfferedAgain(t *testing.T) {
	withRecovery(t, func(crashed *user) {
		crashed.retitle("unsaved")
		crashed.wait(recoveryDelay)

		u := crashed.restart()
		u.asked("recover figure").no()
		u.restart().askedNothing()
	})
}

func TestWhatIsNoLongerUnsavedIsNotKept(t *testing.T) {
	withRecovery(t, func(u *user) {
		u.retitle("unsaved")
		u.wait(recoveryDelay)
		expect(u, "the files after an edit", u.recoveryFiles(), 1)

		u.Undo()
		u.wait(recoveryDelay)
		expect(u, "the files after undo", u.recoveryFiles(), 0)
	})
}

func TestAProperEndLeavesNothing(t *testing.T) {
	withRecovery(t, func(u *user) {
		u.retitle("written down")
		u.wait(recoveryDelay)
		u.retitle("about to be")

		u.Quit(func() {})
		u.asked("save figure").no()
		u.wait(2 * recoveryDelay)
		expect(u, "the files", u.recoveryFiles(), 0)
	})
}

func TestFilesThatAreInUseOrDamagedAreNotOffered(t *testing.T) {
	withRecovery(t, func(u *user) {
		u.wait(recoveryDelay) // which makes the folder

		for name, data := range map[string][]byte{
			fmt.Sprintf("unsaved-%d-figure.toml", os.Getppid()): u.Figure().Marshal(),
			fmt.Sprintf("unsaved-%d-figure.toml", os.Getpid()):  []byte("damaged"),
			"other.toml": u.Figure().Marshal(),
		} {
			if err := os.WriteFile(filepath.Join(u.recovery.folder, name), data, 0o600); err != nil {
				t.Fatal(err)
			}
		}

		u.restart().askedNothing()
	})
}

func TestOneRecoveredFigureDoesNotWipeOutAnother(t *testing.T) {
	const endedProcess = 1 << 30 // above any system's limit

	withRecovery(t, func(crashed *user) {
		crashed.retitle("second")
		other := crashed.Figure().Marshal()
		crashed.retitle("first")
		crashed.wait(recoveryDelay)

		path := filepath.Join(crashed.recovery.folder, fmt.Sprintf("unsaved-%d-figure.toml", endedProcess))
		if err := os.WriteFile(path, other, 0o600); err != nil {
			t.Fatal(err)
		}

		u := crashed.restart()
		u.asked("recover figure").yes()
		restored := u.Figure().Title

		u.asked("recover figure").yes()
		u.asked("save figure")
		expect(u, "the figure that stays until that is answered", u.Figure().Title, restored)
	})
}
