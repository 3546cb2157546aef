package figure

import (
	"math"
	"slices"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// lessonPage returns a page, from 1, of a built-in lesson, whose text must have some words.
func lessonPage(t *testing.T, name string, number int, says string) Page {
	t.Helper()

	k := slices.IndexFunc(Lessons(), func(e Entry) bool { return e.Name == name })
	page := Lessons()[k].Lesson.Pages[number-1]
	if !strings.Contains(page.Text, says) {
		t.Errorf("page %d of %s no longer says %q", number, name, says)
	}
	return page
}

func answerOfPage(t *testing.T, f Figure) *topic.Answer {
	t.Helper()

	answer, err := f.Solve(t.Context(), &Cache{})
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func plainFact(answer *topic.Answer, key string) string {
	k := slices.IndexFunc(answer.Facts, func(f topic.Fact) bool { return f.Key == key })
	if k < 0 {
		return "missing"
	}
	return answer.Facts[k].Value.Format(write.Plain)
}

func TestLessonsHaveNoFaultyFormulas(t *testing.T) {
	for _, entry := range Lessons() {
		if len(entry.Notes) > 0 {
			t.Errorf("%s: %q", entry.Name, entry.Notes)
		}
	}
}

func TestLessonsQuoteTheirAnswers(t *testing.T) {
	for _, c := range []struct {
		lesson          string
		page            int
		says, key, want string
	}{
		{"2-words", 3, "$-2$, $3$, $-3$", "word", "-T^-2 S T^-3 S T^-3 S"},
		{"5-subgroups", 3, "handles, is 1", "genus", "1"},
		{"5-subgroups", 4, "two of each order", "e2", "2"},
		{"5-subgroups", 4, "two of each order", "e3", "2"},
		{"7-forms", 2, "reduced", "reduced", "[3, 1, -3]"},
		{"7-forms", 3, "Two reduced forms", "cycle_length", "4"},
		{"7-forms", 5, "1, 1, 1, 4", "period", "[1, 1, 4, 1]"},
		{"7-forms", 6, "12 has four", "count", "4"},
		{"8-binary-forms", 1, "point $z$", "z", "0.4+1.2i"},
		{"8-binary-forms", 6, "no minus sign", "form", "[1, 1, 1, 1, 1, 1, 1]"},
		{"10-sails", 3, "4, 1, 2, 3", "period", "[4, 1, 2, 3]"},
		{"10-sails", 5, "4, 1, 2, 3", "period", "[4, 1, 2, 3]"},
		{"11-topograph", 4, "2, 3 and 4", "well_values", "[2, 3, 4]"},
		{"11-topograph", 5, "both 5", "well_values", "[2, 3, 5, 5]"},
		{"11-topograph", 6, "after 7 edges", "river_period", "7"},
		{"11-topograph", 7, "13^2 = -1", "region_value", "-1"},
		{"11-topograph", 9, "is a weir", "landmark", "weir"},
		{"11-topograph", 11, "1, 6 and 6", "well_values", "[1, 6, 6]"},
		{"11-topograph", 12, "three classes", "count", "3"},
	} {
		answer := answerOfPage(t, lessonPage(t, c.lesson, c.page, c.says).Figure)
		if got := plainFact(answer, c.key); got != c.want {
			t.Errorf("page %d of %s has the %s %s, want %s", c.page, c.lesson, c.key, got, c.want)
		}
	}
}

func TestACycleIsCountedOnceOnPaper(t *testing.T) {
	labels := answerList(answerOfPage(t, lessonPage(t, "7-forms", 3, "come round").Figure)).Labels
	if !slices.Contains(labels, "Cycle's length") || slices.Contains(labels, "Cycle") {
		t.Errorf("the rows are %q", labels)
	}
}

func TestTheLessonsRuleTellsAFirstS(t *testing.T) {
	lessonPage(t, "2-words", 5, "no column has entries of opposite signs")

	isS := func(l hecke.Letter) bool { return l.Generator == hecke.S }

	var extend func(w hecke.Word)
	extend = func(w hecke.Word) {
		m := hecke.Modular().Product(w)
		passes := m.A.Sign()*m.C.Sign() >= 0 && m.B.Sign()*m.D.Sign() >= 0
		if passes != isS(w[0]) {
			t.Errorf("the rule fails for %v", w)
		}

		if len(w) < 9 {
			if isS(w[len(w)-1]) {
				extend(append(slices.Clip(w), hecke.Rotation(1)))
				extend(append(slices.Clip(w), hecke.Rotation(2)))
			} else {
				extend(append(slices.Clip(w), hecke.Inversion()))
			}
		}
	}

	for _, first := range []hecke.Letter{hecke.Inversion(), hecke.Rotation(1), hecke.Rotation(2)} {
		extend(hecke.Word{first})
	}
}

func TestTheLessonsChartsShowScaledErrors(t *testing.T) {
	for _, c := range []struct {
		page, convergent int
		want             float64
	}{
		{4, 4, 113 * 113 * (355.0/113 - math.Pi)},
		{5, 12, 1 / math.Sqrt(5)},
	} {
		page := lessonPage(t, "4-fractions", c.page, "$q^2$ times the error")
		chart, err := answerOfPage(t, page.Figure).Charts[0].At(t.Context(), 0)
		if err != nil || page.Beside != BesideChart {
			t.Fatal(err, page.Beside)
		}

		if got := math.Pow(10, chart.Series[0].Points[c.convergent-1].Y); math.Abs(got/c.want-1) > 1e-4 {
			t.Errorf("page %d charts %g, want %g", c.page, got, c.want)
		}
	}
}

func TestTheLessonDrawsThreePathsToTwoFifths(t *testing.T) {
	panels, err := lessonPage(t, "4-fractions", 6, "just these have three").Figure.panelFigures()
	if err != nil {
		t.Fatal(err)
	}

	var fractions []string
	for _, panel := range panels {
		fractions = append(fractions, plainFact(answerOfPage(t, panel), "fraction"))
	}
	if want := []string{"[0; 2, 2]", "[0; 3, -2]", "[1; -2, 3]"}; !slices.Equal(fractions, want) {
		t.Errorf("the paths are %q, want %q", fractions, want)
	}
}
