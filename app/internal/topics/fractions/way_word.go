package fractions

import (
	"math/big"
	"slices"
	"strings"

	"horocycle/algorithms/cutting"
	"horocycle/app/internal/notation/write"
)

func isTeX(d write.Dialect) bool { return d == write.LaTeX || d == write.Display }

func isForPrograms(d write.Dialect) bool { return d == write.JSON || d == write.GP || d == write.Sage }

// letter returns the mark of a run, or the other one if the marks are swapped.
func letter(run cutting.Run, swapped bool) string {
	if run.Left != swapped {
		return "L"
	}
	return "R"
}

// turns is a word in L and R. Programs get it as text, since its letters are no matrices there.
type turns struct {
	head, period write.Indexed
	cut          bool // it goes on
}

// power returns a run as a word, which is empty if the run is.
func power(name string, length *big.Int) write.Indexed {
	if length.Sign() == 0 {
		return nil
	}
	return write.Indexed{{Name: name, Power: length}}
}

// word spells the first runs of a way, or all of it if its digits repeat within those.
func (w way) word(runs int, swapped bool) turns {
	spell := func(from, to int) (letters write.Indexed) {
		for _, run := range w.Runs[from:to] {
			letters = append(letters, power(letter(run, swapped), run.Length)...)
		}
		return letters
	}

	// After an odd period the digits come round with the other letters.
	start, period := len(w.Digits.Preperiod), len(w.Digits.Period)
	if end := start + period*(1+period%2); period > 0 && start+period <= runs && end <= len(w.Runs) {
		return turns{head: spell(0, start), period: spell(start, end)}
	}
	return turns{head: spell(0, runs), cut: !w.Ends() || runs < len(w.Runs)}
}

// Format implements [write.Value].
func (t turns) Format(d write.Dialect) string {
	dots, forever, empty := "…", "^∞", "empty"
	if isTeX(d) {
		dots, forever, empty = `\cdots`, `^{\infty}`, `\text{empty}`
	}
	if isForPrograms(d) {
		dots, forever, empty = "...", "^oo", ""
	}

	letters := d
	if isForPrograms(d) {
		letters = write.Plain
	}

	var parts []string
	if len(t.head) > 0 {
		parts = append(parts, t.head.Format(letters))
	}
	if len(t.period) > 0 {
		parts = append(parts, "("+t.period.Format(letters)+")"+forever)
	}
	if t.cut {
		parts = append(parts, dots)
	}
	if len(parts) == 0 {
		parts = []string{empty}
	}

	if isForPrograms(d) {
		return write.Quote(strings.Join(parts, " "))
	}
	return strings.Join(parts, " ")
}

// reversedTeX writes the word from its far end.
func (t turns) reversedTeX() string {
	letters := slices.Concat(t.head, t.period)
	slices.Reverse(letters)

	var tex string
	if t.cut || len(t.period) > 0 {
		tex = `\cdots `
	}
	if len(letters) > 0 {
		tex += letters.Format(write.Display)
	}
	return tex
}

// equation is a value that people read after its name. Programs get the value alone.
type equation struct {
	plain, tex string
	value      write.Value
}

// Format implements [write.Value].
func (e equation) Format(d write.Dialect) string {
	switch {
	case isForPrograms(d):
		return e.value.Format(d)
	case isTeX(d):
		return e.tex + " = " + e.value.Format(d)
	}
	return e.plain + " = " + e.value.Format(d)
}

// captionRuns returns how many runs of a way fit in so many digits of a caption.
func (w way) captionRuns(room int) int {
	const mostPerRun = 24 // a longer number is shortened

	for k, run := range w.Runs[:w.listed] {
		room -= 2 + min(mostPerRun, run.Length.BitLen()*3/10)
		if room < 0 {
			return max(1, k)
		}
	}
	return w.listed
}
