package figure

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"horocycle/render/typeset"
)

// Layout says how the panels of a sheet are arranged.
type Layout struct {
	Columns    int       // 0 for as many as suit their number
	Times      []float64 // a panel for each, in steps; negative for the end
	Unlettered bool      // there are no (a), (b), …
	Gap        string    // a length; "" for the usual
	Aspect     float64   // the width of every panel over its height; 0 for what follows from their figures
}

var errTimesAndPanels = errors.New("layout.times conflicts with [[panels]]: give each panel its topic.time instead")

func (f *Figure) layoutKeys() []key {
	l := &f.Layout
	return []key{
		countKey("layout.columns", &l.Columns, MostPanels),
		{"layout.times", l.timeList, f.setTimes},
		{"layout.letters", func() string { return written(false, l.Unlettered) }, l.setLetters},
		checkedKey("layout.gap", &l.Gap, checkLength),
		valueKey("layout.aspect", &l.Aspect, parseFactor),
	}
}

func (l *Layout) setLetters(text string) error {
	lettered, err := parseSwitch(text)
	l.Unlettered = !lettered
	return err
}

func (l *Layout) timeList() string {
	if len(l.Times) == 0 {
		return ""
	}

	texts := make([]string, len(l.Times))
	for k, time := range l.Times {
		texts[k] = fmt.Sprint(time)
		if time < 0 {
			texts[k] = `"end"`
		}
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

// setTimes takes numbers of steps and "end".
func (f *Figure) setTimes(text string) error {
	items := listedWords(text)
	if len(items) > MostPanels {
		return ErrManyPanels
	}
	if len(items) > 0 && len(f.Panels) > 0 {
		return errTimesAndPanels
	}

	f.Layout.Times = nil
	for _, item := range items {
		time, err := parseTime(item)
		if item == "end" {
			time = -1
		} else if err != nil {
			return fmt.Errorf(`%w, or "end"`, err)
		}
		f.Layout.Times = append(f.Layout.Times, time)
	}
	return nil
}

// Columns returns how many panels stand in a row. Unless the layout says, up to three do, and more make a grid.
func (f Figure) Columns() int {
	count := len(f.Panels) + len(f.Layout.Times)
	switch {
	case f.Layout.Columns > 0:
		return max(1, min(count, f.Layout.Columns))
	case count <= 3:
		return max(1, count)
	case count == 8:
		return 4
	}
	return int(math.Ceil(math.Sqrt(float64(count))))
}

// PanelLetter returns (a) for the panel with the index 0, and so on.
func PanelLetter(index int) string { return fmt.Sprintf("(%c)", 'a'+index) }

// asProse returns a caption as words with $…$ for formulas. One with TeX in it and no dollars is all mathematics.
func asProse(caption string) string {
	caption = strings.TrimSpace(caption)
	if !strings.Contains(caption, "$") && strings.ContainsAny(caption, `\^_`) {
		return "$" + caption + "$"
	}
	return caption
}

// CheckCaption reports a panel's caption that cannot be set.
func CheckCaption(caption string) error {
	const longest = 500

	if utf8.RuneCountInString(caption) > longest {
		return fmt.Errorf("the caption is longer than the limit of %d characters", longest)
	}
	if err := typeset.CheckProse(asProse(caption)); err != nil {
		return fmt.Errorf("the caption: %w", err)
	}
	return nil
}

// captionOf returns what stands beneath a panel.
func (l Layout) captionOf(index int, p Panel) string {
	caption := asProse(p.Caption)
	if l.Unlettered {
		return caption
	}
	return strings.TrimSpace(PanelLetter(index) + " " + caption)
}
