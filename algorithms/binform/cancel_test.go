package binform

import (
	"context"
	"testing"
)

func TestASearchLooksAtItsContextHoweverItsWorkIsCounted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	s := &search{ctx: ctx, budget: 1 << 20}
	s.goOn()
	s.spent++
	cancel()

	for s.goOn() {
		s.spent += 2 - s.spent%2 // so that the count is odd whenever it is looked at
	}
	if s.spent > 10_000 {
		t.Errorf("the search went on for %d pieces of work", s.spent)
	}
}
