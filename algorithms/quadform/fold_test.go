package quadform

import (
	"context"
	"errors"
	"math"
	"testing"

	"horocycle/algorithms/hecke"
)

func TestFoldStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()

	// Without a look at the context this would go on for ever.
	g := hecke.Modular()
	f := Form{g.Int(1), g.Int(1), g.Int(-1)}
	_, err := Fold(&endsLater{ctx, cancel, 100}, g, f, math.Inf(1), math.MaxInt)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

// endsLater is a context that is cancelled once it has been looked at so often.
type endsLater struct {
	context.Context
	cancel func()
	looks  int
}

func (c *endsLater) Err() error {
	c.looks--
	if c.looks == 0 {
		c.cancel()
	}
	return c.Context.Err()
}
