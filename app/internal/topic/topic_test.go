package topic

import (
	"context"
	"errors"
	"strings"
	"testing"

	"horocycle/algorithms/hecke"
	"horocycle/app/internal/notation/read"
	"horocycle/app/internal/notation/write"
)

func TestInputsAreReadWithTheirDefaultsAndRanges(t *testing.T) {
	count := NewCount(Input{Key: "count", Default: "7"}, 1, 10)
	signName := func(n int) string { return map[int]string{1: "plus", -1: "minus"}[n] }
	sign := NewChoice(Input{Key: "sign"}, signName, 1, -1)
	signed := &Topic{
		Inputs: []Input{count.Input, sign.Input},
		Solve: func(ctx context.Context, q Question) (*Answer, error) {
			n, err := count.Read(ctx, q)
			return &Answer{Facts: []Fact{Data("n", write.Count(n*sign.Chosen(q)))}}, err
		},
	}

	for _, c := range []struct {
		texts        Texts
		want, blamed string
	}{
		{texts: nil, want: `{"n":7}`},
		{texts: Texts{"count": "2^3", "sign": " MINUS"}, want: `{"n":-8}`},
		{texts: Texts{"count": "11"}, blamed: "count"},
		{texts: Texts{"sign": "both"}, blamed: "sign"},
	} {
		answer, err := signed.Ask(t.Context(), NewQuestion(read.NamedGroup{Hecke: hecke.Modular()}, c.texts))
		if bad, ok := errors.AsType[*InputError](err); ok && bad.Key == c.blamed {
			continue
		}
		if err != nil || answer.Format(write.JSON) != c.want {
			t.Errorf("%v: got %v, %v", c.texts, answer, err)
		}
	}
}

func TestAFactAppearsOnlyForItsAudience(t *testing.T) {
	answer := Answer{Group: hecke.Modular(), Facts: []Fact{
		Result("a", "All", write.Count(1)),
		Data("b", write.Count(2)),
		Aside("Seen", write.Count(3)),
		Data("c", write.Count(4)).For(Programs).Named("d"),
	}}

	for dialect, want := range map[write.Dialect]string{
		write.JSON:  `{"a":1,"b":2}`,
		write.Plain: "All  1",
		write.Sage:  "R = S*T\na = 1\nd = 4",
	} {
		if got := answer.Format(dialect); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if rows := answer.FactsFor(Window); len(rows) != 2 || rows[1].Label != "Seen" {
		t.Errorf("the window has %v", rows)
	}
}

func TestTheCacheKeepsTheLastSuccessOfEachKind(t *testing.T) {
	type (
		oneKind   struct{ n int }
		otherKind struct{ n int }
	)

	var cache Cache
	runs := 0
	work := func() (int, error) {
		runs++
		return runs, nil
	}
	expect := func(want int) func(int, error) {
		return func(got int, err error) {
			t.Helper()
			if got != want || err != nil {
				t.Errorf("got %d, %v; want %d", got, err, want)
			}
		}
	}

	expect(1)(Remember(&cache, oneKind{1}, work))
	expect(2)(Remember(&cache, otherKind{1}, work))
	expect(1)(Remember(&cache, oneKind{1}, work))

	if _, err := Remember(&cache, oneKind{2}, func() (int, error) { return 0, context.Canceled }); err == nil {
		t.Error("the failure is lost")
	}
	expect(3)(Remember(&cache, oneKind{2}, work))
	expect(4)(Remember(nil, oneKind{2}, work))
}
